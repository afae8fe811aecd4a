//! A value as it was written, before anything is made of it.

use std::borrow::Cow;

use crate::error::{InputError, quoted};
use crate::spelling::find;

/// Numbers and truth values are text here, so quotes around them make no difference.
pub(super) enum Node<'a> {
    Null,
    Text(Cow<'a, str>),
    List(Vec<Node<'a>>),
    Object(Vec<Field<'a>>),
}

pub(super) struct Field<'a> {
    pub key: String,
    pub value: Node<'a>,
    /// The line of the file on which it starts.
    pub line: Option<usize>,
}

impl Node<'_> {
    pub fn text(&self, wanted: &str) -> Result<&str, InputError> {
        match self {
            Self::Text(text) => Ok(text),
            _ => Err(self.mismatch(wanted)),
        }
    }

    /// A list's entries; anything else is a list of one.
    pub fn entries(&self) -> &[Self] {
        match self {
            Self::List(entries) => entries,
            _ => std::slice::from_ref(self),
        }
    }

    pub fn mismatch(&self, wanted: &str) -> InputError {
        let found = match self {
            Self::Null => "null".to_owned(),
            Self::Text(text) => quoted(text),
            Self::List(_) => "a list".to_owned(),
            Self::Object(_) => "an object".to_owned(),
        };
        InputError(format!("found {found}: give {wanted}"))
    }

    /// Calls `read` on each field of an object that is not null, with the key as `known` spells it.
    pub fn read_fields(
        &self,
        known: &[&'static str],
        read: &mut dyn FnMut(&'static str, &Self) -> Result<(), InputError>,
    ) -> Result<(), InputError> {
        let Self::Object(fields) = self else { return Err(self.mismatch("an object, in { }")) };
        let mut seen = Vec::new();
        for field in fields {
            let locate = |error: InputError| match field.line {
                Some(line) if !names_its_line(&error) => error.at(&format!("line {line}")),
                _ => error,
            };
            let key = known[find("field", &field.key, known).map_err(locate)?];
            if seen.contains(&key) {
                return Err(locate(InputError(format!("{key} is given twice: remove one"))));
            }
            seen.push(key);
            if !matches!(field.value, Self::Null) {
                let name_field =
                    |error: InputError| if names_its_line(&error) { error } else { error.at(key) };
                read(key, &field.value).map_err(name_field).map_err(locate)?;
            }
        }
        Ok(())
    }
}

/// An error in a nested object already does, and its line is the more exact one.
fn names_its_line(InputError(message): &InputError) -> bool {
    message.starts_with("line ")
}
