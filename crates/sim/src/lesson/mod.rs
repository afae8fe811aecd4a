//! Exercises: what a lesson asks, and whether an execution meets it.

mod cycle_search;
mod grading;
mod judge;
mod meaning;

pub use grading::{compare_settings, grade, warning};
pub use judge::{Judge, Judgement, judge};

pub use crate::scenario::{Goal, Lesson, Panel, Setting};
