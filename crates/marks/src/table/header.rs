//! Which row is the header, and where the students start.
//!
//! The header is looked for above the first answer. Of two rows that fit equally well it is the upper one: a
//! heading that is marked as a student is noticed at once, and a student who is skipped may not be.

use super::headings::{is_heading, is_import_id, is_kind_of_question};
use super::likeness::Likeness;
use super::row::{Row, has_link, is_only_link};
use crate::error::Error;
use crate::options::Options;
use crate::wording::{excerpt, listed};

/// This many answers show what a student's row looks like.
const SAMPLES: usize = 20;

/// Positions among the rows.
pub struct Layout {
    pub header: Option<usize>,
    pub first_student: usize,
}

/// `has_attempt` tells whether a cell has a whole link with steps of somebody's own.
pub fn find(rows: &[Row], options: &Options, has_attempt: &dyn Fn(&str) -> bool) -> Result<Layout, Error> {
    let guess = || Class::of(rows, has_attempt).layout();
    let layout = match (options.header_row, &options.column) {
        (Some(0), _) => Layout { header: None, first_student: 0 },
        (Some(number), _) => match rows.get(number - 1) {
            Some(row) if !row.is_empty() => Layout { header: Some(number - 1), first_student: number },
            found => {
                let fault = found.map_or(format!("the table ends at row {}", rows.len()), |_| {
                    format!("row {number} is empty")
                });
                return Err(Error(format!(
                    "--header-row: {fault}: give the row of the headings, as a spreadsheet numbers it, or 0 for none"
                )));
            }
        },
        (None, Some(name)) => {
            let (guess, has_name) = (guess(), |row: &Row| position(row, name).is_some());
            match rows.iter().position(has_name) {
                Some(header) if !guess.header.is_some_and(|guess| has_name(&rows[guess])) => {
                    below(rows, header)
                }
                _ => guess,
            }
        }
        (None, None) => guess(),
    };
    Ok(layout)
}

/// The column that is called `name`.
pub fn column(header: Option<&Row>, name: &str) -> Result<usize, Error> {
    header.and_then(|header| position(header, name)).ok_or_else(|| {
        let fix = match header {
            Some(header) => {
                format!("row {} has {}", header.number, listed(header.filled().map(excerpt).collect()))
            }
            None => "the table has no header, so leave --column out".to_owned(),
        };
        Error(format!("--column: no column is called {}: {fix}", excerpt(name)))
    })
}

fn position(header: &Row, name: &str) -> Option<usize> {
    let name = name.trim().to_lowercase();
    (0..header.cells.len()).position(|column| header.cell(column).to_lowercase() == name)
}

/// The layout with this `header`, to which a survey may add more rows of headings.
fn below(rows: &[Row], header: usize) -> Layout {
    let is_all = |offset: usize, test: fn(&str) -> bool| {
        rows.get(header + offset).is_some_and(|row| !row.is_empty() && row.filled().all(test))
    };
    let more = if is_all(2, is_import_id) {
        2
    } else {
        usize::from(is_all(1, is_import_id) || is_all(1, is_kind_of_question))
    };
    Layout { header: Some(header), first_student: header + more + 1 }
}

/// The rows, and what those with an answer look like.
struct Class<'a> {
    rows: &'a [Row],
    /// The first few rows with an attempt, each with the column that holds it.
    answers: Vec<(&'a Row, usize)>,
    /// The rows above the first of those.
    above: &'a [Row],
}

impl<'a> Class<'a> {
    fn of(rows: &'a [Row], has_attempt: &dyn Fn(&str) -> bool) -> Self {
        let with_column = |row: &'a Row| Some((row, row.cells.iter().position(|cell| has_attempt(cell))?));
        let answers: Vec<(&Row, usize)> = rows.iter().filter_map(with_column).take(SAMPLES).collect();
        let above = answers.first().map_or(rows, |(first, _)| &rows[..first.number - 1]);
        Self { rows, answers, above }
    }

