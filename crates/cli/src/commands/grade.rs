//! `desanon grade`.

use std::path::PathBuf;

use desanon_marks::{Marks, Options, Student, mark};
use desanon_sim::Encoding;
use serde_json::{Value, json};

use crate::output::{Error, Printer, Status};
use crate::{files, notes};

const MAX_TABLE_BYTES: usize = 256 << 20;

#[derive(clap::Args)]
pub struct Grade {
    /// The lesson: a file or a link
    lesson: PathBuf,
    /// A file with a link on each line, or a CSV with links in it; - for standard input
    answers: PathBuf,
    /// The heading of the column with the answers [default: every column is searched]
    #[arg(long, value_name = "NAME")]
    column: Option<String>,
    /// The row of the headings, as a spreadsheet numbers it; 0 if there are none [default: found from the table]
    #[arg(long, value_name = "ROW")]
    header_row: Option<usize>,
    /// The encoding of the answers, such as windows-1251, gbk or shift_jis [default: detected]
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
}

impl Grade {
    pub fn execute(self, json: bool) -> Result<Status, Error> {
        if files::is_standard_input(&self.lesson) && files::is_standard_input(&self.answers) {
            return Err(Error(
                "the lesson and the answers are both -: give one of them as a file".to_owned(),
            ));
        }
        let assignment =
            files::draft(&self.lesson, None).map_err(|error| self.hint_at_order(error))?.finish()?;
        if assignment.lesson.is_none() {
            return Err(Error(
                "LESSON is a scenario with no lesson: make one in the page, under Lessons".to_owned(),
            ));
        }
        let table = files::read(&self.answers, MAX_TABLE_BYTES)?;
        if table.len() > MAX_TABLE_BYTES {
            return Err(files::refusal(&self.answers, "it is larger than 256 MiB: split it"));
        }
        let mut options = Options::default();
        (options.column, options.header_row, options.encoding) =
            (self.column, self.header_row, self.encoding);
        let marks =
            mark(&assignment, &table, &options).map_err(|error| files::refusal(&self.answers, error))?;
        let mut out = Printer::new();
        if json {
            out.json(&as_json(&marks));
        } else {
            out.text(&marks.to_csv());
        }
        let status = out.finish(Status::Held);
        marks.notes.iter().for_each(notes::note);
        notes::line(format!("{} of {} solved", marks.solved(), marks.students.len()));
        status
    }

    fn hint_at_order(&self, error: Error) -> Error {
        let is_swapped = self.answers.extension().is_some_and(|extension| extension == "json")
            && self.lesson.extension().is_some_and(|extension| extension == "csv" || extension == "txt");
        if is_swapped {
            Error("the lesson comes first: desanon grade LESSON ANSWERS".to_owned())
        } else {
            error
        }
    }
}

fn as_json(marks: &Marks) -> Value {
    let answer = |student: &Student| {
        json!({
            "row": student.row,
            "cells": student.cells,
            "solved": student.verdict.is_ok(),
            "steps": student.verdict.as_ref().ok(),
            "reason": student.verdict.as_ref().err(),
        })
    };
    json!({
        "columns": marks.columns,
        "answers": marks.students.iter().map(answer).collect::<Vec<_>>(),
        "identical_schedules": marks.identical,
        "encoding": marks.encoding,
        "header_row": marks.header_row,
        "notes": marks.notes,
    })
}
