//! The bottom of the page: the sentence, the controls for time, and the lanes.

mod controls;
mod lanes;
mod layout;

pub use layout::Console;