    fn layout(&self) -> Layout {
        let header = self
            .row_with_most_headings()
            .or_else(|| self.first_row_as_full_as_an_answer())
            .or_else(|| self.above.iter().find(|row| self.is_lone_heading(row)))
            .or_else(|| self.heading_with_an_example());
        match header {
            Some(header) => below(self.rows, header.number - 1),
            None => {
                let titles = self.above.iter().take_while(|row| row.is_empty() || self.is_title(row));
                Layout { header: None, first_student: titles.count() }
            }
        }
    }

    /// Two well-known words settle it. One could be somebody's remark.
    fn row_with_most_headings(&self) -> Option<&Row> {
        self.above.iter().rev().max_by_key(|row| count_headings(row)).filter(|row| count_headings(row) >= 2)
    }

    /// A title fills one cell or a few, and a student who handed in nothing leaves the answer's cell empty.
    fn first_row_as_full_as_an_answer(&self) -> Option<&Row> {
        let sample = self.answers.first().map(|(row, column)| (row.filled().count(), *column));
        let is_full = |row: &&Row| {
            let filled = row.filled().count();
            let is_label = row.cell(0).ends_with(':');
            let fits =
                sample.is_none_or(|(usual, column)| 2 * filled >= usual && !row.cell(column).is_empty());
            filled >= 2 && fits && !is_label
        };
        let likeness = Likeness::of(&self.answers);
        let is_student = |row: &Row| count_headings(row) == 0 && likeness.is_like_an_answer(row);
        let mut candidates = self.above.iter().take_while(|row| !is_student(row)).filter(is_full);
        let first = candidates.next()?;
        let is_title = count_headings(first) == 0 && self.is_followed_by_gap(first);
        let row = candidates.next().filter(|second| is_title && count_headings(second) > 0).unwrap_or(first);
        (count_headings(row) > 0 || row.has_link() || !self.may_follow_students(row)).then_some(row)
    }

    fn is_followed_by_gap(&self, row: &Row) -> bool {
        self.rows.get(row.number).is_some_and(Row::is_empty)
    }

    /// Straight above it is a row with a name and as many cells, as a student who handed in nothing would have.
    fn may_follow_students(&self, row: &Row) -> bool {
        self.rows[..row.number - 1].last().is_some_and(|above| {
            above.cells.len() == row.cells.len() && !above.is_empty() && !above.cell(0).ends_with(':')
        })
    }

    /// The heading of a list: a well-known word, a prompt, or the question with the lesson's link.
    fn is_lone_heading(&self, row: &Row) -> bool {
        let is_prompt = |cell: &str| cell.ends_with(':') || (has_link(cell) && is_sentence(cell));
        let is_list = self.answers.first().is_none_or(|(answer, _)| answer.cells.len() == 1);
        row.filled().count() == 1
            && row.filled().all(|cell| is_heading(cell) || (is_list && row.number == 1 && is_prompt(cell)))
    }

    /// A heading may show a run that looks like an attempt. Only well-known words beside it tell the two apart.
    fn heading_with_an_example(&self) -> Option<&Row> {
        let ((first, column), others) = self.answers.split_first()?;
        let is_header = count_headings(first) >= 1 && is_sentence(first.cell(*column)) && !others.is_empty();
        (is_header && !Likeness::of(others).is_like_an_answer(first)).then_some(first)
    }

    /// In a table with no header: a row of one cell, or one that an empty row sets apart.
    fn is_title(&self, row: &Row) -> bool {
        let Some((answer, _)) = self.answers.first() else { return false };
        let is_set_apart = |row: &Row| {
            self.rows
                .get(row.number)
                .is_some_and(|next| next.is_empty() && next.cells.len() == row.cells.len())
        };
        let is_double_spaced = is_set_apart(answer) && self.answers.len() > 1;
        row.filled().count() == 1
            && !row.filled().any(is_only_link)
            && ((row.cells.len() == 1 && answer.cells.len() > 1) || (is_set_apart(row) && !is_double_spaced))
    }
}

fn count_headings(row: &Row) -> usize {
    row.filled().filter(|cell| is_heading(cell)).count()
}

fn is_sentence(cell: &str) -> bool {
    cell.split_whitespace().nth(2).is_some()
}
