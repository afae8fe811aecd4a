//! Finds the answers that take the very same steps.

use std::collections::HashMap;

use desanon_core::Id;
use desanon_sim::{Link, Scenario};

use crate::Student;
use crate::table::is_name_heading;
use crate::wording::{excerpt, listed};

/// A schedule as runs of steps by one process. A short link can hold a million steps, but only a few runs.
type Runs = Vec<(Id, usize)>;

/// The rows that have each schedule.
#[derive(Default)]
pub struct Schedules(HashMap<Runs, Vec<usize>>);

impl Schedules {
    pub fn add(&mut self, row: usize, answer: &Scenario) {
        let steps = [&answer.schedule[..], &answer.cycle].concat();
        let runs = steps.chunk_by(Id::eq).map(|run| (run[0], run.len())).collect();
        self.0.entry(runs).or_default().push(row);
    }

    /// The groups of two or more rows, in the order of the table.
    pub fn groups(self) -> Vec<Vec<usize>> {
        let mut groups: Vec<Vec<usize>> = self.0.into_values().filter(|rows| rows.len() > 1).collect();
        groups.sort();
        groups
    }
}

/// A note for each group. It calls a row by its number, and by its name or else its first cell.
pub fn notes(groups: &[Vec<usize>], headings: &[String], students: &[Student]) -> Vec<String> {
    let column = headings.iter().position(|heading| is_name_heading(heading)).unwrap_or(0);
    let name = |row: &usize| {
        let cell = &students[students.partition_point(|student| student.row < *row)].cells[column];
        let is_name = !cell.trim().is_empty() && Link::find_all(cell).is_empty();
        if is_name { format!("{row} ({})", excerpt(cell)) } else { row.to_string() }
    };
    let note = |rows: &Vec<usize>| {
        format!("identical schedules in rows {}", listed(rows.iter().map(name).collect()))
    };
    groups.iter().map(note).collect()
}
