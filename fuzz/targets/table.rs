//! Any bytes, as a table of answers. It is refused with a printable message, or each student gets one line.
#![no_main]

use desanon_marks::{Options, mark};
use desanon_sim::Scenario;

const LESSON: &str = include_str!("../../crates/marks/tests/tables/lesson.json");

libfuzzer_sys::fuzz_target!(|table: &[u8]| {
    let assignment = Scenario::parse(LESSON).expect("the lesson is valid");
    match mark(&assignment, table, &Options::default()) {
        Ok(marks) => {
            assert_eq!(marks.to_csv().lines().count(), marks.students.len() + 1);
            assert!(marks.students.iter().all(|student| student.cells.len() == marks.columns.len()));
            assert!(!marks.notes.concat().contains(char::is_control));
        }
        Err(error) => assert!(!error.to_string().contains(char::is_control)),
    }
});
