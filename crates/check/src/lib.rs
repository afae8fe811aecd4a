//! Checks every schedule of a [`System`](desanon_sim::System), for any [`Machine`](desanon_core::Machine).
//!
//! States are stored exactly, and no interleaving is left out. The search does no I/O and has no clock: it
//! advances on a budget, so that its caller can report progress and stop it.
//!
//! ```
//! use desanon_check::{Options, Search, Verdict};
//! use desanon_sim::{Property, Scenario};
//!
//! let scenario = Scenario::parse("algorithm=basic&n=2&m=3&permutations=rotation")?;
//! let report = Search::new(&scenario.start(), Options::default()).run();
//! let Some(Verdict::Fails(failure)) = report.verdict(Property::Termination) else { panic!("it can hang") };
//! assert_eq!(failure.doomed_at, Some(28));
//! # Ok::<(), desanon_sim::InputError>(())
//! ```

mod classes;
mod cycles;
mod doom;
mod explore;
mod graph;
mod layout;
mod liveness;
mod outlook;
mod promela;
mod report;
mod rows;
mod search;
mod solve;
mod survey;
mod table;
mod transitions;
mod witness;

pub use classes::Classes;
pub use outlook::{Outlook, outlook};
pub use promela::{promela, try_promela};
pub use report::{Failure, Kind, Report, Verdict};
pub use search::{Options, Search};
pub use solve::{Solution, solve};
pub use survey::Survey;
