//! Files and typed links as they really arrive.

use desanon_sim::{Draft, InputError, MAX_BYTES, Scenario};
use proptest::prelude::*;

use crate::support::{parse, seeded};

const CLEAN: &str = r#"{"version": 1, "title": "Café – one", "algorithm": "one-bit", "n": 2, "m": 3,
"permutations": [[1, 2, 3], [2, 3, 1]],
"schedule": [1, 2, 2]}"#;

fn read(bytes: &[u8]) -> Result<Scenario, InputError> {
    Draft::from_bytes(bytes)?.finish()
}

#[test]
fn untidy_files_open_like_the_clean_one() {
    let wide = |mark: &[u8], unit: fn(u16) -> [u8; 2]| {
        [mark, &CLEAN.encode_utf16().flat_map(unit).collect::<Vec<_>>()].concat()
    };
    let windows = CLEAN.chars().map(|it| if it == '–' { 0x96 } else { it as u8 }).collect();
    let mut files = vec![
        wide(b"\xff\xfe", u16::to_le_bytes),
        wide(b"\xfe\xff", u16::to_be_bytes),
        wide(b"", u16::to_le_bytes),
        windows,
    ];
    for (old, new) in [
        ("{", "\u{feff}{"),
        ("\n", "\r\n"),
        ("\"algorithm\": \"one-bit\"", "\"Algorithm\": \"ONE-BIT\""),
        ("{", "// from http://example.org/#x=1\n{ /* note */"),
        ("2, 2]}", "2, 2,],}"),
        ("\"n\": 2", "\"N\": \"2\""),
        ("[2, 3, 1]", "[\"2\", \"3\", \"1\"]"),
        ("[1, 2, 2]", "\"p1 p2 P2\""),
        ("[1, 2, 2]", "\"1,2,2\""),
        ("[1, 2, 2]", "[\"p1\", \"p2\", 2], \"cycle\": null"),
    ] {
        files.push(CLEAN.replace(old, new).into_bytes());
    }
    files.push(format!("{{\"steps\": 3, \"scenario\": {CLEAN}}}").into_bytes());
    files.push(format!("```json\n{CLEAN}\n```\n").into_bytes());
    for file in files {
        assert_eq!(read(&file), Ok(parse(CLEAN)), "{}", String::from_utf8_lossy(&file));
    }
}

#[test]
fn typed_links_open_like_the_file() {
    let typed = "title=Caf%C3%A9+%E2%80%93%20one&algorithm=one-bit&permutations=1,2,3;2,3,1&schedule=1,2,2";
    for link in [
        typed.to_owned(),
        format!("#{typed}"),
        format!("(https://example.org/a/?x=1#{typed})."),
        format!("https://example.org/#{}", typed.replace('&', "&amp;")),
        format!("#{}", typed.replace("1,2,3;2,3,1", "[[1,2,3],[2,3,1]]").replace("1,2,2", "[1,2,2]")),
    ] {
        assert_eq!(parse(&link), parse(CLEAN), "{link}");
    }
    assert_eq!(parse("https://example.org/%23algorithm%3Dbasic%26n%3D2"), parse("algorithm=basic&n=2"));
}

#[test]
fn defaults_follow_the_contract() {
    assert_eq!(parse("{}").summary(), "repaired over rw, n = 3, m = 5");
    assert_eq!(parse("n=4&application=peterson").config.m(), 7);
    assert_eq!(parse("n=16&application=peterson").config.m(), 31);
    assert_eq!(parse(r#"{"permutations": [[1,2],[2,1]]}"#).summary(), "repaired over rw, n = 2, m = 2");
}

#[test]
fn bad_input_names_the_place_and_the_fix() {
    let done = format!("algorithm=mutex&n=2&m=3&schedule={}", "1,".repeat(15));
    let long = format!("{{\"schedule\": \"{}\"}}", "1 ".repeat(1_000_001));
    let (deep, deeper) = (format!("{{\"n\": {}{}}}", "[".repeat(40), "]".repeat(40)), "[".repeat(100_000));
    let large = format!("{{\"title\": \"{}\"}}", "x".repeat(MAX_BYTES));
    for (text, expected) in [
        ("{\n\"algoritm\": \"basic\"}", "line 2: unknown field \"algoritm\": did you mean \"algorithm\"?"),
        ("algorithm=basci", "did you mean \"basic\"?"),
        (
            "permutations=1,2,3;2,2,1",
            "p2's list names register 2 twice: a permutation lists each of 1 to 3 once",
        ),
        ("permutations=1,2,3;2,1", "p2's list has 2 entries"),
        ("permutations=1,2;2,1&n=3", "make them match"),
        ("n=2&schedule=1,3", "schedule, step 2: p3 does not exist"),
        ("n=2&schedule=1,0", "step 2: process \"0\" does not exist"),
        (&done, "schedule, step 15: p1 is already done: remove this step, or give it to p2"),
        ("n=17", "choose 2 to 16 processes"),
        ("m=65", "choose 1 to 64 registers"),
        ("n=-1", "n: found \"-1\": give a whole number"),
        ("n=99999999999999999999999", "past the limits"),
        ("algorithm=mutex&application=peterson", "needs common names"),
        ("repeat=true", "repeat needs a lock"),
        ("unlabelled=true", "unlabelled needs"),
        ("application=peterson&m=4", "set m to 5 or more"),
        ("n=2&n=3", "n is given twice"),
        ("n=2&m=", "may be cut"),
        ("cursor=1", "cursor: step 1 is past the last step"),
        ("{\"novelty\": 1, \"version\": 2}", "newer version"),
        ("{\"n\": 2", "mend the JSON"),
        (
            "{\"lesson\": {\n\"goal\": \"hnag\"}}",
            "line 2: goal: unknown goal \"hnag\": did you mean \"hang\"?",
        ),
        ("https://example.org/", "no scenario here"),
        ("", "no scenario here"),
        ("hello\u{1b}[2J", "\"hello\\u{1b}[2J\" is neither a link nor a scenario"),
        (&long, "more than 1,000,000 steps"),
        (&deep, "nesting"),
        (&deeper, "nesting"),
        (&large, "larger than 8 MiB"),
    ] {
        let message = read(text.as_bytes()).expect_err(expected).to_string();
        assert!(message.contains(expected), "{message}");
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_bytes_are_read_or_refused(noise in prop::collection::vec(any::<u8>(), 0..12), at in 0..CLEAN.len(), alone: bool) {
        let bytes = if alone { noise } else { [&CLEAN.as_bytes()[..at], &noise, &CLEAN.as_bytes()[at + 1..]].concat() };
        match read(&bytes) {
            Ok(scenario) => prop_assert_eq!(parse(&scenario.to_json()), scenario),
            Err(error) => prop_assert!(!error.to_string().contains(char::is_control)),
        }
    }
}
