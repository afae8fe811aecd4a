//! From the bytes of a table to its text.

use desanon_sim::{Encoding, Text};

use crate::error::Error;

/// How files start that course systems offer beside CSV.
const OTHER_KINDS: [(&[u8], &str); 5] = [
    (b"PK\x03\x04", "a workbook or an archive"),
    (b"\xd0\xcf\x11\xe0", "a workbook"),
    (b"\x1f\x8b", "an archive"),
    (b"%PDF-", "a PDF"),
    (b"{\\rtf", "rich text"),
];
/// The same for those that are text.
const OTHER_TEXTS: [(&str, &str); 7] = [
    ("<!doctype", "a web page"),
    ("<html", "a web page"),
    ("<table", "a web page"),
    ("<?xml", "XML"),
    ("[{", "JSON"),
    ("[[", "JSON"),
    ("{\"", "JSON"),
];

pub fn decode(bytes: &[u8], encoding: Option<Encoding>) -> Result<Text, Error> {
    let refuse =
        |kind: &str| Error(format!("this is {kind}, not a table: save or export the answers as CSV"));
    if let Some((_, kind)) = OTHER_KINDS.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(refuse(kind));
    }
    let text = Text::decode(bytes, encoding).map_err(|error| Error(error.to_string()))?;
    let start: String = text.content.chars().filter(|it| !it.is_whitespace()).take(16).collect();
    match OTHER_TEXTS.iter().find(|(known, _)| start.to_ascii_lowercase().starts_with(known)) {
        Some((_, kind)) => Err(refuse(kind)),
        None => Ok(text),
    }
}
