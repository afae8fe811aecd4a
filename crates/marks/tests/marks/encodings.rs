//! Names come out as they were typed.

use encoding_rs::Encoding;

use crate::support::{assert_note, fill, lesson, mark_bytes, options, refusal, summary};

/// An encoding, and a word for "student" or "group" that needs it.
const SAMPLES: [(&str, &str); 14] = [
    ("windows-1252", "Étudiant français"),
    ("windows-1252", "Schüler"),
    ("windows-1252", "Élève"),
    ("windows-1250", "Pierwszy słuchacz, grupa ćwiczeń"),
    ("windows-1251", "Первый студент"),
    ("KOI8-U", "Первый студент"),
    ("windows-1253", "Πρώτος φοιτητής"),
    ("windows-1254", "Birinci öğrenci, sınıf"),
    ("GBK", "第一个学生"),
    ("Big5", "第一個學生"),
    ("Shift_JIS", "一人目の学生"),
    ("EUC-JP", "一人目の学生"),
    ("ISO-2022-JP", "一人目の学生"),
    ("EUC-KR", "첫 번째 학생"),
];

fn encode(text: &str, label: &str) -> Vec<u8> {
    let (bytes, _, has_faults) = Encoding::for_label(label.as_bytes()).unwrap().encode(text);
    assert!(!has_faults);
    bytes.into_owned()
}

fn table(name: &str) -> String {
    fill(&format!("Name;Answer\r\n{name} 1;RIGHT\r\n{name} 2;WRONG\r\n"))
}

#[test]
fn a_legacy_encoding_is_detected_and_named() {
    for (label, name) in SAMPLES {
        let marks = mark_bytes(&encode(&table(name), label));
        assert_eq!(summary(&marks), format!("{name} 1: yes, {name} 2: no"), "{label}");
        assert_note(&marks, &format!("in {},", marks.encoding));
        assert_note(&marks, "give the right one with --encoding");
    }
}

#[test]
fn a_named_encoding_is_taken_without_a_guess() {
    let named = options(|it| it.encoding = Some("macintosh".parse().unwrap()));
    let marks = desanon_marks::mark(&lesson(), &encode(&table("Élève"), "macintosh"), &named).unwrap();
    assert_eq!((summary(&marks).as_str(), marks.encoding), ("Élève 1: yes, Élève 2: no", "macintosh"));
    assert!(!marks.notes.concat().contains("guess"));
}

#[test]
fn a_named_encoding_that_does_not_fit_is_refused_with_the_line() {
    let named = options(|it| it.encoding = Some("utf-8".parse().unwrap()));
    assert!(refusal(&encode(&table("Élève"), "windows-1252"), &named).starts_with("line 2 is not in UTF-8"));
}

#[test]
fn a_backslash_or_a_bar_inside_a_character_splits_nothing() {
    // In Shift JIS, the second bytes of these are `\` and `|`.
    let marks = mark_bytes(&encode(&table("表とポの学生").replace(';', "|"), "Shift_JIS"));
    assert_eq!(summary(&marks), "表とポの学生 1: yes, 表とポの学生 2: no");
}

#[test]
fn utf8_with_one_row_from_another_program_keeps_all_names() {
    let bytes = [table("Élève").into_bytes(), encode("Schüler;\r\n", "windows-1252")].concat();
    assert_eq!(summary(&mark_bytes(&bytes)), "Élève 1: yes, Élève 2: no, Schüler: no");
}

#[test]
fn the_marks_have_a_byte_order_mark_unless_the_table_was_plain_utf8() {
    let text = table("Élève");
    let has_mark = |bytes: &[u8]| mark_bytes(bytes).to_csv().starts_with("\u{feff}Name,");
    assert!(!has_mark(text.as_bytes()));
    assert!(has_mark(format!("\u{feff}{text}").as_bytes()));
    assert!(has_mark(&encode(&text, "windows-1252")));
    assert!(has_mark(&text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>()));
}
