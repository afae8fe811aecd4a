//! What helps a student through a lesson about schedules.

mod advice;
mod stages;

pub use advice::{Advice, Guidance, Loss, NextMove, Prospect};
pub use stages::{Stage, Stages};
