//! A table of answers in, a table of marks out. It does no I/O. `docs/marking.md` has the rules.
//!
//! ```
//! use desanon_marks::{Options, mark};
//! use desanon_sim::Scenario;
//!
//! let lesson = Scenario::parse(r#"{"algorithm": "mutex", "n": 2, "lesson": {"goal": "critical p2"}}"#)?;
//! let table = "Name;Answer\nStudent 1;#algorithm=mutex&n=2&schedule=2,2,2,2,2,2,2\nStudent 2;\n";
//! let marks = mark(&lesson, table.as_bytes(), &Options::default())?;
//! assert_eq!(marks.students[0].verdict, Ok(7));
//! assert_eq!(marks.students[1].verdict, Err("no link in this row".to_owned()));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod answer;
mod columns;
mod error;
mod identical;
mod marking;
mod marks;
mod options;
mod table;
mod wording;

pub use error::Error;
pub use marking::mark;
pub use marks::{Marks, Student};
pub use options::Options;
