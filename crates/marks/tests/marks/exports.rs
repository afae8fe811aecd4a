//! Made-up tables, in the shapes that course systems, survey forms and mail produce.

use crate::support::{assert_note, file, mark_bytes, mark_text, summary, summary_by};

#[test]
fn each_stored_table_has_one_row_and_the_right_mark_for_each_student() {
    for (name, expected) in [
        ("question-in-each-row.csv", "Student 1: yes, Student 2: no"),
        ("link-in-heading.csv", "Student 1: yes, Student 2: no"),
        ("title-above-header.csv", "Student 1: yes, Student 2: no"),
        ("lesson-then-answer.csv", "Student 1: yes"),
        ("row-inside-a-cell.csv", "Student 1: no, Student 2: no"),
        ("wrapped-by-mail.csv", "Student 1: yes"),
        ("windows-1251.csv", "Первый студент: yes, Вторая студентка: no"),
    ] {
        assert_eq!(summary(&mark_bytes(&file(name))), expected, "{name}");
    }
}

#[test]
fn a_cell_that_imitates_a_row_is_pointed_out() {
    assert_note(&mark_bytes(&file("row-inside-a-cell.csv")), "row 2: a quoted cell holds what looks like");
}

#[test]
fn quiz_responses_like_moodles() {
    let marks = mark_text(
        "\u{feff}\"Last name\",\"First name\",\"Email address\",State,\"Started on\",\"Grade/1.00\",\"Question 1\",\
         \"Response 1\",\"Right answer 1\"\n\
         A,X,a@example.org,\"Never submitted\",\"3 May 2026 9:00 AM\",-,\"Open [1]\n\nLinks:\n------\n[1] LESSON\n\",-,-\n\
         B,X,b@example.org,Finished,\"3 May 2026 9:01 AM\",\"Not yet graded\",\"Open [1]\n\nLinks:\n------\n[1] \
         LESSON\n\",\"my run [1]\n\nLinks:\n------\n[1] RIGHT\n\",-\n",
    );
    assert_eq!(summary(&marks), "A: no, B: yes");
}

#[test]
fn a_grading_worksheet_with_html_like_moodles() {
    let marks = mark_text(
        "Identifier,\"Full name\",Status,Grade,\"Online text\"\r\n\
         \"Participant 1\",A,Submitted,,\"<p dir=\"\"ltr\"\"><a href=\"\"RIGHT\"\">RIGHT</a><br></p>\"\r\n\
         \"Participant 2\",B,\"No submission\",,\r\n\
         \"Participant 3\",C,Submitted,,\"<p>WRONG&nbsp;</p>\"\r\n",
    );
    assert_eq!(summary_by(&marks, 1), "A: yes, B: no, C: no");
}

#[test]
fn a_student_analysis_like_canvass() {
    let marks = mark_text(
        "name,id,sis_id,section,submitted,attempt,\"4711: Open LESSON, make it hang,\nand paste your link\",1.0,n correct,\
         n incorrect,score\n\
         A,11,,Lab 1,2026-05-03 09:00:00 UTC,1,,0.0,0,1,0.0\n\
         B,12,,Lab 1,2026-05-03 09:01:00 UTC,1,RIGHT,0.0,0,1,0.0\n",
    );
    assert_eq!(summary(&marks), "A: no, B: yes");
}

#[test]
fn results_in_utf16_with_tabs_like_blackboards() {
    let table = crate::support::fill(
        "\u{feff}\"Username\"\t\"Last Name\"\t\"Question ID 1\"\t\"Question 1\"\t\"Answer 1\"\t\"Possible Points 1\"\r\n\
         \"a\"\t\"A\"\t\"Question ID 1\"\t\"<p>Open <a href=\"\"LESSON\"\">this</a>.</p>\"\t\"<Unanswered>\"\t\"1\"\r\n\
         \"b\"\t\"B\"\t\"Question ID 1\"\t\"<p>Open <a href=\"\"LESSON\"\">this</a>.</p>\"\t\"<p>RIGHT</p>\"\t\"1\"\r\n",
    );
    let bytes: Vec<u8> = table.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(summary(&mark_bytes(&bytes)), "a: no, b: yes");
}

#[test]
fn a_form_whose_headings_are_questions_like_googles() {
    let marks = mark_text(
        "\"Zeit der Abgabe\",\"Wie heißt du?\",\"Öffne LESSON und füge deinen Link ein\"\n\
         \"2026/05/03 9:00:00 AM GMT+2\",\"A\",\"\"\n\
         \"2026/05/03 9:01:00 AM GMT+2\",\"B\",\"RIGHT\"",
    );
    assert_eq!(summary_by(&marks, 1), "A: no, B: yes");
}

#[test]
fn a_survey_with_three_rows_of_headings_like_qualtricss() {
    let marks = mark_text(
        "StartDate,ResponseId,Q1,Q2\n\
         Start Date,Response ID,Your name,Open LESSON and paste your link\n\
         \"{\"\"ImportId\"\":\"\"startDate\"\"}\",\"{\"\"ImportId\"\":\"\"_recordId\"\"}\",\
         \"{\"\"ImportId\"\":\"\"QID1_TEXT\"\"}\",\"{\"\"ImportId\"\":\"\"QID2_TEXT\"\"}\"\n\
         2026-05-03 09:00:00,R_1,A,\n\
         2026-05-03 09:01:00,R_2,B,RIGHT\n",
    );
    assert_eq!(summary_by(&marks, 2), "A: no, B: yes");
    assert_note(&marks, "rows 2 and 3: skipped");
}

#[test]
fn a_survey_with_two_rows_of_headings_like_surveymonkeys() {
    let marks = mark_text(
        "Respondent ID,Start Date,Your name,Your link\n,,Open-Ended Response,Open-Ended Response\n\
         1,05/03/2026,A,RIGHT\n2,05/03/2026,B,WRONG\n",
    );
    assert_eq!(summary_by(&marks, 2), "A: yes, B: no");
}

#[test]
fn a_spreadsheet_with_padded_titles_and_empty_rows() {
    let marks = mark_text(
        "Concurrency, spring;;\r\nDue:;3 May;\r\n;;\r\nWho;No.;Handed in\r\n\"A, X\";1;\r\n;;\r\n\"B, Y\";2;RIGHT\r\n;;\r\n",
    );
    assert_eq!((summary(&marks).as_str(), marks.header_row), ("A, X: no, B, Y: yes", Some(4)));
}

#[test]
fn two_exports_joined_into_one_file() {
    let marks = mark_text("\u{feff}Name,Answer\nA,RIGHT\n\u{feff}Name,Answer\nB,WRONG\n");
    assert_eq!(summary(&marks), "A: yes, B: no");
    assert_note(&marks, "row 3: skipped, since it repeats the header");
}
