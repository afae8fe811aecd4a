//! A problem with its place in the text, ready to be shown.

use std::fmt;
use std::ops::Range;

use crate::problem::{Problem, Problems, Span};
use crate::text::Text;

/// Later mistakes mostly follow from earlier ones.
const MOST_SHOWN: usize = 20;
/// An excerpt has at most this many characters before its marked part, in it, and after it.
const CONTEXT: usize = 100;

/// A mistake in a program, a fault at run time, or a warning.
///
/// `Display` gives the place and the message, the line with carets under it, and the help.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Counted from 1.
    pub line: usize,
    /// In characters, counted from 1.
    pub column: usize,
    /// What is wrong.
    pub message: String,
    /// What to write instead. It may be empty.
    pub help: String,
    /// The line, or of a long one the part around the place. It has no control characters.
    pub excerpt: String,
    /// The bytes of `excerpt` that are at fault.
    pub marked: Range<usize>,
}

/// Why a program was refused: at least one diagnostic, in the order of the text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistakes(Vec<Diagnostic>);

impl Diagnostic {
    pub(crate) fn new(text: &Text, span: Span, Problem { message, help }: Problem) -> Self {
        let line = text.line(span.start);
        let end = span.end.min(line.end);
        let before = text.at(Span { end: span.start, ..line });
        let skipped = before.chars().count().saturating_sub(CONTEXT);
        let mut excerpt = String::from(if skipped > 0 { "…" } else { "" });
        let mut add = |part: &str, skipped: usize| {
            part.chars()
                .skip(skipped)
                .take(CONTEXT)
                .for_each(|character| push_shown(&mut excerpt, character));
            excerpt.len()
        };
        let marked = add(before, skipped)..add(text.at(Span { end, ..span }), 0);
        add(text.at(Span { start: end, ..line }), 0);
        let (line, column) = (text.line_number(span.start), before.chars().count() + 1);
        Self { line, column, message, help, excerpt, marked }
    }

    /// At most one for each place, in the order of the text.
    pub(crate) fn all(text: &Text, Problems(mut problems): Problems) -> Vec<Self> {
        let mut all = Vec::new();
        while let Some((span, problem)) = problems.iter().min_by_key(|(span, _)| span.start).cloned()
            && all.len() < MOST_SHOWN
        {
            problems.retain(|(other, _)| other.start != span.start);
            all.push(Self::new(text, span, problem));
        }
        all
    }
}

fn push_shown(excerpt: &mut String, character: char) {
    match character {
        '\t' => *excerpt += "    ",
        _ if character.is_whitespace() => excerpt.push(' '),
        '\0'..='\u{1f}' | '\u{7f}'..='\u{9f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {
            excerpt.push(char::REPLACEMENT_CHARACTER);
        }
        _ => excerpt.push(character),
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width = |bytes: Range<usize>| self.excerpt[bytes].chars().count();
        let (indent, carets) =
            (" ".repeat(width(0..self.marked.start)), "^".repeat(width(self.marked.clone()).max(1)));
        write!(
            f,
            "line {}, column {}: {}\n    {}\n    {indent}{carets}",
            self.line, self.column, self.message, self.excerpt
        )?;
        if self.help.is_empty() { Ok(()) } else { write!(f, "\n    {}", self.help) }
    }
}

impl Mistakes {
    pub(crate) fn new(text: &Text, problems: Problems) -> Self {
        Self(Diagnostic::all(text, problems))
    }

    /// Each of them.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.0
    }
}

impl fmt::Display for Mistakes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n"))
    }
}

impl std::error::Error for Mistakes {}
