//! From text to tokens. `scanner` finds the words and signs, and `layout` the lines and blocks.

mod layout;
mod literals;
mod scanner;
mod token;

pub(crate) use layout::tokens;
pub(crate) use token::{Kind, Token, is_keyword};
