//! Whether a row without an answer looks like the rows that have one.

use std::collections::HashSet;

use super::row::{Row, is_only_link};

/// What course systems write for an answer that was left empty.
const NO_ANSWER: &[&str] = &["-", "–", "—", "n/a", "none", "null", "<unanswered>"];

/// What some rows with answers have in their columns.
pub struct Likeness {
    answer_column: Option<usize>,
    patterns: HashSet<(usize, String)>,
}

impl Likeness {
    /// `answers` are rows, each with the column of its answer.
    pub fn of(answers: &[(&Row, usize)]) -> Self {
        Self {
            answer_column: answers.first().map(|(_, column)| *column),
            patterns: answers.iter().flat_map(|(row, _)| patterns(row)).collect(),
        }
    }

    pub fn is_like_an_answer(&self, row: &Row) -> bool {
        let stands_for_answer = |cell: &str| is_only_link(cell) || NO_ANSWER.contains(&&*cell.to_lowercase());
        self.answer_column
            .map_or(row.filled().any(is_only_link), |column| stands_for_answer(row.cell(column)))
            || patterns(row).any(|pattern| self.patterns.contains(&pattern))
    }
}

/// For each column, what students have in common there: `Student 17` and `Student 23` are both `Student 00`,
/// and all mail addresses are alike. A plain number may well be a heading, so it counts only in the first column.
fn patterns(row: &Row) -> impl Iterator<Item = (usize, String)> {
    (0..row.cells.len()).filter_map(|column| {
        let cell = row.cell(column);
        let is_address = cell.contains('@') && !cell.contains(' ');
        let pattern =
            if is_address { "@".to_owned() } else { cell.replace(|it: char| it.is_ascii_digit(), "0") };
        (!cell.is_empty() && (column == 0 || cell.parse::<f64>().is_err())).then_some((column, pattern))
    })
}
