//! Judges one program, or marks a class.

use std::cell::Cell;

use desanon_marks::{Exercise, Marks, Options, Student, Upload, mark, mark_uploads};
use desanon_model::{Class, DroppedFile, Marked, MarkedStudent};
use desanon_sim::{Draft, Link, Scenario};
use desanon_web::atomics::microseconds;
use desanon_web::messages::Reply;

use crate::page::reply;

const REPORT_MICROSECONDS: u64 = 100_000;
const MAX_TABLE_BYTES: usize = 256 << 20;
/// A student is called by this many of the row's short cells.
const NAME_CELLS: usize = 3;
const LONGEST_NAME_CELL: usize = 120;

thread_local!(static NEXT_REPORT: Cell<u64> = const { Cell::new(0) });

pub fn judge(assignment: &Scenario, answer: &Draft) -> Result<Reply, String> {
    let exercise = Exercise::new(assignment).map_err(|error| error.to_string())?;
    Ok(Reply::Judged(exercise.judge_link(answer).err().map(|shortfall| shortfall.reason)))
}

pub fn mark_class(class: Class, site: String) -> Result<Marked, String> {
    let lesson = class.lesson.as_ref().ok_or("There is no lesson to mark by.")?;
    if let Some(second) = class.second_lesson() {
        return Err(format!(
            "There are two lessons, {} and {}. Drop one of them with the answers, and then the other.",
            lesson.path, second.path
        ));
    }
    let assignment = Draft::from_bytes(&lesson.bytes).and_then(Draft::finish);
    let assignment = assignment.map_err(|error| format!("{} could not be opened: {error}.", lesson.path))?;
    let mut options = Options::default();
    (options.column, options.site) = (class.column.clone(), site);
    options.on_progress = Some(report);
    let marks = match class.table() {
        Some(table) if table.bytes.len() > MAX_TABLE_BYTES => {
            return Err(format!("{} is larger than 256 MiB. Split it.", table.path));
        }
        Some(table) => mark(&assignment, &table.bytes, &options),
        None => mark_uploads(&assignment, &uploads(class.answers), &options),
    };
    marks.map(|marks| shown(marks, &assignment)).map_err(|error| format!("Nothing was marked: {error}."))
}

fn report(done: usize, total: usize) {
    if microseconds() >= NEXT_REPORT.get() {
        NEXT_REPORT.set(microseconds() + REPORT_MICROSECONDS);
        reply(&Reply::Marking { done, total });
    }
}

/// Their paths start inside the folder that holds them all, as they do in the command.
fn uploads(files: Vec<DroppedFile>) -> Vec<Upload> {
    let folder =
        files.first().and_then(|file| file.path.split_inclusive('/').next()).filter(|it| it.ends_with('/'));
    let skipped =
        folder.filter(|folder| files.iter().all(|file| file.path.starts_with(folder))).map_or(0, str::len);
    files.into_iter().map(|file| Upload::new(file.path[skipped..].to_owned(), file.bytes)).collect()
}

fn shown(marks: Marks, assignment: &Scenario) -> Marked {
    let csv = marks.to_csv();
    let student = |student: Student| {
        let is_inconclusive = student.is_inconclusive();
        let Student { row, cells, verdict, answer, counterexample, .. } = student;
        let is_name = |cell: &&str| {
            (1..=LONGEST_NAME_CELL).contains(&cell.chars().count()) && Link::find_all(cell).is_empty()
        };
        let name: Vec<&str> = cells.iter().map(|cell| cell.trim()).filter(is_name).take(NAME_CELLS).collect();
        MarkedStudent {
            row,
            name: name.join(" · "),
            reason: verdict.err(),
            is_inconclusive,
            answer,
            counterexample,
        }
    };
    Marked {
        task: task(assignment),
        students: marks.students.into_iter().map(student).collect(),
        columns: marks.columns,
        notes: marks.notes,
        csv,
    }
}

/// So that one version of a lesson can be told from another.
fn task(assignment: &Scenario) -> String {
    let Some(lesson) = &assignment.lesson else { return String::new() };
    let goals: Vec<String> = lesson.goal.iter().map(|goal| goal.describe()).collect();
    let barred = if lesson.forbidden.is_empty() {
        String::new()
    } else {
        format!(", without {}", lesson.forbidden.join(" or "))
    };
    format!("For {}, the goal is that {}{barred}.", assignment.summary(), goals.join(", and that "))
}
