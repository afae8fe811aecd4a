//! Where a typed link starts and ends, and its fields.

use super::escapes::unescape;
use super::syntax::{CLOSING, leading_key, without_opening};
use super::trackers::is_tracker;
use super::words;
use crate::error::{InputError, quoted};
use crate::formats::fields::is_scenario_field;
use crate::formats::node::{Field, Node};
use crate::formats::refusals::no_scenario;

/// What HTML makes of the characters in and around a link.
const ENTITIES: [(&str, &str); 5] =
    [("&nbsp;", " "), ("&quot;", "\""), ("&lt;", "<"), ("&gt;", ">"), ("&amp;", "&")];

/// Whether `text`, which follows a `#`, starts like `n=2` or `repeat&n=2`.
pub(super) fn is_start(text: &str) -> bool {
    let text = without_opening(text);
    let after_keys = text.trim_start_matches(|it: char| it.is_ascii_alphabetic() || "_-&;".contains(it));
    after_keys.len() < text.len() && after_keys.trim_start_matches(' ').starts_with('=')
}

/// How much of `text` can belong to the link at its start. A value may hold spaces, so only the next link
/// ends it, or the markup that `before` has opened.
pub(super) fn length(before: &str, text: &str, holds_link: &dyn Fn(&str) -> bool) -> usize {
    let is_in_markup = before.contains(['<', '>', '"']);
    let mut end = text.len() - without_opening(text).len();
    let pieces = text[end..].split_inclusive(|it: char| it.is_whitespace() || "<>([\"".contains(it));
    for (position, piece) in pieces.enumerate() {
        if position > 0 && holds_link(piece) {
            break;
        }
        end += piece.len();
        if is_in_markup && piece.ends_with(['<', '"']) {
            return end - 1;
        }
    }
    end
}

/// The fields, without those of trackers and without the words after the link.
pub(super) fn fields(text: &str, accepts: &dyn Fn(&str, &str) -> bool) -> Result<Node<'static>, InputError> {
    let text = tidy(text);
    let pairs: Vec<&str> = without_closing(&text).split('&').filter(|pair| !pair.trim().is_empty()).collect();
    // Words in the middle of a link are damage, so they are only looked for from its last field on.
    let last_field = pairs.iter().rposition(|pair| leading_key(pair).is_some_and(is_scenario_field));
    let mut fields = Vec::new();
    for (position, pair) in pairs.iter().enumerate() {
        let may_be_last = last_field.is_none_or(|last| position >= last);
        let (key, value) = split(&pair.replace(['\r', '\n'], ""));
        if is_tracker(&key) {
            if may_be_last && pair.contains(char::is_whitespace) {
                break;
            }
            continue;
        }
        if may_be_last
            && !accepts(&key, &value)
            && let Some((key, value)) = words::before_words(pair, accepts)
        {
            fields.push(field(key, value));
            break;
        }
        if value.trim().is_empty() && !["title", "schedule", "cycle"].contains(&key.as_str()) {
            return Err(InputError(format!(
                "{} has no value, so the link may be cut: copy it again",
                quoted(pair)
            )));
        }
        fields.push(field(key, value));
        // An `&` with spaces around it is a word.
        if may_be_last
            && pair.ends_with(' ')
            && pairs.get(position + 1).is_some_and(|next| next.starts_with(' ') && !next.contains('='))
        {
            break;
        }
    }
    if fields.is_empty() { Err(no_scenario()) } else { Ok(Node::Object(fields)) }
}

fn field(key: String, value: String) -> Field<'static> {
    Field { key, value: Node::Text(value.into()), line: None }
}

/// A key alone, such as `repeat`, is true.
fn split(pair: &str) -> (String, String) {
    let (key, value) = pair.split_once('=').unwrap_or((pair, "true"));
    (unescape(key), unescape(&value.replace('+', " ")))
}

/// Undoes HTML's entities and mail's quotation marks, and makes a tracker's `?key=` a pair like any other.
fn tidy(text: &str) -> String {
    let unquoted: Vec<&str> = text
        .split('\n')
        .map(|line| if line.starts_with('>') { line.trim_start_matches(['>', ' ']) } else { line })
        .collect();
    let text = ENTITIES.iter().fold(unquoted.join("\n"), |text, (entity, plain)| text.replace(entity, plain));
    let mut parts = text.split('?');
    let mut tidied = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        tidied.push(if leading_key(part).is_some_and(is_tracker) { '&' } else { '?' });
        tidied.push_str(part);
    }
    tidied
}

/// Drops the punctuation of the sentence around a typed link, but no bracket that the link itself opened.
fn without_closing(mut text: &str) -> &str {
    let surplus = |open, close| text.matches(close).count().saturating_sub(text.matches(open).count());
    let (mut round, mut square) = (surplus('(', ')'), surplus('[', ']'));
    loop {
        match text.chars().next_back() {
            Some(')') if round > 0 => round -= 1,
            Some(']') if square > 0 => square -= 1,
            Some(last) if last.is_whitespace() || (CLOSING.contains(last) && !")]!?".contains(last)) => {}
            _ => return text,
        }
        text = &text[..text.char_indices().next_back().map_or(0, |(at, _)| at)];
    }
}
