//! The side: tabs for the code, the checker and real threads.

mod check;
mod code;
mod runs;
mod sizes;
mod tabs;
mod threads;

pub use check::CheckPanel;
pub use code::CodePanel;
pub use tabs::Panels;
pub use threads::ThreadsPanel;
