//! An algorithm's code, as it is shown.

use std::borrow::Cow;

/// The code.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Listing {
    /// From the top.
    pub lines: Vec<Line>,
    /// A sentence to stand below them, or none.
    pub note: &'static str,
}

/// A line of code, or a heading that says where the following lines come from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line {
    /// As people cite it: `6`, `R2`. It may be empty.
    pub number: Cow<'static, str>,
    /// How far it is indented.
    pub depth: u8,
    /// As plain text.
    pub text: Cow<'static, str>,
    /// It is a heading.
    pub is_heading: bool,
    /// It is a heading over lines that are desanon's.
    pub is_ours: bool,
}

impl Listing {
    /// With no note.
    pub fn new(lines: Vec<Line>) -> Self {
        Self { lines, note: "" }
    }
}

impl Line {
    /// A line of code.
    pub fn new(number: impl Into<Cow<'static, str>>, depth: u8, text: impl Into<Cow<'static, str>>) -> Self {
        Self { number: number.into(), depth, text: text.into(), is_heading: false, is_ours: false }
    }
}
