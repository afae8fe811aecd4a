//! Shared-memory algorithms in a small subset of Python. `docs/language.md` is the manual.
//!
//! A text becomes [`Code`], which for given sizes becomes a [`Program`]. Its [`Process`]es are machines like the
//! built-in ones, and each access to shared memory is one step.
//!
//! ```
//! use desanon_core::{Access, Id, Local, Machine};
//! use desanon_lang::{Code, Instance, Process};
//!
//! let program = Code::compile("count = shared(0)\ndef process(i):\n    count += 1")?.load(2, 0)?;
//! let process = Process::new(&Instance::new(&program), Id::from_index(0));
//! assert_eq!(process.access(), Local::new(1).map(Access::Read));
//! assert_eq!(process.lines(), [3]);
//! # Ok::<(), desanon_lang::Mistakes>(())
//! ```

mod allowance;
mod bytecode;
mod checks;
mod code;
mod compiler;
mod diagnostic;
mod fault;
mod flow;
mod instance;
mod invariant;
mod lexer;
mod limits;
mod machine;
pub mod outline;
mod parser;
mod problem;
mod process;
mod program;
mod review;
mod syntax;
mod table;
mod text;
mod value;
mod vocabulary;

pub use allowance::with_allowance;
pub use checks::{Requirement, Traits};
pub use code::Code;
pub use diagnostic::{Diagnostic, Mistakes};
pub use fault::Fault;
pub use instance::Instance;
pub use invariant::Breach;
pub use limits::MAX_SOURCE_BYTES;
pub use process::Process;
pub use program::Program;
