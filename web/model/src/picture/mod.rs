//! What there is to draw of a run, as plain values. A component draws one, and is skipped while it stays equal.

mod code;
mod heading;
mod lanes;
mod outcome;
mod process;
mod register;
mod sentence;
mod tables;
mod trail;

pub use code::{Code, CodeLine, line_that_ran};
pub use heading::{Admission, Introduction};
pub use lanes::LaneWindow;
pub use outcome::{Outcome, PropertyState, Standing};
pub use process::{Light, Name, NextAccess, ProcessRow, Wire};
pub use register::{PendingWrite, RegisterCell};
pub use sentence::sentence;
pub use tables::{process_cells, register_table};
pub use trail::{Progress, Stop, Trail};
