//! Runs the machines of `desanon-core` one step at a time, and reads and writes what people exchange:
//! scenario files, links, lessons and figures. It does no I/O and has no clock.
//!
//! ```
//! use desanon_sim::{Execution, Scenario, Scheduler};
//!
//! let scenario = Scenario::parse("#algorithm=repaired&n=2&m=3")?;
//! let mut execution = Execution::replay(&scenario)?;
//! Scheduler::new(scenario.scheduler, scenario.seed).run(&mut execution, 10_000);
//! assert!(execution.end().system().is_finished());
//! # Ok::<(), desanon_sim::InputError>(())
//! ```

mod algorithms;
mod engine;
mod error;
mod formats;
pub mod lesson;
mod render;
mod scenario;
mod spelling;

pub use algorithms::{AnyProcess, ProgramSetup, algorithm_sizes, algorithm_title};
pub use engine::{
    Activity, Execution, Fate, Frame, Lap, MAX_STEPS, Mark, Permutations, Physical, Policy, ProcessReport,
    Property, PropertySet, Random, Scheduler, StateReport, Step, System, Target, description,
};
pub use error::{InputError, printable};
pub use formats::{Draft, Encoding, Link, MAX_BYTES, Text, decode_text};
pub use render::{figure, narration};
pub use scenario::{Caption, MAX_TEXT, Scenario};
pub use spelling::Spelled;
