//! From a checked tree to bytecode. It keeps Python's order of evaluation, and cannot fail.

mod emitter;
mod expressions;
mod loops;
mod statements;
mod targets;

pub(crate) use statements::compile;
