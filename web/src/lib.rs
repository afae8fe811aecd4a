//! What the page and its workers share.

pub mod atomics;
pub mod messages;
