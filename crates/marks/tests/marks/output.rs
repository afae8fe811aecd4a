//! The table of marks.

use crate::support::{fill, mark_text};

#[test]
fn it_is_the_table_with_three_more_columns_and_a_line_for_each_student() {
    let marks = mark_text("Name;Answer\n\"A,\nX\";RIGHT;late\nB\n");
    let expected = "Name,Answer,column 3,solved,steps,reason\n\"A, X\",RIGHT,late,yes,28,\nB,,,no,,no link in this row\n";
    assert_eq!(marks.to_csv(), fill(expected));
}

#[test]
fn no_cell_can_become_a_formula() {
    let marks = mark_text("=head,link\n=1+1,#n=@x\n+1,-2\n\" @SUM(A1)\",\"\t=2\"\na;=3,#=4=5\n").to_csv();
    assert!(marks.starts_with("'=head,") && marks.contains("\n'=1+1,"), "{marks}");
    let mut reader = csv::Reader::from_reader(marks.as_bytes());
    for record in reader.records().map(Result::unwrap) {
        for part in record.iter().flat_map(|cell| cell.split(';')) {
            assert!(!part.trim_start().starts_with(['=', '+', '-', '@']), "{part}");
        }
    }
}

#[test]
fn no_name_can_steer_the_terminal() {
    let marks = mark_text("Name,Answer\nA\u{1b}[2J,RIGHT\nB\u{9b}2J,RIGHT\n");
    let printed = marks.to_csv() + &marks.notes.concat();
    assert!(printed.contains("identical") && !printed.contains(['\u{1b}', '\u{9b}']), "{printed:?}");
}
