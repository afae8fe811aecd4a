//! The one error for bad input, and how text from outside gets into a message or a terminal.

use desanon_core::ConfigError;

/// Input that was refused. The message names the place, the cause and the fix.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct InputError(pub(crate) String);

impl InputError {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }

    pub(crate) fn at(self, place: &str) -> Self {
        Self(format!("{place}: {}", self.0))
    }
}

impl From<ConfigError> for InputError {
    fn from(error: ConfigError) -> Self {
        Self(error.to_string())
    }
}

/// `text` on one line, with whatever could steer a terminal or reorder a line spelled out.
pub fn printable(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '\n' | '\r' | '\t' | '\u{2028}' | '\u{2029}' => plain.push(' '),
            '\0'..='\u{1f}'
            | '\u{7f}'..='\u{9f}'
            | '\u{202a}'..='\u{202e}'
            | '\u{2066}'..='\u{2069}'
            | '\u{fffe}'..='\u{ffff}' => plain.extend(character.escape_unicode()),
            _ => plain.push(character),
        }
    }
    plain
}

/// A short quotation of somebody's input.
pub(crate) fn quoted(text: &str) -> String {
    let start: String = text.chars().take(40).collect();
    format!("\"{}{}\"", printable(&start), if start.len() < text.len() { "…" } else { "" })
}

/// Says that `word` is no `what`, and which of `known` may have been meant.
pub(crate) fn unknown(what: &str, word: &str, known: &[&str]) -> InputError {
    let typed: String = word.chars().take(40).collect::<String>().to_ascii_lowercase();
    let nearest = known.iter().map(|name| (strsim::osa_distance(&typed, name), name)).min();
    let hint = match nearest {
        Some((distance, name)) if distance <= name.len().div_ceil(3) && distance < name.len() => {
            format!("did you mean \"{name}\"? Use")
        }
        _ => "use".to_owned(),
    };
    InputError(format!("unknown {what} {}: {hint} one of {}", quoted(word), known.join(", ")))
}
