//! The seam between an algorithm and the tools that show it.
//!
//! A [`Machine`](desanon_core::Machine) can be stepped, checked and raced. One that is also [`Described`] has a
//! history, and is narrated, drawn, and judged by its own properties. No tool knows which algorithm it has.

mod about;
mod described;
mod face;
mod listing;
mod system;

pub use about::About;
pub use described::{Described, Move};
pub use face::{Face, Look};
pub use listing::{Line, Listing};
