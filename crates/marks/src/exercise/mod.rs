//! Lessons in which the student writes the program.

mod composition;
mod judging;
mod rules;
mod template;

pub use judging::{Exercise, Shortfall};
