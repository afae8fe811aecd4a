//! A table of answers or a set of programs in, a table of marks out. It does no I/O. `docs/marking.md` has the rules.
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

mod assessment;
mod columns;
mod error;
mod exercise;
mod identical;
mod jobs;
mod marking;
mod marks;
mod options;
mod program_answer;
mod schedule_answer;
mod table;
mod uploads;
mod wording;

pub use error::Error;
pub use exercise::{Exercise, Shortfall};
pub use marking::mark;
pub use marks::{Marks, Student};
pub use options::Options;
pub use uploads::{Upload, mark_uploads};
