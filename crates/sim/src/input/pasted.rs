//! Finds the fragment in a link that has been through mail or chat.

use percent_encoding::percent_decode_str;

use super::node::{Field, Node};
use super::text::decode_text;
use crate::InputError;
use crate::error::quoted;

pub(super) enum Fragment {
    /// `v1.….…`, with nothing around it.
    Packed(String),
    /// `algorithm=basic&n=2`.
    Typed(Node<'static>),
}

const OPENING: &str = "<([{\"'“‘«`*#";
const CLOSING: &str = ">)]}\"'”’»`*.,;:!?";

pub(super) fn fragment(text: &str) -> Result<Fragment, InputError> {
    let mut text = text.trim().to_owned();
    // A link inside another link, as mail filters make them, is encoded once for each wrapping.
    for _ in 0..3 {
        let rest = text.split_once('#').map(|(_, rest)| rest);
        if rest.is_some_and(|rest| rest.contains('=')) || !text.contains('%') || is_bare_typed(&text) {
            break;
        }
        text = unescape(&text);
    }
    let has_address = text.contains("://");
    let rest = match text.split_once('#') {
        Some((_, rest)) if !is_bare_typed(&text) => rest,
        _ if has_address && !is_bare_typed(&text) => "",
        _ => &text,
    };
    let rest = rest.trim_start_matches(|it: char| it.is_whitespace() || OPENING.contains(it));
    // Line breaks, mail's quotation marks, and the invisible places where a program may break a line.
    let joined: String =
        rest.chars().filter(|it| !it.is_whitespace() && !">\u{ad}\u{200b}".contains(*it)).collect();
    let packed = joined.split('&').next().unwrap_or_default().trim_end_matches(|it| CLOSING.contains(it));
    if matches!(packed.as_bytes(), [b'v' | b'V'] | [b'v' | b'V', b'0'..=b'9', ..]) {
        Ok(Fragment::Packed(packed.to_owned()))
    } else if rest.contains('=') {
        typed(rest).map(Fragment::Typed)
    } else if joined.is_empty() {
        Err(InputError::new(
            "there is no scenario here: give a scenario file, or a link with its part after the #",
        ))
    } else {
        Err(InputError(format!(
            "{} is neither a link nor a scenario: copy the whole link again, or give a JSON object in {{ }}",
            quoted(rest)
        )))
    }
}

/// Whether it starts like `n=2`, with no address or `#` before that.
fn is_bare_typed(text: &str) -> bool {
    text.split_once('=').is_some_and(|(key, _)| key.bytes().all(|byte| byte.is_ascii_alphabetic()))
}

fn unescape(text: &str) -> String {
    let bytes: Vec<u8> = percent_decode_str(text).collect();
    String::from_utf8(bytes).unwrap_or_else(|error| decode_text(error.as_bytes()))
}

fn typed(text: &str) -> Result<Node<'static>, InputError> {
    let text = text.replace(['\r', '\n'], "").replace("&amp;", "&");
    let mut fields = Vec::new();
    for pair in without_closing(&text).split('&').filter(|pair| !pair.trim().is_empty()) {
        let (key, value) = pair.split_once('=').unwrap_or((pair, "true"));
        let value = unescape(&value.replace('+', " "));
        if value.trim().is_empty() && !["title", "schedule", "cycle"].contains(&key) {
            return Err(InputError(format!(
                "{} has no value, so the link may be cut: copy it again",
                quoted(pair)
            )));
        }
        fields.push(Field { key: unescape(key), value: Node::Text(value.into()), line: None });
    }
    Ok(Node::Object(fields))
}

/// Drops the punctuation of the sentence around a typed link, but no bracket that the link itself opened.
fn without_closing(mut text: &str) -> &str {
    let surplus = |open, close| text.matches(close).count().saturating_sub(text.matches(open).count());
    let (mut round, mut square) = (surplus('(', ')'), surplus('[', ']'));
    loop {
        match text.chars().next_back() {
            Some(')') if round > 0 => round -= 1,
            Some(']') if square > 0 => square -= 1,
            Some(last) if last.is_whitespace() || (CLOSING.contains(last) && !")]!?".contains(last)) => {}
            _ => return text,
        }
        text = &text[..text.char_indices().next_back().map_or(0, |(at, _)| at)];
    }
}
