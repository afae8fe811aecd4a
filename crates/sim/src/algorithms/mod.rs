//! The descriptions of the built-in algorithms. They know no scenario, format or page.
//!
//! Each algorithm has a file or a folder, and a line in `list`. An algorithm is made of parts, each of which has its own lines,
//! values and sentences. `process` puts them together.

mod basic;
mod built_in;
mod elected;
mod list;
mod mutex;
mod names;
mod one_bit;
mod part;
mod peterson;
mod process;
mod program;
mod repaired;

pub(crate) use list::has_mutex;
pub use list::{algorithm_sizes, algorithm_title};
pub use program::{AnyProcess, ProgramSetup};
