//! From tokens to a tree. After a mistake it goes on with the next statement, so that several show at once.

mod atoms;
mod cursor;
mod expressions;
mod foreign;
mod statements;

pub(crate) use statements::{Parsed, parse};
