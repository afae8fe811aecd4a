//! Runs bytecode, up to the next thing that needs the world outside.

mod globals;
mod interpreter;
mod iteration;
mod thread;

pub(crate) use globals::{DeclaredRegister, Globals, in_place, whole_array};
pub(crate) use interpreter::Effort;
pub(crate) use thread::{Request, Thread};
