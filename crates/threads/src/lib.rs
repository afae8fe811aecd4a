//! Runs the machines of `desanon-core` on real atomic words.
//!
//! To use the algorithm, give each thread a [`View`] and call [`desanonymize`]:
//!
//! ```
//! use desanon_threads::{View, desanonymize};
//!
//! let threads: Vec<_> = View::scrambled(3, 5, 42)?
//!     .into_iter()
//!     .map(|view| {
//!         std::thread::spawn(move || {
//!             let memory = desanonymize(view);
//!             memory.write(memory.rank(), 7);
//!             memory
//!         })
//!     })
//!     .collect();
//! let memories: Vec<_> = threads.into_iter().map(|thread| thread.join().unwrap()).collect();
//! assert!(memories.iter().all(|memory| (1..=3).all(|name| memory.read(name) == 7)));
//! # Ok::<(), desanon_threads::SetupError>(())
//! ```
//!
//! To study it, [`race`] runs and records native threads. Another platform implements [`Host`], calls [`drive`]
//! in each thread, and then [`examine`]. `docs/threads.md` explains the words, the stamps and the merge.

mod arena;
mod conditions;
mod drive;
mod examine;
mod host;
mod library;
mod log;
mod native;
mod pace;
mod port;
mod word;

pub use conditions::Conditions;
pub use drive::{Outcome, drive};
pub use examine::{Ending, Run, examine};
pub use host::{Host, STOP_CELL, cells, cells_for};
pub use library::{Memory, SetupError, View, desanonymize};
pub use log::{Entry, merge};
pub use native::race;
