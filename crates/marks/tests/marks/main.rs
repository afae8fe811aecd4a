//! Marking, from the bytes of a table to its marks.

mod answers;
mod encodings;
mod exercises;
mod exports;
mod layout;
mod output;
mod properties;
mod quotes;
mod support;
