//! What only a run of a program needs. The page loads this on demand.

mod remarks;
mod rewriting;
mod settings;
mod sheet;
mod stand_in;
mod twin;

pub(crate) use rewriting::rewrite;
pub(crate) use settings::change;
pub use sheet::{Position, Sheet, definitions, fixed_texts};
pub(crate) use stand_in::stand_in;
pub(crate) use twin::twin;
