//! `desanon grade`.

use std::path::PathBuf;

use desanon_sim::{Scenario, decode_text, lesson, printable};
use serde_json::{Value, json};

use super::answers::{self, Answer};
use crate::input;
use crate::output::{Error, Printer, Status};

const MAX_ANSWER_BYTES: usize = 256 << 20;

#[derive(clap::Args)]
pub struct Grade {
    /// The lesson: a file or a link
    lesson: PathBuf,
    /// A file with a link on each line, or a CSV with links in it; - for standard input
    answers: PathBuf,
    /// The heading of the column with the links, if several columns have some
    #[arg(long, value_name = "NAME")]
    column: Option<String>,
}

impl Grade {
    pub fn execute(self, json: bool) -> Result<Status, Error> {
        let set = input::draft(&self.lesson)?.finish()?;
        if set.lesson.is_none() {
            return Err(Error(
                "LESSON is a scenario with no lesson: make one in the page, under Lessons".to_owned(),
            ));
        }
        let bytes = input::read(&self.answers, MAX_ANSWER_BYTES)?;
        let refuse = |cause: &str| Error(format!("{}: {cause}", input::shown(&self.answers)));
        if bytes.len() > MAX_ANSWER_BYTES {
            return Err(refuse("it is larger than 256 MiB: split it"));
        } else if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            return Err(refuse("this is a workbook or an archive: save it as CSV"));
        }
        let table = answers::read(&decode_text(&bytes), self.column.as_deref()).map_err(Error)?;
        if table.answers.is_empty() {
            return Err(refuse(
                "there are no answers: give a link on each line, or a CSV with a column of links",
            ));
        }
        let marks: Vec<Result<usize, String>> =
            table.answers.iter().map(|answer| mark(&set, answer)).collect();
        let mut out = Printer::new();
        if json {
            let row = |(answer, mark): (&Answer, &Result<usize, String>)| json!({ "cells": answer.cells, "solved": mark.is_ok(), "steps": mark.as_ref().ok(), "reason": mark.as_ref().err() });
            let rows: Vec<Value> = table.answers.iter().zip(&marks).map(row).collect();
            out.json(&json!({ "columns": table.columns, "answers": rows }));
        } else {
            out.text(&line(&table.columns, ["solved", "steps", "reason"].map(str::to_owned)));
            for (answer, mark) in table.answers.iter().zip(&marks) {
                out.text(&line(
                    &answer.cells,
                    match mark {
                        Ok(steps) => ["yes".to_owned(), steps.to_string(), String::new()],
                        Err(reason) => ["no".to_owned(), String::new(), reason.clone()],
                    },
                ));
            }
        }
        let status = out.finish(Status::Held);
        eprintln!("{} of {} solved", marks.iter().flatten().count(), marks.len());
        status
    }
}

fn mark(set: &Scenario, answer: &Answer) -> Result<usize, String> {
    // A course system may repeat the question, with the lesson's own link, in every row.
    let mut scenarios: Vec<_> = answer.links.iter().map(|link| Scenario::parse(link)).collect();
    if scenarios.len() > 1 {
        scenarios.retain(|scenario| scenario.as_ref() != Ok(set));
    }
    match &scenarios[..] {
        [] => Err("no link in this row".to_owned()),
        [Ok(scenario)] => lesson::grade(set, scenario),
        [Err(error)] => Err(error.to_string()),
        _ => Err("several links in this row: name the column with --column".to_owned()),
    }
}

/// A row of CSV in which no cell can become a formula, even if a spreadsheet splits it at semicolons.
fn line(cells: &[String], verdict: [String; 3]) -> String {
    let defuse = |cell: &String| {
        let is_formula = |part: &str| {
            part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        };
        let cell = printable(cell);
        let parts =
            cell.split(';').map(|part| if is_formula(part) { format!("'{part}") } else { part.to_owned() });
        parts.collect::<Vec<_>>().join(";")
    };
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(cells.iter().chain(&verdict).map(defuse)).expect("writing to memory succeeds");
    String::from_utf8_lossy(&writer.into_inner().expect("writing to memory succeeds")).into_owned()
}
