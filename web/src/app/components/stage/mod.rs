//! The middle of the page: what is going on, the picture, and how things stand.

mod layout;
mod outcome;
mod processes;
mod registers;
mod roles;
mod tables;
mod trail;

pub use layout::{NoPicture, Stage};
