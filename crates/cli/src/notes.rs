//! Standard error. If it is closed or full the text is lost, and nothing else changes.

use std::fmt::Display;
use std::io::{self, Write};

pub fn line(text: impl Display) {
    let _ = io::stderr().write_all(format!("{text}\n").as_bytes());
}

/// Something that the user should know, and that is no error.
pub fn note(text: impl Display) {
    line(format!("note: {text}"));
}

/// Says that `--flag` changes nothing, and why.
pub fn no_effect(flag: &str, reason: &str) {
    note(format!("--{flag} has no effect: {reason}"));
}
