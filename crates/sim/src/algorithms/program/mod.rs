//! A user's program, alone or on top of a built-in algorithm.

mod any_process;
mod description;
mod review;
mod sentences;
mod setup;

pub use any_process::AnyProcess;
pub use setup::ProgramSetup;
