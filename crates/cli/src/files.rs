//! Reads what an argument names: a file, standard input, or the link that it is itself.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use desanon_sim::{Draft, Encoding, MAX_BYTES, Text, printable};

use crate::notes;
use crate::output::Error;

/// The scenario that `name` stands for. A file's `encoding` is detected unless it is given.
pub fn draft(name: &Path, encoding: Option<Encoding>) -> Result<Draft, Error> {
    let argument = name.to_string_lossy();
    if is_link_or_json(&argument) && !name.exists() {
        if encoding.is_some() {
            notes::no_effect("encoding", "the scenario is not read from a file");
        }
        return Ok(Draft::parse(&argument)?);
    }
    let bytes = read(name, MAX_BYTES)?;
    if bytes.len() > MAX_BYTES {
        // Only its start was read, which is enough for the refusal.
        return Draft::from_bytes(&bytes).map_err(|error| refusal(name, error));
    }
    let text = Text::decode(&bytes, encoding).map_err(|error| refusal(name, error))?;
    let draft =
        if is_program(name) { Ok(Draft::of_program(&text.content)) } else { Draft::parse(&text.content) };
    let draft = draft.map_err(|error| refusal(name, error))?;
    if text.is_guess {
        notes::note(format!(
            "{} was read as {}, which is a guess: if its text looks wrong, save it as UTF-8",
            shown(name),
            text.encoding
        ));
    } else if text.has_mark && encoding.is_some() {
        notes::no_effect(
            "encoding",
            &format!("the file starts with the byte order mark of {}", text.encoding),
        );
    }
    Ok(draft)
}

/// What a diagnostic calls the text of the program that `name` stands for.
pub fn origin(name: &Path) -> String {
    let is_the_file =
        name.is_file() && name.extension().is_none_or(|extension| !extension.eq_ignore_ascii_case("json"));
    if is_the_file { shown(name) } else { "program".to_owned() }
}

fn is_link_or_json(argument: &str) -> bool {
    let start = argument.trim_start_matches(|it: char| !it.is_alphanumeric());
    let is_packed = matches!(start.as_bytes(), [b'v', b'0'..=b'9', b'.', ..]) && !argument.ends_with(".json");
    is_packed || argument.contains(['#', '=', '{']) || argument.contains("://") || argument.contains("%23")
}

/// The bytes of a file or of standard input, up to one more than `limit`.
pub fn read(name: &Path, limit: usize) -> Result<Vec<u8>, Error> {
    let read_all = |reader: &mut dyn Read| {
        let mut bytes = Vec::new();
        reader.take(limit as u64 + 1).read_to_end(&mut bytes).map(|_| bytes)
    };
    let result = if is_standard_input(name) {
        read_all(&mut io::stdin())
    } else {
        File::open(name).and_then(|mut file| read_all(&mut file))
    };
    result.map_err(|error| {
        Error(format!("cannot read {}: {error}: give a file, a link in quotes, or -", shown(name)))
    })
}

/// What is wrong with the content of `name`.
pub fn refusal(name: &Path, cause: impl Display) -> Error {
    Error(format!("{}: {cause}", shown(name)))
}

pub fn is_program(name: &Path) -> bool {
    name.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("py"))
}

pub fn is_standard_input(name: &Path) -> bool {
    name == Path::new("-")
}

fn shown(name: &Path) -> String {
    if is_standard_input(name) { "standard input".to_owned() } else { printable(&name.to_string_lossy()) }
}
