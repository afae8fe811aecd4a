//! Steps, history, properties, fate and schedulers. It knows no algorithm by name, and no scenario.

mod activity;
mod contract;
pub mod description;
mod execution;
mod fate;
mod frame;
mod lap;
mod permutations;
mod property;
mod random;
mod report;
mod scheduler;
mod solo;
mod system;

pub use activity::Activity;
pub(crate) use execution::why_no_step;
pub use execution::{Execution, MAX_STEPS};
pub(crate) use fate::is_stuck;
pub use fate::{Fate, Target};
pub use frame::{Frame, Mark};
pub use lap::Lap;
pub use permutations::{Permutations, Physical};
pub use property::{Property, PropertySet};
pub use random::Random;
pub use report::{ProcessReport, StateReport};
pub use scheduler::{Policy, Scheduler};
pub(crate) use solo::{LONGEST_SOLO, Solo};
pub use system::{Step, System};
