//! Values in writing.

use std::fmt::{self, Write};

use super::data::Value;

/// As Python's `repr` spells it.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::None => f.write_str("None"),
            Self::Bool(truth) => f.write_str(if *truth { "True" } else { "False" }),
            Self::Int(number) => write!(f, "{number}"),
            Self::Identity(id) => write!(f, "{id}"),
            Self::Range(range) if range.step == 1 => write!(f, "range({}, {})", range.start, range.stop),
            Self::Range(range) => write!(f, "range({}, {}, {})", range.start, range.stop, range.step),
            Self::String(text) => write_string(f, text),
            Self::Tuple(elements) => {
                write_all(f, "(", elements, if elements.len() == 1 { ",)" } else { ")" })
            }
            Self::List(elements) => write_all(f, "[", elements, "]"),
            Self::Set(elements) if elements.is_empty() => f.write_str("set()"),
            Self::Set(elements) => write_all(f, "{", elements, "}"),
            Self::Dict(entries) => {
                f.write_char('{')?;
                for (position, (key, value)) in entries.iter().enumerate() {
                    write!(f, "{}{key}: {value}", if position > 0 { ", " } else { "" })?;
                }
                f.write_char('}')
            }
            Self::Unset
            | Self::Register(_)
            | Self::Array(_)
            | Self::ArrayRest { .. }
            | Self::Caller { .. } => f.write_char('?'),
        }
    }
}

fn write_all(f: &mut fmt::Formatter<'_>, opening: &str, elements: &[Value], closing: &str) -> fmt::Result {
    f.write_str(opening)?;
    for (position, element) in elements.iter().enumerate() {
        write!(f, "{}{element}", if position > 0 { ", " } else { "" })?;
    }
    f.write_str(closing)
}

fn write_string(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    let quote = if text.contains('\'') && !text.contains('"') { '"' } else { '\'' };
    f.write_char(quote)?;
    for character in text.chars() {
        let is_invisible = character.is_control()
            || character.is_whitespace() && character != ' '
            || matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}');
        match character {
            '\n' => f.write_str("\\n")?,
            '\r' => f.write_str("\\r")?,
            '\t' => f.write_str("\\t")?,
            _ if character == quote || character == '\\' => write!(f, "\\{character}")?,
            ..='\u{ff}' if is_invisible => write!(f, "\\x{:02x}", u32::from(character))?,
            _ if is_invisible => write!(f, "\\u{:04x}", u32::from(character))?,
            _ => f.write_char(character)?,
        }
    }
    f.write_char(quote)
}

impl Value {
    /// Its spelling, cut to fit into a message.
    pub fn brief(&self) -> String {
        const LONGEST: usize = 60;
        let spelled = self.to_string();
        spelled
            .char_indices()
            .nth(LONGEST)
            .map_or(spelled.clone(), |(end, _)| format!("{}…", &spelled[..end]))
    }

    /// With its kind: `the list [1, 2]`.
    pub fn described(&self) -> String {
        let kind = match self {
            Self::Int(_) => "the number ",
            Self::Identity(_) => "the identity ",
            Self::String(_) => "the string ",
            Self::Tuple(_) => "the tuple ",
            Self::List(_) => "the list ",
            Self::Set(_) => "the set ",
            Self::Dict(_) => "the dict ",
            _ => "",
        };
        format!("{kind}{}", self.brief())
    }

    /// What to do where this value does not fit: `otherwise`, unless its kind is the likely surprise.
    pub(super) fn help<'a>(&self, otherwise: &'a str) -> &'a str {
        match self {
            Self::Identity(_) => IDENTITY_HELP,
            Self::None => "test for `None` first, as in `if x is not None:`",
            _ => otherwise,
        }
    }
}

pub(super) const IDENTITY_HELP: &str = "a program with no shared variables is anonymous, and its identities can only be \
    compared with `==` and `!=`; to get numbered processes, declare a variable with `shared`";
