//! `desanon grade`.

use std::ffi::OsStr;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::thread;

use desanon_marks::{Marks, Options, Student, Upload, mark, mark_uploads};
use desanon_sim::{Encoding, Scenario, printable};
use serde_json::{Value, json};
use walkdir::WalkDir;

use crate::output::{Error, Printer, Status};
use crate::{files, notes};

const MAX_TABLE_BYTES: usize = 256 << 20;

#[derive(clap::Args)]
pub struct Grade {
    /// The lesson: a file or a link
    lesson: PathBuf,
    /// A file with a link on each line, a CSV with links in it, or a folder of .py files; - for standard input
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
    /// Answers to judge at once [default: the number of cores]
    #[arg(long, short, value_name = "K")]
    jobs: Option<NonZeroUsize>,
    /// The playground's address, to put before the links of counterexamples
    #[arg(long, value_name = "URL")]
    base: Option<String>,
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
        let marks = self.mark(&assignment)?;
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

    fn mark(&self, assignment: &Scenario) -> Result<Marks, Error> {
        let mut options = Options::default();
        (options.column, options.header_row, options.encoding) =
            (self.column.clone(), self.header_row, self.encoding);
        options.jobs =
            self.jobs.or_else(|| thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get);
        options.site = self.base.iter().flat_map(|base| base.split('#').next()).collect();
        let marks = if self.answers.is_dir() || files::is_program(&self.answers) {
            for (flag, is_given) in
                [("column", self.column.is_some()), ("header-row", self.header_row.is_some())]
            {
                if is_given {
                    notes::no_effect(flag, "the answers are files, and not a table");
                }
            }
            mark_uploads(assignment, &uploads(&self.answers)?, &options)
        } else {
            let table = files::read(&self.answers, MAX_TABLE_BYTES)?;
            if table.len() > MAX_TABLE_BYTES {
                return Err(files::refusal(&self.answers, "it is larger than 256 MiB: split it"));
            }
            mark(assignment, &table, &options)
        };
        marks.map_err(|error| files::refusal(&self.answers, error))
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

/// The files in a folder, at any depth, or the one file that `root` is. Symbolic links inside it are not followed.
fn uploads(root: &Path) -> Result<Vec<Upload>, Error> {
    let mut uploads = Vec::new();
    for entry in WalkDir::new(root) {
        let entry = entry.map_err(|error| files::refusal(root, printable(&error.to_string())))?;
        if entry.file_type().is_file() || entry.depth() == 0 && root.is_file() {
            let inside = entry.path().strip_prefix(root).ok().filter(|_| entry.depth() > 0);
            let parts: Vec<_> =
                inside.unwrap_or(Path::new(entry.file_name())).iter().map(OsStr::to_string_lossy).collect();
            uploads.push(Upload::new(parts.join("/"), files::read(entry.path(), Upload::MAX_BYTES)?));
        }
    }
    Ok(uploads)
}

fn as_json(marks: &Marks) -> Value {
    let answer = |student: &Student| {
        let mut answer = json!({
            "row": student.row,
            "cells": student.cells,
            "solved": student.verdict.is_ok(),
            "steps": student.verdict.as_ref().ok().filter(|_| !marks.is_of_programs),
            "reason": student.verdict.as_ref().err(),
        });
        if marks.is_of_programs {
            answer["counterexample"] = json!(student.counterexample);
        }
        answer
    };
    let mut report = json!({
        "columns": marks.columns,
        "answers": marks.students.iter().map(answer).collect::<Vec<_>>(),
        "identical_schedules": [],
        "encoding": marks.encoding,
        "header_row": marks.header_row,
        "notes": marks.notes,
    });
    report[if marks.is_of_programs { "identical_programs" } else { "identical_schedules" }] =
        json!(marks.identical);
    report
}
