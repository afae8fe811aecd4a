//! Reads scenarios as they really arrive: from editors, mail and chat.
//!
//! Files, typed links and flags all become [`node::Node`]s, so that a field means the same in each.

mod draft;
mod fields;
mod file;
mod lesson;
mod node;
mod pasted;

pub use draft::Draft;
pub(crate) use fields::process;
pub use pasted::Link;

use crate::InputError;

/// The largest file, and the largest link once unpacked.
pub const MAX_BYTES: usize = 8 << 20;

fn no_scenario() -> InputError {
    InputError::new("there is no scenario here: give a scenario file, or a link with its part after the #")
}

pub(crate) fn too_large() -> InputError {
    InputError::new("this is larger than 8 MiB, which is past the limit: shorten the schedule or the texts")
}

pub(crate) fn too_new(version: &str) -> InputError {
    InputError(format!(
        "this was made by a newer version of desanon ({version}), and this one reads version 1: \
         reload the page, or update desanon"
    ))
}
