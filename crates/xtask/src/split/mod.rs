//! Cuts the page's wasm in two, so that the first picture needs no language, editor or author's dialog.
//!
//! Some functions are *entries*. They go into a second module, with all the code and data that only they lead to. It
//! imports the page's memory, tables and other functions. In the page, each entry becomes a call through a table, which
//! the second module fills when it is instantiated. `web/src/app/browser/on_demand.rs` sees to it that this happens
//! before any is called.

mod modules;
mod references;
mod spare_parts;

pub use modules::split;
