//! The dialogs.

mod author;
mod downloads;
mod embed;
mod examples;
mod export;
mod frame;
mod help;
mod menus;
mod open;
mod share;
mod wiring;

pub use frame::Dialogs;
