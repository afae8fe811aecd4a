//! Files and links: written tidily, and read as they really arrive from editors, mail and chat.
//!
//! Files, typed links and flags all become [`node::Node`]s, so that a field means the same in each.

mod draft;
mod fields;
mod json_reader;
mod json_writer;
mod lesson_field;
mod methods;
mod node;
mod packed;
mod pasted;
mod program_field;
mod refusals;
mod text;

pub use draft::Draft;
pub use pasted::Link;
pub use refusals::MAX_BYTES;
pub use text::{Encoding, Text, decode_text};
