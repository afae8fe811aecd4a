//! Steps, history, properties, fate and schedulers. It knows no scenario, and makes no sentence.

mod execution;
mod fate;
mod frame;
mod lap;
mod permutations;
mod property;
mod random;
mod report;
mod scheduler;
mod system;

pub(crate) use execution::refusal;
pub use execution::{Execution, MAX_STEPS};
pub use fate::{Fate, Target};
pub use frame::{Activity, Frame, Mark};
pub use lap::Lap;
pub use permutations::{Permutations, Physical};
pub use property::{Property, PropertySet};
pub use random::Random;
pub use report::{ProcessReport, StateReport};
pub use scheduler::{Policy, Scheduler};
pub use system::{Step, System};
