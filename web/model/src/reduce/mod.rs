//! What each action does: a file for each kind.

mod apply;
mod edit;
mod live;
mod open;
mod screen;
mod setup;
mod start;
mod time;
mod write;
