//! The seam between an algorithm and the tools that show it.
//!
//! A [`Machine`](desanon_core::Machine) can be stepped, checked and raced. One that is also [`Described`] has a
//! history, and is narrated, drawn, and judged by its own properties. No tool knows which algorithm it has.

mod about;
mod described;
mod face;
mod listing;
mod next_action;
mod overview;
mod system;

pub use about::{About, Caveat};
pub use described::{Described, Move};
pub use face::{Face, Look};
pub use listing::{Line, Listing};
pub(crate) use next_action::next_action;
pub use overview::{Emblem, Milestone, Overview, Role, Viewpoint};
