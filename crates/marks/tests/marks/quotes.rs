//! Tables that are not valid CSV.

use crate::support::{assert_note, mark_text, summary};

#[test]
fn a_stray_quote_spoils_no_other_row_and_its_line_is_named() {
    let marks = mark_text("name,link\nA,\"oops\nB,RIGHT\n\"C\",\"RIGHT\"\nD 5\" tall,RIGHT\nE,RIGHT\n");
    assert_eq!(summary(&marks), "A: no, B: yes, C: yes, D 5\" tall: yes, E: yes");
    assert_note(&marks, "lines 2 and 5: not valid CSV");
}

#[test]
fn a_fault_in_one_line_lets_no_valid_cell_forge_a_row() {
    let marks = mark_text("Name,Answer\nA,\"WRONG\nB,RIGHT\"\nB,WRONG\nC 5\",\n");
    assert_eq!(summary(&marks), "A: no, B: no, C 5\": no");
    assert_note(&marks, "line 5: not valid CSV");
}

#[test]
fn a_file_that_was_cut_inside_a_quoted_cell_keeps_its_last_student() {
    let marks = mark_text("Name,Answer\r\nA,\"RIGHT\"\r\nB,\"RIGHT");
    assert_eq!(summary(&marks), "A: yes, B: yes");
    assert_note(&marks, "line 3: not valid CSV");
}

#[test]
fn valid_csv_is_not_called_faulty() {
    let marks = mark_text("Name,Answer\r\n\"A \"\"B\"\" C\",\"one,\r\ntwo RIGHT\"\r\n\r\n\"\",\"\"\r\n");
    assert_eq!(summary(&marks), "A \"B\" C: yes");
    assert_eq!(marks.notes.len(), 1, "{:?}", marks.notes);
}
