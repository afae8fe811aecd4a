//! What can be told from the paths through the bytecode.

mod copies;
mod liveness;

pub(crate) use copies::warn_of_lost_changes;
pub(crate) use liveness::Liveness;
