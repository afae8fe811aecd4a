//! Mutual exclusion and desanonymization on anonymous memory, as state machines.
//!
//! The algorithms are those of Godard, Imbs, Raynal and Taubenfeld, *Mutex-based Desanonymization of an
//! Anonymous Read/Write Memory* ("the paper"), and two of our own. A [`Process`] says which
//! [`Access`] it wants next and is then given the [`Answer`]. It knows no permutation, schedule or clock:
//! those belong to whoever drives it.
//!
//! # Example
//!
//! Two processes take turns on three registers, for which they have different names.
//!
//! ```
//! use desanon_core::{Access, Algorithm, Answer, Common, Config, Id, Machine, Process, Register, Settings};
//!
//! let config = Config::new(Settings::new(Algorithm::Repaired), 2, 3)?;
//! let wiring = [[0, 1, 2], [1, 2, 0]];
//! let mut memory = [Register::INITIAL; 3];
//! let mut processes = [0, 1].map(|index| Process::new(config, Id::from_index(index)));
//!
//! while processes.iter().any(|process| process.access().is_some()) {
//!     for (process, wires) in processes.iter_mut().zip(wiring) {
//!         let Some(access) = process.access() else { continue };
//!         if let Some(x) = access.target() {
//!             let register = &mut memory[wires[x.index()]];
//!             let found = *register;
//!             *register = access.stores(found).unwrap_or(found);
//!             process.advance(access.answer(found));
//!         } else if access == Access::Snapshot {
//!             process.advance(Answer::Snapshot(&wires.map(|index| memory[index])));
//!         } else {
//!             process.advance(Answer::Nothing);
//!         }
//!     }
//! }
//!
//! // Each common name now leads both processes to the same register.
//! for y in Common::all(3) {
//!     let [a, b] = [0, 1].map(|i| wiring[i][processes[i].map().unwrap().reach(y).index()]);
//!     assert_eq!(a, b);
//! }
//! # Ok::<(), desanon_core::ConfigError>(())
//! ```

#![no_std]
#![forbid(unsafe_code)]

mod access;
mod config;
mod counter;
mod election;
mod machine;
pub mod mutex;
mod names;
mod naming;
mod one_bit;
mod peterson;
mod place;
mod process;
mod register;
mod repair;
pub mod sizes;

pub use access::{Access, Answer, Section};
pub use config::{Algorithm, Application, Config, ConfigError, MutexKind, Settings};
pub use election::Player;
pub use machine::{Machine, Returned, Table};
pub use names::{Common, Id, Local, MAX_PROCESSES, MAX_REGISTERS, Map};
pub use place::{MutexLine, Place, Round};
pub use process::Process;
pub use register::{Handle, Register, Value};
