//! Tells the last field of a typed link from the words after it, as in `schedule=1,2,2 thanks`.
//!
//! A typed link has no checksum. So what looks like a damaged value, such as `1 2 x 2`, is not taken for words.

use super::escapes::unescape;
use super::syntax::CLOSING;
use crate::spelling::process;

/// The key and the value at the start of `pair`, if words follow them.
pub(super) fn before_words(pair: &str, accepts: &dyn Fn(&str, &str) -> bool) -> Option<(String, String)> {
    let pair = unescape(&pair.replace('+', " "));
    let first_word = &pair[..word_ends(&pair).next()?];
    let Some((key, _)) = first_word.split_once('=') else {
        let flag = trim_closing(first_word);
        return accepts(flag, "true").then(|| (flag.to_owned(), "true".to_owned()));
    };
    let text = &pair[key.len() + 1..];
    if let Some(list) = list_with_commas(text).filter(|list| accepts(key, list)) {
        return Some((key.to_owned(), list.to_owned()));
    }
    // A list may have spaces, and a name such as `round robin` may have one.
    let mut ends = [list_end(text)].into_iter().chain(word_ends(text).take(2));
    ends.find_map(|end| {
        let value = trim_closing(&text[..end]).replace(['\r', '\n'], "");
        let is_whole = !value.is_empty() && are_words(&value, &text[end..]) && accepts(key, &value);
        is_whole.then(|| (key.to_owned(), value))
    })
}

fn is_gap(character: char) -> bool {
    character.is_whitespace() || "<>\"。，、；：！？）」".contains(character)
}

fn is_step(word: &str) -> bool {
    process(trim_closing(word)).is_ok()
}

fn is_list(word: &str) -> bool {
    word.split([',', ';']).skip(1).any(is_step)
}

/// A list with commas and no spaces ends at the first gap, even if the words after it start with a number, as in
/// `1,2,2 2 hours later`.
fn list_with_commas(text: &str) -> Option<&str> {
    let mut words = text.split(is_gap).filter(|word| !word.is_empty());
    let (list, first, second) = (words.next()?, words.next()?, words.next()?);
    let goes_on = list.ends_with([',', ';']) || is_list(first) || is_list(second);
    let has_words = second.contains(char::is_alphabetic) && (!is_step(second) || first.ends_with('.'));
    (is_list(list) && !goes_on && is_step(first) && has_words).then(|| trim_closing(list))
}

fn word_ends(text: &str) -> impl Iterator<Item = usize> {
    let mut end = 0;
    text.split_inclusive(is_gap).filter_map(move |piece| {
        let word = piece.trim_end_matches(is_gap);
        end += piece.len();
        (!word.is_empty()).then_some(end - piece.len() + word.len())
    })
}

/// The end of the last word that, like all before it, holds only numbers.
fn list_end(text: &str) -> usize {
    let is_listed =
        |it: char| it.is_ascii_digit() || it.is_whitespace() || "pP/|[".contains(it) || CLOSING.contains(it);
    let listed = text.len() - text.trim_start_matches(is_listed).len();
    word_ends(text).take_while(|end| *end <= listed).last().unwrap_or(0)
}

fn trim_closing(text: &str) -> &str {
    text.trim_end_matches(|it: char| it.is_whitespace() || CLOSING.contains(it))
}

/// Whether `rest` reads as words, and not as more of `value`.
fn are_words(value: &str, rest: &str) -> bool {
    let mut words = rest.split(is_gap).filter(|word| !word.is_empty());
    let Some(first) = words.next() else { return true };
    let spaced_list_goes_on = value.contains(' ') && words.next().is_some_and(is_step);
    let is_number_alone = rest.trim().bytes().all(|byte| byte.is_ascii_digit());
    !(is_step(first) || is_list(first) || spaced_list_goes_on || is_number_alone)
}
