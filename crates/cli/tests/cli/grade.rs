use serde_json::json;

use crate::{LATE_RELEASE, command, desanon, feed};

const LESSON: &str =
    r#"{"algorithm": "basic", "permutations": [[1, 2, 3], [2, 3, 1]], "lesson": {"goal": "hang"}}"#;

fn link(scenario: &str) -> String {
    desanon(&format!("link {scenario}")).out.trim().to_owned()
}

fn grade(answers: &[u8]) -> Vec<Vec<String>> {
    let output = feed(command("grade").args([LESSON, "-"]), answers);
    assert_eq!(output.code, 0, "{}", output.err);
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(output.out.as_bytes());
    reader.records().map(|record| record.unwrap().iter().map(str::to_owned).collect()).collect()
}

/// The first cell, and the three that were added.
fn marks(answers: &[u8]) -> Vec<String> {
    grade(answers)[1..].iter().map(|row| format!("{}|{}", row[0], row[row.len() - 3..].join("|"))).collect()
}

#[test]
fn a_list_of_links_is_marked_line_by_line() {
    let (good, other) = (link(LATE_RELEASE), link("algorithm=one-bit&permutations=1,2,3;2,3,1"));
    let list = format!(
        "{good}\r\n\r\n{}\n{other}\n#{LATE_RELEASE}\nsorry\n{}\n",
        &good[..50],
        link(&LATE_RELEASE[..60])
    );
    let rows = grade(list.as_bytes());
    let expected = [
        "solved,steps,reason",
        "yes,28,",
        "no,,this link was cut",
        "no,,altered settings: algorithm is one-bit",
        "yes,28,",
        "no,,no link",
        "no,,goal not met",
    ];
    assert_eq!(rows.len(), expected.len());
    rows.iter()
        .zip(expected)
        .for_each(|(row, start)| assert!(row[1..].join(",").starts_with(start), "{row:?}"));
}

#[test]
fn tables_are_read_as_spreadsheets_and_course_systems_write_them() {
    let good = link(LATE_RELEASE);
    let (head, tail) = good.split_at(45);
    let table = |separator: &str| {
        let html = format!("\"<p>Mine:</p>\r\n<a href=\"\"{good}\"\">{good}</a>\"");
        format!("Name|Answer|Note\r\n\"Müller, A\"|{html}|x\r\nB|Here: {good}. Thanks\r\nC|\"{head}\n{tail}\"|\r\nD||\r\n").replace('|', separator)
    };
    let utf16 = format!("\u{feff}{}", table("\t")).encode_utf16().flat_map(u16::to_le_bytes).collect();
    let windows = table(";").chars().map(|it| it as u8).collect();
    for file in [
        format!("\u{feff}{}", table(",")).into_bytes(),
        format!("sep=;\n{}", table(";")).into_bytes(),
        utf16,
        windows,
    ] {
        assert_eq!(
            marks(&file),
            ["Müller, A|yes|28|", "B|yes|28|", "C|yes|28|", "D|no||no link in this row"]
        );
    }
}

#[test]
fn standard_error_says_how_the_table_was_read_and_who_has_identical_schedules() {
    let table = format!("Week 3\nName,Answer\nA,{0}\nB 5\" tall,\nC,{0}\n", link(LATE_RELEASE));
    let output = feed(command("grade").args([LESSON, "-"]), table.as_bytes());
    assert!(output.out.starts_with("Name,Answer,solved,steps,reason\n"));
    for expected in [
        "separated by commas, in UTF-8, with its header in row 2",
        "line 4: not valid CSV",
        "identical schedules in rows 3 (\"A\") and 5 (\"C\")",
        "2 of 3 solved",
    ] {
        assert!(output.err.contains(expected), "{}", output.err);
    }
    let report = feed(command("grade --json").args([LESSON, "-"]), table.as_bytes()).json(0);
    assert_eq!((&report["identical_schedules"], &report["header_row"]), (&json!([[3, 5]]), &json!(2)));
    assert_eq!(
        report["answers"][1],
        json!({"row": 4, "cells": ["B 5\" tall", ""], "solved": false, "steps": null, "reason": "no link in this row"})
    );
}

#[test]
fn flags_override_the_encoding_the_header_and_the_column() {
    let table = [b"Name,Answer\n\x8eve,", link(LATE_RELEASE).as_bytes()].concat();
    let report =
        |flags: &str| feed(command(&format!("grade --json {flags}")).args([LESSON, "-"]), &table).json(0);
    assert_eq!(report("--encoding macintosh")["answers"][0]["cells"][0], "éve");
    assert_eq!(report("--header-row 0")["answers"][0]["cells"][0], "Name");
    assert_eq!(report("--column Name")["answers"][0]["solved"], false);
}

#[test]
fn a_lesson_that_everybody_solves_is_pointed_out_wherever_it_is_written_or_used() {
    let lesson = r#"{"n": 2, "schedule": "1,1,1,1,1,1,1", "lesson": {"goal": "critical"}}"#;
    for (line, more) in [("link", &[][..]), ("export", &[]), ("grade", &["-"])] {
        let output =
            feed(command(line).arg(lesson).args(more), if more.is_empty() { b"" } else { b"#n=2&m=3" });
        assert!(output.code == 0 && output.err.contains("already meet its goal"), "{line}: {}", output.err);
    }
}
