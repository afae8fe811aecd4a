//! All that can be told of a program before it runs. The checks also give each name its meaning.

mod calls;
mod facts;
mod names;
mod resolver;
mod statements;
mod top_level;

pub(crate) use facts::{Checked, CheckedFunction, SharedUse, Usage};
pub use facts::{Requirement, Traits};
pub(crate) use top_level::check;
