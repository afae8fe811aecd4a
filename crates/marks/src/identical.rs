//! Finds the answers that take the very same steps, or have the very same program.

use std::collections::HashMap;

use desanon_core::Id;
use desanon_sim::{Link, Scenario};

use crate::marks::Student;
use crate::table::is_name_heading;
use crate::wording::{excerpt, listed};

/// What two answers have in common if they are identical.
#[derive(PartialEq, Eq, Hash)]
pub enum Likeness {
    /// A schedule as runs of steps by one process. A short link can hold a million steps, but only a few runs.
    Runs(Vec<(Id, usize)>),
    /// Those of the student's part of a program.
    Words(String),
}

impl Likeness {
    pub fn of_schedule(answer: &Scenario) -> Self {
        let steps = [&answer.schedule[..], &answer.cycle].concat();
        Self::Runs(steps.chunk_by(Id::eq).map(|run| (run[0], run.len())).collect())
    }
}

/// The rows that have each likeness.
#[derive(Default)]
pub struct Groups(HashMap<Likeness, Vec<usize>>);

impl Groups {
    pub fn add(&mut self, row: usize, likeness: Option<Likeness>) {
        likeness.into_iter().for_each(|likeness| self.0.entry(likeness).or_default().push(row));
    }

    /// The groups of two or more rows, in the order of the table, and a note for each.
    pub fn finish(self, headings: &[String], students: &[Student]) -> (Vec<Vec<usize>>, Vec<String>) {
        let mut groups: Vec<(Likeness, Vec<usize>)> =
            self.0.into_iter().filter(|(_, rows)| rows.len() > 1).collect();
        groups.sort_by_key(|(_, rows)| rows[0]);
        let columns = name_columns(headings);
        let with_note = |(likeness, rows): (Likeness, Vec<usize>)| {
            let what = if let Likeness::Runs(_) = likeness { "schedules" } else { "programs" };
            let names = listed(rows.iter().map(|row| name(*row, &columns, students)).collect());
            (rows, format!("identical {what} in rows {names}"))
        };
        groups.into_iter().map(with_note).unzip()
    }
}

/// A surname and a first name often have a column each.
fn name_columns(headings: &[String]) -> Vec<usize> {
    let named: Vec<usize> =
        (0..headings.len()).filter(|at| is_name_heading(&headings[*at])).take(2).collect();
    if named.is_empty() { vec![0] } else { named }
}

/// A row's number, and those of its cells in `columns` that can be a name.
fn name(row: usize, columns: &[usize], students: &[Student]) -> String {
    let cells = &students[students.partition_point(|student| student.row < row)].cells;
    let is_name = |cell: &&str| !cell.trim().is_empty() && Link::find_all(cell).is_empty();
    let parts: Vec<&str> = columns.iter().map(|at| cells[*at].as_str()).filter(is_name).collect();
    if parts.is_empty() { row.to_string() } else { format!("{row} ({})", excerpt(&parts.join(" "))) }
}
