//! Finds the words, the signs and the ends of lines. It takes the characters that word processors put in for the
//! plain ones.

use super::literals::{closing_quotes, number, string};
use super::token::{KEYWORDS, Kind, SIGNS, Token, is_keyword};
use crate::problem::{Fallible, Problems, Span, problem};

/// The minus sign, and the dashes that autocorrection makes of a hyphen.
const DASHES: [char; 5] = ['−', '–', '—', '‐', '‑'];

/// It takes no room, and editors and web pages leave it behind.
pub(super) fn is_invisible(character: char) -> bool {
    matches!(character, '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{c}' | '\u{1a}')
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// Every line, the last too, ends in a `Newline`.
pub(super) fn scan(text: &str, problems: &mut Problems) -> Vec<Token> {
    let (mut tokens, mut start) = (Vec::<Token>::new(), 0);
    while let Some(first) = text[start..].chars().next() {
        let (found, length) = next_token(&text[start..], first, tokens.last().map(|token| &token.kind));
        let span = Span { start, end: start + length };
        match found {
            Found::Nothing => {}
            Found::Token(Ok(kind)) => tokens.push(Token { kind, span }),
            Found::Token(Err(problem)) => {
                problems.0.push((span, *problem));
                tokens.push(Token { kind: Kind::Mistake, span });
            }
            Found::ForeignComment => problems.add(
                span,
                "this is not how a comment is written here",
                "start each of its lines with `#`",
            ),
        }
        start = span.end;
    }
    tokens.push(Token { kind: Kind::Newline, span: Span { start, end: start } });
    tokens
}

enum Found {
    Nothing,
    Token(Fallible<Kind>),
    ForeignComment,
}

/// What `rest` starts with, and how many bytes that takes.
fn next_token(rest: &str, first: char, previous: Option<&Kind>) -> (Found, usize) {
    let line = || &rest[..rest.find('\n').unwrap_or(rest.len())];
    match first {
        '\n' => (Found::Token(Ok(Kind::Newline)), 1),
        _ if first.is_whitespace() || is_invisible(first) => (Found::Nothing, first.len_utf8()),
        '#' => (Found::Nothing, line().len()),
        '\\' if line()[1..].trim().is_empty() => (Found::Nothing, rest.len().min(line().len() + 1)),
        '/' if rest.starts_with("/*") => {
            (Found::ForeignComment, rest.find("*/").map_or(line().len(), |end| end + 2))
        }
        '/' if rest.starts_with("//") && is_comment(&line()[2..], previous) => {
            (Found::ForeignComment, line().len())
        }
        _ => {
            let (kind, length) = word_or_sign(rest, first);
            (Found::Token(kind), length)
        }
    }
}

/// Whether `//` starts a comment as in C, and is no division.
fn is_comment(after: &str, previous: Option<&Kind>) -> bool {
    let is_plain_word = |word: &&str| word.chars().all(char::is_alphabetic) && !is_keyword(word);
    matches!(
        previous,
        None | Some(Kind::Newline | Kind::Symbol(":" | ";" | "{" | "pass" | "break" | "continue"))
    ) || after.split_whitespace().take(2).filter(is_plain_word).count() == 2
}

fn word_or_sign(rest: &str, first: char) -> (Fallible<Kind>, usize) {
    if let Some(closing) = closing_quotes(first) {
        let (content, length) = string(rest, closing, false);
        (content.map(Kind::String), length)
    } else if rest.strip_prefix('.').unwrap_or(rest).starts_with(|it: char| it.is_ascii_digit()) {
        let length = rest.find(|it| !is_in_word(it) && it != '.').unwrap_or(rest.len());
        (number(&rest[..length]).map(Kind::Number), length)
    } else if is_in_word(first) {
        word(rest)
    } else if DASHES.contains(&first) {
        let is_update = rest[first.len_utf8()..].starts_with('=');
        (Ok(Kind::Symbol(if is_update { "-=" } else { "-" })), first.len_utf8() + usize::from(is_update))
    } else if let Some(sign) = SIGNS.split(' ').find(|sign| rest.starts_with(sign)) {
        (Ok(Kind::Symbol(sign)), sign.len())
    } else {
        let message = format!("the character {first:?} means nothing here");
        (Err(problem(&message, "remove it, or put it into a string or a comment")), first.len_utf8())
    }
}

/// A name, a keyword, or a string with a prefix.
fn word(rest: &str) -> (Fallible<Kind>, usize) {
    let (word, after) = rest.split_at(rest.find(|it| !is_in_word(it)).unwrap_or(rest.len()));
    let is_prefix = word.len() <= 2 && word.chars().all(|letter| "rRuUfFbB".contains(letter));
    let Some(closing) = after.chars().next().and_then(closing_quotes).filter(|_| is_prefix) else {
        let keyword = KEYWORDS.split(' ').find(|keyword| *keyword == word);
        return (Ok(keyword.map_or(Kind::Name, Kind::Symbol)), word.len());
    };
    let (content, length) = string(after, closing, word.contains(['r', 'R']));
    let kind = if word.contains(['f', 'F']) {
        Err(problem("there are no f-strings", "use a tuple, such as `(\"ticket\", number)`"))
    } else if word.contains(['b', 'B']) {
        Err(problem("there are no bytes", "leave out the `b`, to get a string"))
    } else {
        content.map(Kind::String)
    };
    (kind, word.len() + length)
}
