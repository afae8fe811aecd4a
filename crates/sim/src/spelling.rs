//! How each choice is spelled in files, flags and typed links.

use desanon_core::{Id, MAX_PROCESSES};

use crate::error::{InputError, quoted, unknown};

/// A choice among named values.
pub trait Spelled: Copy + PartialEq + 'static {
    /// What is being chosen.
    const WHAT: &'static str;
    /// Every value and its name. Links store positions in this list, so it only ever grows at its end.
    const ALL: &'static [(Self, &'static str)];

    /// Its name.
    fn name(self) -> &'static str {
        Self::ALL.iter().find(|(value, _)| *value == self).map_or("unknown", |(_, name)| name)
    }

    /// The value of this name. Case, hyphens, underscores and spaces do not matter.
    fn from_name(name: &str) -> Result<Self, InputError> {
        let names: Vec<&str> = Self::ALL.iter().map(|(_, name)| *name).collect();
        find(Self::WHAT, name, &names).map(|position| Self::ALL[position].0)
    }
}

/// The position of `word` among `known`, read as leniently as [`Spelled::from_name`] does.
pub(crate) fn find(what: &str, word: &str, known: &[&str]) -> Result<usize, InputError> {
    fn letters(text: &str) -> impl Iterator<Item = u8> {
        text.bytes().filter(|byte| !b"-_ \t\r\n".contains(byte)).map(|byte| byte.to_ascii_lowercase())
    }
    known.iter().position(|name| letters(name).eq(letters(word))).ok_or_else(|| unknown(what, word, known))
}

/// `2` or `p2`.
pub(crate) fn process(word: &str) -> Result<Id, InputError> {
    let word = word.trim();
    let digits = word.trim_start_matches(['p', 'P']);
    let number =
        digits.strip_suffix(".0").unwrap_or(digits).parse().ok().filter(|_| word.len() <= digits.len() + 1);
    number.and_then(Id::new).ok_or_else(|| {
        InputError(format!(
            "process {} does not exist: give a number from 1 to n (at most {MAX_PROCESSES})",
            quoted(word)
        ))
    })
}
