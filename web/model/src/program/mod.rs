//! What only a run of a program needs. The page loads this with the language.

mod cost;
mod settings;

pub(crate) use cost::check_cost;
pub(crate) use settings::change;
