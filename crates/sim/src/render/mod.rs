//! Sentences and figures.

pub mod figure;
pub mod narration;
