//! The refusals that several readers share.

use crate::error::InputError;

/// The largest file, and the largest link once unpacked.
pub const MAX_BYTES: usize = 8 << 20;

pub(super) fn no_scenario() -> InputError {
    InputError::new("there is no scenario here: give a scenario file, or a link with its part after the #")
}

pub(super) fn too_large() -> InputError {
    InputError::new("this is larger than 8 MiB, which is past the limit: shorten the schedule or the texts")
}

pub(super) fn too_new(version: &str) -> InputError {
    InputError(format!(
        "this was made by a newer version of desanon ({version}), and this one reads version 1: \
         reload the page, or update desanon"
    ))
}

pub(super) fn malformed() -> InputError {
    InputError::new(
        "this link is malformed, though its checksum matches: make it again with Share or `desanon link`",
    )
}
