//! The separator, the header, and who is a student.

use desanon_marks::Options;

use crate::support::{
    HANG, SETTINGS, assert_note, fill, link, mark_text, mark_with, options, refusal, summary,
};

#[test]
fn a_row_with_no_link_is_a_student_even_when_it_comes_first() {
    for table in [
        "Name,Answer\nA,\nB,RIGHT\n",
        "Name,Answer\nA,sorry\nB,RIGHT\n",
        "Name,Answer\nA\nB,RIGHT\n",
        "Who,What\nA,I was ill\nB,RIGHT\n",
        "Week 3\n\nWho,What\nA,-\nB,RIGHT\n",
        "A,\nB,RIGHT\n",
        "A,-\nB,RIGHT\n",
        "A,LESSON\nB,RIGHT\n",
    ] {
        assert_eq!(summary(&mark_text(table)), "A: no, B: yes", "{table}");
    }
}

#[test]
fn titles_and_headings_are_not_students() {
    for table in [
        "Exercise 3\n\nName,Answer\nA,RIGHT\nB,WRONG\n",
        "\n\n,\nName,Answer\nA,RIGHT\nB,WRONG\n",
        "Exercise 3: LESSON\nWho,What\nA,RIGHT\nB,WRONG\n",
        "Exercise 3, part 2; spring\nName;Answer\nA;RIGHT\nB;WRONG\n",
        "Who,2026\nA,RIGHT\nB,WRONG\n",
        "Who,Open LESSON and paste\nA,RIGHT\nB,WRONG\n",
        "Name,Paste a link such as WRONG\nA,RIGHT\nB,WRONG\n",
        "Exercise 3\nA,RIGHT\nB,WRONG\n",
        "```csv\nName,Answer\nA,RIGHT\nB,WRONG\n```\n",
        "sep=;\nName;Answer\nA;RIGHT\nB;WRONG\n",
        "Name|Answer\n---|---\nA|RIGHT\nB|WRONG\n",
    ] {
        assert_eq!(summary(&mark_text(table)), "A: yes, B: no", "{table}");
    }
}

#[test]
fn students_above_a_remark_are_not_taken_for_titles() {
    assert_eq!(summary(&mark_text("A,\nB,\nC,sorry\nD,RIGHT\n")), "A: no, B: no, C: no, D: yes");
}

#[test]
fn a_title_of_several_cells_gives_way_to_the_headings_below_it() {
    assert_eq!(
        summary(&mark_text("Locks,Spring,Week 3\n\nKürzel,Gruppe,Ü1\nA,1,\nB,1,RIGHT\n")),
        "A: no, B: yes"
    );
}

#[test]
fn a_link_that_mail_has_wrapped_is_one_student() {
    for width in 35..75 {
        for quote in ["", "> "] {
            let wrap = |text: String| {
                let lines = text.as_bytes().chunks(width).map(|line| str::from_utf8(line).unwrap());
                lines.map(|line| format!("{quote}{line}\n")).collect::<String>()
            };
            let titled = link(&format!("{SETTINGS}&schedule={HANG}&title={}", "x".repeat(99)));
            let marks = mark_text(&format!("{}sorry\n{}", wrap(titled), wrap(fill("RIGHT"))));
            let solved: Vec<bool> = marks.students.iter().map(|student| student.verdict.is_ok()).collect();
            assert_eq!(solved, [true, false, true], "{width}");
        }
    }
    assert_eq!(mark_text(&format!("{}\nsorry\nRIGHT\n", &fill("RIGHT")[..50])).students.len(), 3);
}

#[test]
fn a_class_in_which_nobody_answered_is_marked() {
    assert_eq!(summary(&mark_text("Name,Answer\nA,\nB,no idea\n")), "A: no, B: no");
}

#[test]
fn the_notes_say_how_the_table_was_read() {
    let marks = mark_text("Exercise 3\n\nName;Answer\nA;RIGHT\n");
    assert_note(&marks, "read as a table separated by semicolons, in UTF-8, with its header in row 3");
    assert_note(&marks, "row 1: skipped as a title or heading");
    assert_eq!(marks.students[0].row, 4);
}

#[test]
fn the_header_row_overrides_the_guess() {
    let table = "Name,Answer\nA,\nB,RIGHT\n";
    let with_header = |row| summary(&mark_with(table, &options(|it| it.header_row = Some(row))));
    assert_eq!(with_header(0), "Name: no, A: no, B: yes");
    assert_eq!(with_header(2), "B: yes");
    let refused = |row| refusal(fill(table).as_bytes(), &options(|it| it.header_row = Some(row)));
    assert!(refused(9).contains("the table ends at row 3"));
    assert!(refused(3).contains("no answers below the header in row 3"));
}

#[test]
fn a_column_is_chosen_by_its_heading() {
    let table = "Week 3\nName,Draft,Final\nA,WRONG,RIGHT\nB,RIGHT,\n";
    let column = |name: &str| options(|it| it.column = Some(name.to_owned()));
    assert_eq!(summary(&mark_with(table, &column("final"))), "A: yes, B: no");
    assert_note(&mark_with(table, &column("Name")), "nobody has an answer under \"Name\"");
    assert_note(&mark_text(table), "there are answers under \"Draft\" and \"Final\"");
    let refused = refusal(fill(table).as_bytes(), &column("Last"));
    assert!(refused.contains("row 2 has \"Name\", \"Draft\" and \"Final\""), "{refused}");
}

#[test]
fn a_student_cannot_outvote_the_separator() {
    let inner = "C;RIGHT;x\n".repeat(50);
    let marks = mark_text(&format!("Name,Answer\nA,\"\n{inner}\"\nB,WRONG\n"));
    assert_eq!(marks.students.iter().map(|it| it.cells[0].as_str()).collect::<Vec<_>>(), ["A", "B"]);
}

#[test]
fn a_typed_link_is_whole_in_a_list_and_in_a_table_that_forgot_its_quotes() {
    let typed = format!("#{SETTINGS}&schedule={HANG}");
    let list = mark_text(&format!("{typed}\n{typed}\n"));
    assert_eq!((list.solved(), list.columns.len()), (2, 1));
    let table = mark_text(&format!("Name,Answer,Year\nA,{typed},2\nB,WRONG,1\nC,,1\n"));
    assert_eq!(summary(&table), "A: yes, B: no, C: no");
    assert_eq!(table.students[0].cells, ["A", &typed, "2"]);
    assert_note(&table, "row 2: not valid CSV");
    assert_eq!(mark_text(&format!("A,{typed},2\nB,WRONG,1\n")).students[0].cells, ["A", &typed, "2"]);
}

#[test]
fn one_very_wide_row_does_not_widen_all_the_others() {
    let marks = mark_text(&format!("Name,Answer\n{}B,{}RIGHT\n", "A,\n".repeat(2_000), ",".repeat(50_000)));
    assert!(marks.to_csv().len() < 1_000_000);
    assert_eq!((marks.solved(), marks.students.len()), (1, 2_001));
}

#[test]
fn what_is_no_table_is_refused_with_its_cause() {
    for (bytes, cause) in [
        (&b""[..], "there are no answers"),
        (b"\r\n,,\r\n", "there are no answers"),
        (b"Name,Answer\n", "no answers below the header"),
        (b"PK\x03\x04\x14\0", "a workbook"),
        (b"%PDF-1.7", "a PDF"),
        (b"<!DOCTYPE html><title>Log in</title>", "a web page"),
        (b"[\n {\"name\": \"A\"}]", "JSON"),
    ] {
        let refused = refusal(bytes, &Options::default());
        assert!(refused.contains(cause), "{refused}");
    }
}
