//! Reads the table, and judges each student's answer.

use desanon_sim::{Draft, Link, Scenario};

use crate::assessment::Assessment;
use crate::columns::Columns;
use crate::error::Error;
use crate::exercise::Exercise;
use crate::identical::Groups;
use crate::jobs;
use crate::marks::{Marks, inconclusive_note};
use crate::options::Options;
use crate::program_answer::ProgramQuestion;
use crate::schedule_answer::ScheduleQuestion;
use crate::table::Table;

/// What a lesson asks students to hand in.
enum Question<'a> {
    Schedule(ScheduleQuestion<'a>),
    Program(ProgramQuestion<'a>),
}

impl<'a> Question<'a> {
    fn new(assignment: &'a Scenario) -> Result<Self, Error> {
        Ok(match Exercise::new(assignment) {
            Ok(exercise) => Self::Program(ProgramQuestion::new(assignment, exercise)),
            Err(_) => Self::Schedule(ScheduleQuestion::new(assignment)?),
        })
    }

    fn has_attempt_in(&self, cell: &str) -> bool {
        match self {
            Self::Schedule(question) => question.has_attempt_in(cell),
            Self::Program(question) => question.has_attempt_in(cell),
        }
    }

    fn assess_row<'c>(&self, cells: impl Iterator<Item = (usize, &'c str)>) -> Assessment {
        match self {
            Self::Schedule(question) => question.assess_row(cells),
            Self::Program(question) => question.assess_row(cells),
        }
    }

    /// A quiz may have a column for each of several lessons, and an answer's link has the title of its lesson. So of
    /// several answers, the one with this `title` counts, if all others have other titles and stand in other cells.
    fn assess_among_others(&self, title: &str, mut cells: Vec<(usize, &str)>) -> Assessment {
        let whole = self.assess_row(cells.iter().copied());
        if title.is_empty() || whole.answer.is_some() || whole.columns_with_attempts.len() < 2 {
            return whole;
        }
        cells.retain(|(_, cell)| !titles_in(cell).iter().all(|other| !other.is_empty() && other != title));
        let has_the_title = |(_, cell): &(usize, &str)| {
            self.has_attempt_in(cell) && titles_in(cell).iter().any(|it| it == title)
        };
        if cells.iter().any(has_the_title) { self.assess_row(cells.into_iter()) } else { whole }
    }

    fn warning(&self) -> Option<String> {
        match self {
            Self::Schedule(question) => question.warning(),
            Self::Program(question) => question.warning(),
        }
    }
}

/// Of its links. One that is damaged has an empty title.
fn titles_in(cell: &str) -> Vec<String> {
    let title =
        |link: &Link| Draft::from_link(link).map(|draft| draft.title().to_owned()).unwrap_or_default();
    Link::find_all(cell).iter().map(title).collect()
}

/// Marks the bytes of a `table` by the lesson in `assignment`. The time is linear in the size of the table.
pub fn mark(assignment: &Scenario, table: &[u8], options: &Options) -> Result<Marks, Error> {
    let question = Question::new(assignment)?;
    let table = Table::read(table, options, &|cell| question.has_attempt_in(cell))?;
    let (mut students, mut groups, mut columns) = (Vec::new(), Groups::default(), Columns::of(&table));
    let assessments = jobs::map(&table.students, options, |row| {
        question.assess_among_others(&assignment.title, columns.search(&row.cells).collect())
    });
    for (row, mut assessment) in table.students.into_iter().zip(assessments) {
        columns.add_attempts(&assessment.columns_with_attempts);
        groups.add(row.number, assessment.likeness.take());
        students.push(assessment.into_student(row.number, row.cells, options));
    }
    let (identical, of_identical) = groups.finish(&table.columns, &students);
    let mut notes = [table.notes, columns.notes(&table.columns), of_identical].concat();
    notes.extend(inconclusive_note(&students));
    notes.extend(question.warning());
    Ok(Marks {
        columns: table.columns,
        students,
        identical,
        is_of_programs: matches!(question, Question::Program(_)),
        encoding: table.encoding,
        header_row: table.header_row,
        notes,
        needs_byte_order_mark: !table.is_plain_utf8,
    })
}
