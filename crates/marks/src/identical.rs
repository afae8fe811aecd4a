//! Finds the answers that take the very same steps.

use std::collections::HashMap;

use desanon_core::Id;
use desanon_sim::{Link, Scenario};

use crate::Student;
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

/// Names each row of `group` by its number and its first cell.
pub fn note(group: &[usize], students: &[Student]) -> String {
    let name = |row: &usize| {
        let first = &students[students.partition_point(|student| student.row < *row)].cells[0];
        let is_name = !first.trim().is_empty() && Link::find_all(first).is_empty();
        if is_name { format!("{row} ({})", excerpt(first)) } else { row.to_string() }
    };
    format!("identical schedules in rows {}", listed(group.iter().map(name).collect()))
}
