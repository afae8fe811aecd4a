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

mod cycle;
mod error;
mod execution;
mod fate;
pub mod figure;
mod frame;
mod input;
mod json;
pub mod lesson;
mod link;
pub mod narration;
mod permutations;
mod property;
mod random;
mod report;
mod scenario;
mod scheduler;
mod spelling;
mod system;
mod text;

pub use cycle::Lap;
pub use error::{InputError, printable};
pub use execution::Execution;
pub use fate::{Fate, Target};
pub use frame::{Activity, Frame, Mark};
pub use input::{Draft, Link, MAX_BYTES};
pub use permutations::{Permutations, Physical};
pub use property::{Property, PropertySet};
pub use random::Random;
pub use report::{ProcessReport, StateReport};
pub use scenario::{Caption, MAX_STEPS, MAX_TEXT, Scenario};
pub use scheduler::{Policy, Scheduler};
pub use spelling::Spelled;
pub use system::{Step, System};
pub use text::{Encoding, Text, decode_text};
