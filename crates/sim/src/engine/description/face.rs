//! How a value is shown.

use desanon_core::Id;

/// A value, for the picture, for figures and for sentences.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Face {
    /// How to draw its register.
    pub look: Look,
    /// A word above it in the picture, or none: `DESA`.
    pub tag: &'static str,
    /// What the picture shows large: `3`.
    pub text: String,
    /// What the picture shows small, if anything.
    pub detail: String,
    /// The whole value, for a table or a figure: `MUTEX(1,⊥)`.
    pub spelled: String,
    /// The whole value, for other programs to read: `MUTEX(1,-)`.
    pub reported: String,
    /// For a sentence: `the label 3`.
    pub words: String,
}

/// The ways to draw a register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Look {
    /// It is free.
    Empty,
    /// It holds this process's identity.
    Claimed(Id),
    /// It holds a common name.
    Labelled,
    /// It holds anything else.
    Data,
}

impl Face {
    /// A value that reads the same everywhere.
    pub fn new(look: Look, text: impl Into<String>) -> Self {
        let text = text.into();
        Self {
            look,
            tag: "",
            detail: String::new(),
            spelled: text.clone(),
            reported: text.clone(),
            words: text.clone(),
            text,
        }
    }
}
