//! A module for each command: its flags, and what it prints.

pub mod check;
pub mod export;
pub mod grade;
pub mod link;
pub mod run;
pub mod sizes;
pub mod threads;

mod ending;
mod state;
mod story;
mod transcript;
mod verdicts;
