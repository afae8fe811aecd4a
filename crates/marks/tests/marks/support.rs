use std::path::Path;

use desanon_marks::{Marks, Options, mark};
use desanon_sim::Scenario;

pub const SETTINGS: &str = "algorithm=basic&permutations=1,2,3;2,3,1";
/// It dooms the run at step 28.
pub const HANG: &str = "1,2,2,2,2,2,2,2,2,2,2,2,2,2,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,2";

pub fn file(name: &str) -> Vec<u8> {
    std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/tables").join(name)).unwrap()
}

/// "Make the run hang."
pub fn lesson() -> Scenario {
    Scenario::parse(str::from_utf8(&file("lesson.json")).unwrap()).unwrap()
}

pub fn link_to(scenario: &Scenario) -> String {
    format!("https://example.org/desanon/#{}", scenario.to_fragment())
}

pub fn link(typed: &str) -> String {
    link_to(&Scenario::parse(typed).unwrap())
}

/// Puts links in the place of `RIGHT`, `WRONG` and `LESSON`.
pub fn fill(table: &str) -> String {
    table
        .replace("RIGHT", &link(&format!("{SETTINGS}&schedule={HANG}")))
        .replace("WRONG", &link(&format!("{SETTINGS}&schedule=1,2,2")))
        .replace("LESSON", &link_to(&lesson()))
}

pub fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

#[track_caller]
pub fn mark_bytes(table: &[u8]) -> Marks {
    mark(&lesson(), table, &Options::default()).unwrap()
}

#[track_caller]
pub fn mark_with(table: &str, options: &Options) -> Marks {
    mark(&lesson(), fill(table).as_bytes(), options).unwrap()
}

#[track_caller]
pub fn mark_text(table: &str) -> Marks {
    mark_with(table, &Options::default())
}

#[track_caller]
pub fn refusal(table: &[u8], options: &Options) -> String {
    mark(&lesson(), table, options).unwrap_err().to_string()
}

/// `A: yes, B: no`, with each student called by the cell in `column`.
pub fn summary_by(marks: &Marks, column: usize) -> String {
    let entries = marks.students.iter().map(|student| {
        format!("{}: {}", student.cells[column], if student.verdict.is_ok() { "yes" } else { "no" })
    });
    entries.collect::<Vec<_>>().join(", ")
}

pub fn summary(marks: &Marks) -> String {
    summary_by(marks, 0)
}

#[track_caller]
pub fn assert_note(marks: &Marks, expected: &str) {
    assert!(marks.notes.iter().any(|note| note.contains(expected)), "{:#?}", marks.notes);
}
