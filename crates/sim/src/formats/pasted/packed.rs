//! Where a packed link starts and ends. Its checksum guards it, so whatever may have got into it is skipped.

use super::form::Form;
use super::syntax::{OPENING, leading_key};
use super::trackers::is_tracker;

const CHECKSUM_DIGITS: usize = 8;
/// Every real payload is longer. Without a `#`, this tells a link from words such as "v1.2".
const SHORTEST_PAYLOAD: usize = 12;

/// Those of HTML, and of mail that is quoted-printable.
const LINE_BREAKS: [&str; 6] = ["<br>", "<br/>", "<br />", "<wbr>", "=\r\n", "=\n"];

pub(super) fn find_all(text: &str) -> Vec<Form> {
    let (mut links, mut taken) = (Vec::new(), 0);
    for (at, _) in text.match_indices(['v', 'V']) {
        if at >= taken && starts_between(&text[..at], &text[at..]) {
            let (link, rest) = read(&text[at..]);
            links.push(link);
            // A link that was cut may have run on into the next one.
            taken = rest.map_or(at, |rest| text.len() - rest.len());
        }
    }
    links
}

/// Whether `text` starts like a packed link, however soon it was cut.
pub(super) fn is_start(text: &str) -> bool {
    let after_v = text.strip_prefix(['v', 'V']).map(|rest| rest.trim_start_matches(is_filler));
    after_v.is_some_and(|rest| rest.chars().next().is_none_or(|it| it.is_ascii_digit()))
}

fn starts_between(before: &str, text: &str) -> bool {
    if before.trim_end_matches(|it| is_filler(it) || OPENING.contains(it)).ends_with('#') {
        return is_start(text);
    }
    let payload = text[1..].trim_start_matches(|it: char| it.is_ascii_digit()).strip_prefix('.');
    let is_long =
        |payload: &str| payload.chars().take_while(|it| is_base64(*it)).nth(SHORTEST_PAYLOAD).is_some();
    !before.ends_with(|it: char| it.is_ascii_alphanumeric()) && is_start(text) && payload.is_some_and(is_long)
}

/// The link at the start of `text`, and what follows it, unless it was cut short.
fn read(text: &str) -> (Form, Option<&str>) {
    let (mut link, mut dots, mut digits) = (String::new(), 0, 0);
    let mut characters = text.chars();
    while digits < CHECKSUM_DIGITS {
        if let Some(rest) = LINE_BREAKS.iter().find_map(|mark| characters.as_str().strip_prefix(mark)) {
            characters = rest.chars();
            continue;
        }
        match characters.next() {
            Some(filler) if is_filler(filler) => continue,
            Some('.') if dots < 2 => {
                dots += 1;
                link.push('.');
            }
            Some(character) if is_base64(character) => {
                digits += usize::from(dots == 2);
                link.push(character);
            }
            _ => return (Form::Packed(link), None),
        }
    }
    let rest = characters.as_str();
    // A longer checksum is a wrong one.
    link.extend(rest.chars().next().filter(char::is_ascii_alphanumeric));
    match rest.strip_prefix('?').and_then(leading_key).filter(|key| !is_tracker(key)) {
        Some(key) => (Form::UnknownSuffix(key.to_owned()), Some(rest)),
        None if link.ends_with(|it: char| it.is_ascii_hexdigit()) => (Form::Packed(link), Some(rest)),
        None => (Form::Packed(link), None),
    }
}

fn is_base64(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '-' || character == '_'
}

/// Line breaks, mail's quotation marks, Markdown's escapes, and the invisible places where a line may be broken.
fn is_filler(character: char) -> bool {
    character.is_whitespace() || ">\\\u{ad}\u{200b}".contains(character)
}
