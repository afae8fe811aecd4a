//! A program's text while it has mistakes.

use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WrongText {
    pub source: String,
    pub mistakes: Vec<Remark>,
    /// The run is that of an earlier text. If not, it is a stand-in's, which only holds the settings and the steps.
    pub has_picture: bool,
}

/// A mistake or a warning, at its place.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Remark {
    /// From 1.
    pub line: u32,
    /// In characters, from 1.
    pub column: u32,
    pub width: u32,
    pub text: String,
    pub is_error: bool,
}

impl WrongText {
    pub fn first_mistake(&self) -> String {
        self.mistakes.first().map(Remark::with_place).unwrap_or_default()
    }
}

impl Remark {
    pub fn with_place(&self) -> String {
        format!("Line {}, column {}: {}", self.line, self.column, self.text)
    }
}
