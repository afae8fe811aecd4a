//! Links as they arrive, after mail, chat and course systems have had them.

use desanon_sim::{Draft, Link, Scenario};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::support::{parse, scenarios, seeded};

const TYPED: &str = "algorithm=basic&permutations=1,2,3;2,3,1&schedule=1,2,2";
/// `@` stands for the link's fragment, and `~` for the same after one more round of percent-encoding.
const ARRIVALS: [&str; 24] = [
    "https://example.org/d/#@",
    "https://example.org/d/#@?utm_source=x",
    "https://example.org/d/#@?utm_source=x&utm_medium=email",
    "https://example.org/d/#@&gclid=abc",
    "https://example.org/d/?fbclid=abc#@",
    "https://example.org/d/%23@",
    "https://example.org/d/?embed%23@",
    "https://example.org/d/?embed&theme=dark%23@",
    "https://mail.example.com/?url=https%3A%2F%2Fexample.org%2Fd%2F%23~&data=05%7C01&reserved=0",
    "https://mail.example.com/?url=https%3A%2F%2Fexample.org%2Fd%2F%2523~&data=05%7C01&reserved=0",
    "https://example.org/d/#@ thanks",
    "https://example.org/d/#@ and 2 more words, then a full stop.",
    "https://example.org/d/#@\n\nSent from my phone",
    "https://example.org/d/#@?utm_source=x is my answer",
    "https://example.org/d/#@ 2 hours, and that is all",
    "https://example.org/d/#@\n1. p2 takes a snapshot",
    "https://example.org/d/#@ & that is all",
    "https://example.org/d/#@。谢谢",
    "My answer is https://example.org/d/#@.",
    "See <https://example.org/d/#@> for the hang",
    "[my run](https://example.org/d/#@), as you asked",
    "<p><a href=\"https://example.org/d/#@\">my run</a></p>",
    "<p>https://example.org/d/#@&nbsp;</p>",
    "> https://example.org/d/#@\n> \n> Regards",
];

fn arrive(pattern: &str, fragment: &str) -> String {
    let escape = |it: char| if "=&,;".contains(it) { format!("%{:02X}", it as u8) } else { it.to_string() };
    pattern.replace('@', fragment).replace('~', &fragment.chars().map(escape).collect::<String>())
}

/// What marking finds in a cell.
fn found(text: &str) -> Vec<Result<Scenario, String>> {
    let read =
        |link: &Link| Draft::from_link(link).and_then(Draft::finish).map_err(|error| error.to_string());
    Link::find_all(text).iter().map(read).collect()
}

#[track_caller]
fn assert_refused(text: &str, cause: &str) {
    let message = Scenario::parse(text).expect_err(text).to_string();
    assert!(message.contains(cause), "{text}: {message}");
    assert!(found(text).iter().all(Result::is_err), "{text}");
}

#[test]
fn opening_and_marking_take_the_same_forms() {
    let expected = parse(TYPED);
    for fragment in [TYPED, &expected.to_fragment()] {
        for text in ARRIVALS.map(|pattern| arrive(pattern, fragment)) {
            assert_eq!(Scenario::parse(&text).as_ref(), Ok(&expected), "{text}");
            assert_eq!(found(&text), [Ok(expected.clone())], "{text}");
        }
    }
}

#[test]
fn a_packed_link_may_be_broken_over_lines() {
    let fragment = parse(TYPED).to_fragment();
    for mark in ["\n", "\r\n> > ", "=\r\n", "<br>", "<wbr>", "\u{200b}"] {
        for at in 3..fragment.len() {
            let text = format!("https://example.org/#{}{mark}{}", &fragment[..at], &fragment[at..]);
            assert_eq!(found(&text), [Ok(parse(TYPED))], "{text}");
        }
    }
}

#[test]
fn a_typed_list_may_go_on_after_a_space_or_a_line_break() {
    for steps in ["1, 2, 2", "1 2 2", "1,2,\n2", "1\n,2,2"] {
        assert_eq!(
            parse(&format!("#{} thanks a lot", TYPED.replace("1,2,2", steps))),
            parse(TYPED),
            "{steps}"
        );
    }
}

#[test]
fn a_key_that_is_no_trackers_is_refused() {
    let packed = parse(TYPED).to_fragment();
    assert_refused("#algorithm=basic&n=2&colour=red", "unknown field \"colour\"");
    assert_refused("#algorithm=basic&gclid=abc&shedule=1", "did you mean \"schedule\"");
    assert_refused(&format!("#{packed}?cursor=2"), "unknown key \"cursor\"");
}

#[test]
fn a_damaged_typed_link_is_not_taken_for_a_shorter_one_with_words_after_it() {
    for (text, cause) in [
        ("#n=2&schedule=1,2,x,2", "schedule"),
        ("#n=2&schedule=1 2 x 2", "schedule"),
        ("#n=2&schedule=1,2 x,2,1", "schedule"),
        ("#algorithm=basic oops&n=2", "algorithm"),
        ("#algorithm=basic&n=2 3", "n:"),
        ("#algorithm=basic&n=", "may be cut"),
    ] {
        assert_refused(text, cause);
    }
}

#[test]
fn two_different_links_are_not_opened_as_one_of_them() {
    let (one, other) = (parse(TYPED).to_fragment(), parse("n=2").to_fragment());
    let message = Scenario::parse(&format!("#{one} or #{other}")).unwrap_err().to_string();
    assert!(message.contains("several different links"), "{message}");
    assert_eq!(parse(&format!("<a href=\"#{one}\">#{}…</a>", &one[..20])), parse(TYPED));
}

#[test]
fn a_whole_link_does_not_hide_a_damaged_one() {
    let (cut, other) = (&parse(TYPED).to_fragment()[..20], parse("n=2").to_fragment());
    for text in [format!("from #{other} I got #{cut}"), format!("#n=2&colour=red or #{other}")] {
        assert!(Scenario::parse(&text).is_err(), "{text}");
    }
    assert_eq!(
        parse(&format!("#{other} https://example.org/a#page=3 https://example.org/b#v2")),
        parse("n=2")
    );
}

#[test]
fn an_address_is_split_at_an_escaped_hash_only_if_a_link_follows() {
    for (address, expected) in [
        ("/d/?embed#n=2", ("/d/?embed", "#n=2")),
        ("/d/?embed%23n=2", ("/d/?embed", "%23n=2")),
        ("/d/?embed%23n=2#n=3", ("/d/?embed", "#n=3")),
        ("/d/?course=c%23", ("/d/?course=c%23", "")),
        ("/d/", ("/d/", "")),
    ] {
        assert_eq!(Link::split_address(address), expected);
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_packed_link_that_lost_or_changed_a_character_never_opens_as_another(
        scenario in scenarios(3, 5, 60),
        pattern in select(&ARRIVALS[..]),
        at: Index,
        replacement in "[A-Za-z0-9]?",
        is_cut: bool,
    ) {
        let mut fragment = scenario.to_fragment();
        let at = at.index(fragment.len());
        fragment.replace_range(at..if is_cut { fragment.len() } else { at + 1 }, &replacement);
        let text = arrive(pattern, &fragment);
        let opened = found(&text).into_iter().flatten().chain(Scenario::parse(&text));
        prop_assert!(opened.into_iter().all(|opened| opened == scenario), "{}", text);
    }
}
