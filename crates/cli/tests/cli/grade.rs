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
fn a_table_without_headings_loses_no_student() {
    let table = format!("A,\nB,{}\n", link(LATE_RELEASE));
    assert_eq!(marks(table.as_bytes()), ["A|no||no link in this row", "B|yes|28|"]);
}

#[test]
fn a_stray_quote_spoils_no_other_row() {
    let good = link(LATE_RELEASE);
    let table = format!("name,link\nA,\"oops\nB,{good}\n\"C\",\"{good}\"\nD 5\" tall,{good}\nE,{good}\n");
    assert_eq!(
        marks(table.as_bytes()),
        ["A|no||no link in this row", "B|yes|28|", "C|yes|28|", "D 5 tall|yes|28|", "E|yes|28|"]
    );
}

#[test]
fn no_cell_can_become_a_formula() {
    let rows = grade(b"=head,link\n=1+1,#n=@x\n+1,-2\n\" @SUM(A1)\",\"\t=2\"\na;=3,#=4=5\n");
    assert_eq!((&*rows[0][0], &*rows[1][0]), ("'=head", "'=1+1"));
    for part in rows.iter().flatten().flat_map(|cell| cell.split(';')) {
        assert!(!part.trim_start().starts_with(['=', '+', '-', '@']), "{part}");
    }
}
