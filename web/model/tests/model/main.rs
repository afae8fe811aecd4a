//! The page's model, with no browser.

mod address;
mod keys;
mod picture;
mod races;
mod sequences;
mod settings;
mod support;
mod undo;
mod verdicts;
