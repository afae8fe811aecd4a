//! Runs bytecode, up to the next thing that needs the world outside.

mod effort;
mod globals;
mod interpreter;
mod iteration;
mod thread;

pub(crate) use effort::Effort;
pub(crate) use globals::{DeclaredRegister, Globals, in_place, whole_array};
pub(crate) use thread::{Request, Thread};
