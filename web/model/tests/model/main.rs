//! The page's model, with no browser.

mod address;
mod editing;
mod kept;
mod keys;
mod lessons;
mod picture;
mod races;
mod sequences;
mod settings;
mod support;
mod undo;
mod verdicts;
