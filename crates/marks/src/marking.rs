//! Reads the table, and judges each student's answer.

use desanon_sim::{Scenario, lesson};

use crate::answer::Question;
use crate::columns::Columns;
use crate::identical::{self, Schedules};
use crate::table::Table;
use crate::{Error, Marks, Options, Student};

/// Marks the bytes of a `table` by the lesson in `assignment`. The time is linear in the size of the table.
pub fn mark(assignment: &Scenario, table: &[u8], options: &Options) -> Result<Marks, Error> {
    let question = Question::new(assignment)?;
    let table = Table::read(table, options, &|cell| question.has_attempt_in(cell))?;
    let (mut students, mut schedules, mut columns) = (Vec::new(), Schedules::default(), Columns::of(&table));
    for row in table.students {
        let answer = question.answer_in(columns.search(&row.cells));
        columns.add_attempts(&answer.columns_with_attempts);
        if let Some(attempt) = answer.attempt() {
            schedules.add(row.number, attempt);
        }
        students.push(Student { row: row.number, verdict: answer.judge(assignment), cells: row.cells });
    }
    let identical = schedules.groups();
    let mut notes = table.notes;
    notes.extend(columns.notes(&table.columns));
    notes.extend(identical::notes(&identical, &table.columns, &students));
    notes.extend(lesson::warning(assignment).or_else(|| gives_itself_away(assignment)));
    Ok(Marks {
        columns: table.columns,
        students,
        identical,
        encoding: table.encoding,
        header_row: table.header_row,
        notes,
        needs_byte_order_mark: !table.is_plain_utf8,
    })
}

fn gives_itself_away(assignment: &Scenario) -> Option<String> {
    lesson::grade(assignment, assignment).is_ok().then(|| {
        "the lesson's own schedule goes on after the given steps, and solves it; a link with the lesson and just \
         those steps counts as no answer: cut the schedule at the given steps"
            .to_owned()
    })
}
