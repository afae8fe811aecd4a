//! Figures for papers and slides. They use black, white and grey only.
//!
//! Each figure is laid out once, as a [`Figure`] of plain shapes, which is then written as SVG or TikZ.

mod diagram;
mod legend;
mod methods;
mod rows;
mod sheet;
mod state;
mod svg;
mod tikz;

pub use sheet::Figure;
