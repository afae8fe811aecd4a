//! The packed link: `v1.`, fields in base64url, `.`, and a checksum. `docs/formats.md` gives every byte.
//!
//! Links never expire, so a tag keeps its meaning for ever, and so does the absence of a field.

mod bytes;
mod envelope;
mod fields;
mod program;
mod steps;

pub(super) use envelope::{decode, encode};
pub(super) use fields::Unpacked;
