//! In which columns the answers are looked for, and what the lecturer should know about that.

use std::collections::BTreeSet;

use crate::table::{Table, is_lecturers_heading};
use crate::wording::{excerpt, listed};

const CHOOSE_THE_COLUMN: &str = "choose the column (--column, or \"Answers are in\" in the page)";

pub struct Columns {
    searched: Vec<usize>,
    /// Those in which some student has an attempt.
    with_attempts: BTreeSet<usize>,
    /// Those that hold a model answer or feedback.
    lecturers: Vec<usize>,
    is_named: bool,
}

impl Columns {
    pub fn of(table: &Table) -> Self {
        let (lecturers, searched) = match table.answer_column {
            Some(column) => (Vec::new(), vec![column]),
            None => {
                (0..table.columns.len()).partition(|column| is_lecturers_heading(&table.columns[*column]))
            }
        };
        Self { searched, with_attempts: BTreeSet::new(), lecturers, is_named: table.answer_column.is_some() }
    }

    /// The cells of a row in which to look, each with its column.
    pub fn search<'a>(&self, cells: &'a [String]) -> impl Iterator<Item = (usize, &'a str)> {
        self.searched.iter().map(|column| (*column, cells[*column].as_str()))
    }

    pub fn add_attempts(&mut self, columns: &[usize]) {
        self.with_attempts.extend(columns);
    }

    pub fn notes(&self, headings: &[String]) -> Vec<String> {
        let names = |columns: Vec<usize>| listed(columns.iter().map(|at| excerpt(&headings[*at])).collect());
        let mut notes = Vec::new();
        if !self.lecturers.is_empty() {
            notes.push(format!(
                "no answer was looked for under {}, taken to be yours; if that is wrong, {CHOOSE_THE_COLUMN}",
                names(self.lecturers.clone())
            ));
        }
        if self.with_attempts.len() > 1 {
            notes.push(format!(
                "there are answers under {}; unless all are the students' own, and to this lesson, {CHOOSE_THE_COLUMN}",
                names(self.with_attempts.iter().copied().collect())
            ));
        }
        if self.is_named && self.with_attempts.is_empty() {
            notes.push(format!(
                "nobody has an answer under {}; if that is wrong, {CHOOSE_THE_COLUMN}",
                names(self.searched.clone())
            ));
        }
        notes
    }
}
