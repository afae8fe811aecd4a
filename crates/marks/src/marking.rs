//! Reads the table, and judges each student's answer.

use desanon_sim::{Scenario, lesson};

use crate::answer::Question;
use crate::identical::Schedules;
use crate::table::Table;
use crate::{Error, Marks, Options, Student};

/// Marks the bytes of a `table` by the lesson in `set`. The time is linear in the size of the table.
pub fn mark(set: &Scenario, table: &[u8], options: &Options) -> Result<Marks, Error> {
    let question = Question::new(set)?;
    let table = Table::read(table, options, &|cell| question.has_attempt_in(cell))?;
    let (mut students, mut schedules) = (Vec::new(), Schedules::default());
    for row in table.students {
        let searched = table.answer_column.map_or(&row.cells[..], |column| &row.cells[column..=column]);
        let answer = question.answer_in(searched);
        if let Some(attempt) = answer.attempt() {
            schedules.add(row.number, attempt);
        }
        students.push(Student { row: row.number, verdict: answer.judge(set), cells: row.cells });
    }
    let identical = schedules.groups();
    let mut notes = table.notes;
    notes.extend(identical.iter().map(|group| crate::identical::note(group, &students)));
    notes.extend(lesson::warning(set));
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
