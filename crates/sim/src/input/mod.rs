//! Reads scenarios as they really arrive: from editors, mail and chat.
//!
//! Files, typed links and flags all become [`node::Node`]s, so that a field means the same in each.

mod draft;
mod fields;
mod file;
mod lesson;
mod node;
mod pasted;
mod text;

pub use draft::Draft;
pub(crate) use fields::process;
pub use text::decode_text;

use crate::InputError;

/// The largest file, and the largest link once unpacked.
pub const MAX_BYTES: usize = 8 << 20;

pub(crate) fn too_large() -> InputError {
    InputError::new("this is larger than 8 MiB, which is past the limit: shorten the schedule or the texts")
}

pub(crate) fn too_new(version: &str) -> InputError {
    InputError(format!(
        "this was made by a newer version of desanon ({version}), and this one reads version 1: \
         reload the page, or update desanon"
    ))
}
