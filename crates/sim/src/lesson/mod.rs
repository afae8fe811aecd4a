//! Exercises: what a lesson asks, and whether an execution meets it.

mod judge;
mod meaning;

pub use judge::{Judgement, grade, judge, warning};

pub use crate::scenario::{Goal, Lesson, Panel, Setting};
