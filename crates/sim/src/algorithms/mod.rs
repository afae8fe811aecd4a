//! What the tools need to know of each built-in algorithm. It knows no scenario, format or page.

mod names;
mod properties;
mod start;
