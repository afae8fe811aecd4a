//! However a class is written down, it gets the same marks.

use desanon_marks::{Options, mark};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::support::{HANG, SETTINGS, fill, lesson, mark_bytes};

/// What a student may write, and whether it solves the lesson.
const ANSWERS: [(&str, bool); 12] = [
    ("RIGHT", true),
    ("Here it is: RIGHT. Thanks, bye; \"really\"", true),
    ("from LESSON\r\nto RIGHT", true),
    ("<a href=\"RIGHT\">mine</a>", true),
    ("TYPED", true),
    ("WRONG", false),
    ("LESSON", false),
    ("WRONG\nStudent 1,RIGHT", false),
    ("WRONG\"\nStudent 1;\"RIGHT", false),
    ("a;b;c\td\te|f,g", false),
    ("\"", false),
    ("", false),
];
const HEADINGS: [[&str; 3]; 3] = [
    ["Name", "Remark", "Answer"],
    ["Who are you?", "Anything else, such as \"help\"?", "Open LESSON;\npaste your link"],
    ["Who", "1", "2"],
];
/// An encoding, and a word that it can write.
const ENCODINGS: [(&str, &str); 9] = [
    ("utf-8", "Étudiant"),
    ("utf-8 with mark", "学生"),
    ("utf-16le", "студент"),
    ("utf-16be", "学生"),
    ("windows-1252", "Étudiant"),
    ("windows-1251", "студент"),
    ("gbk", "学生"),
    ("shift_jis", "表の学生"),
    ("euc-kr", "학생"),
];

#[derive(Clone, Debug)]
struct Class {
    title: Option<&'static str>,
    headings: [&'static str; 3],
    /// Each with a remark.
    answers: Vec<((&'static str, bool), String)>,
}

#[derive(Clone, Debug)]
struct Spelling {
    separator: u8,
    quotes_all: bool,
    ending: u8,
    encoding: (&'static str, &'static str),
}

fn classes() -> impl Strategy<Value = Class> {
    let answers = prop::collection::vec((select(&ANSWERS[..]), "[a-c ,;|\t\n\"]{0,8}"), 1..8);
    (prop::option::of(select(&["Exercise 3", "Locks, week 3; late"][..])), select(&HEADINGS[..]), answers)
        .prop_map(|(title, headings, answers)| Class { title, headings, answers })
}

fn spellings() -> impl Strategy<Value = Spelling> {
    (select(&b",;\t|"[..]), any::<bool>(), select(&b"\n\r\0"[..]), select(&ENCODINGS[..])).prop_map(
        |(separator, quotes_all, ending, encoding)| Spelling { separator, quotes_all, ending, encoding },
    )
}

fn write(class: &Class, spelling: &Spelling) -> Vec<u8> {
    let mut writer = csv::WriterBuilder::new()
        .flexible(true)
        .delimiter(spelling.separator)
        .quote_style(if spelling.quotes_all { csv::QuoteStyle::Always } else { csv::QuoteStyle::Necessary })
        .terminator(if spelling.ending == 0 {
            csv::Terminator::CRLF
        } else {
            csv::Terminator::Any(spelling.ending)
        })
        .from_writer(Vec::new());
    if let Some(title) = class.title {
        writer.write_record([title]).unwrap();
    }
    writer.write_record(class.headings.map(fill)).unwrap();
    for (number, ((answer, _), remark)) in (1..).zip(&class.answers) {
        let answer = fill(answer).replace("TYPED", &format!("#{SETTINGS}&schedule={HANG}"));
        writer.write_record([&format!("{} {number}", spelling.encoding.1), remark, &answer]).unwrap();
    }
    encode(&String::from_utf8(writer.into_inner().unwrap()).unwrap(), spelling.encoding.0)
}

fn encode(text: &str, encoding: &str) -> Vec<u8> {
    let marked = format!("\u{feff}{text}");
    match encoding {
        "utf-8 with mark" => marked.into_bytes(),
        "utf-16le" => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        "utf-16be" => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        label => encoding_rs::Encoding::for_label(label.as_bytes()).unwrap().encode(text).0.into_owned(),
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn quoting_separator_and_encoding_never_change_a_mark(class in classes(), spelling in spellings()) {
        let table = write(&class, &spelling);
        let marks = mark_bytes(&table);
        let solved: Vec<bool> = marks.students.iter().map(|student| student.verdict.is_ok()).collect();
        let expected: Vec<bool> = class.answers.iter().map(|((_, solves), _)| *solves).collect();
        prop_assert_eq!(solved, expected, "{}\n{:?}", String::from_utf8_lossy(&table), marks.notes);
        prop_assert!(!marks.notes.concat().contains("not valid CSV"), "{:?}", marks.notes);
    }

    #[test]
    fn a_damaged_table_is_marked_or_refused(
        class in classes(),
        spelling in spellings(),
        at: prop::sample::Index,
        noise in prop::collection::vec(any::<u8>(), 0..6),
    ) {
        let mut table = write(&class, &spelling);
        let at = at.index(table.len());
        table.splice(at..=at, noise);
        match mark(&lesson(), &table, &Options::default()) {
            Ok(marks) => prop_assert_eq!(marks.to_csv().lines().count(), marks.students.len() + 1),
            Err(error) => prop_assert!(!error.to_string().contains(char::is_control)),
        }
    }
}
