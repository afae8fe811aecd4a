//! Finds links in text that has been through mail, chat, HTML or a course system.
//!
//! This is the only reader of links. Its time is linear in the text.

mod escapes;
mod form;
mod link;
mod packed;
mod syntax;
mod trackers;
mod typed;
mod words;

pub(super) use link::Content;
pub use link::Link;
