//! The language, from outside. Whole runs and verdicts are tested in `tests/rust/programs`.

mod cpython;
mod limits;
mod meaning;
mod messages;
mod pasting;
mod support;
