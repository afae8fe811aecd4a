//! The parser's place among the tokens, and how it reports a mistake.

use hashbrown::HashSet;

use super::foreign::{self, Advice};
use crate::lexer::{Kind, Token};
use crate::limits::MAX_NESTING;
use crate::problem::{Problems, Span};
use crate::syntax::{Meaning, Name};
use crate::text::Text;

/// A mistake has been reported, and the rest of the statement is to be skipped.
pub(super) struct Stop;

pub(super) type Parse<T> = Result<T, Stop>;

pub(super) struct Parser<'a> {
    pub text: &'a Text,
    pub tokens: Vec<Token>,
    pub at: usize,
    pub problems: &'a mut Problems,
    pub expression_depth: usize,
    pub block_depth: usize,
    pub unsure_names: HashSet<String>,
}

impl Parser<'_> {
    pub fn ahead(&self, distance: usize) -> &Token {
        &self.tokens[(self.at + distance).min(self.tokens.len() - 1)]
    }

    pub fn kind(&self) -> &Kind {
        &self.ahead(0).kind
    }

    pub fn span(&self) -> Span {
        self.ahead(0).span
    }

    /// From `start` to the last token that was taken.
    pub fn since(&self, start: Span) -> Span {
        start.to(self.tokens[self.at.saturating_sub(1)].span)
    }

    /// The next token's spelling, if it is a sign or a keyword.
    pub fn symbol(&self) -> &'static str {
        self.symbol_ahead(0)
    }

    pub fn symbol_ahead(&self, distance: usize) -> &'static str {
        if let Kind::Symbol(symbol) = self.ahead(distance).kind { symbol } else { "" }
    }

    pub fn is_at_end_of_statement(&self) -> bool {
        *self.kind() == Kind::Newline || self.symbol() == ";"
    }

    pub fn advance(&mut self) -> Span {
        let span = self.span();
        self.at = (self.at + 1).min(self.tokens.len() - 1);
        span
    }

    pub fn take(&mut self, symbol: &str) -> bool {
        let is_there = self.symbol() == symbol;
        self.at += usize::from(is_there);
        is_there
    }

    pub fn expect(&mut self, symbol: &str, help: &str) -> Parse<()> {
        if self.take(symbol) { Ok(()) } else { Err(self.unexpected(&format!("`{symbol}`"), help)) }
    }

    pub fn name(&mut self, help: &str) -> Parse<Name> {
        if *self.kind() != Kind::Name {
            return Err(self.unexpected("a name", help));
        }
        let span = self.advance();
        Ok(Name { text: self.text.at(span).to_owned(), span, meaning: Meaning::Unknown })
    }

    pub fn refuse(&mut self, span: Span, (message, help): (&str, &str)) -> Stop {
        self.problems.add(span, message, help);
        Stop
    }

    pub fn refuse_next(&mut self, advice: Advice) -> Stop {
        self.refuse(self.span(), advice)
    }

    /// Reports that `wanted` should come next, unless there is something better to say of what does.
    pub fn unexpected(&mut self, wanted: &str, help: &str) -> Stop {
        let span = self.span();
        let message = match (self.kind(), foreign::symbol(self.symbol())) {
            (Kind::Mistake, _) => return Stop,
            (_, Some(advice)) => return self.refuse(span, advice),
            (Kind::Newline | Kind::End, _) => format!("the line ends where {wanted} should come"),
            (Kind::String(_), _) => format!("a string stands where {wanted} should come"),
            _ => format!("`{:.40}` stands where {wanted} should come", self.text.at(span)),
        };
        let end = self.since(span).end;
        let is_at_end = matches!(self.kind(), Kind::Newline | Kind::End);
        self.refuse(if is_at_end { Span { start: end, end } } else { span }, (&message, help))
    }

    /// Goes one level deeper into an expression. The caller puts `expression_depth` back.
    pub fn descend(&mut self) -> Parse<()> {
        self.expression_depth += 1;
        if self.expression_depth > MAX_NESTING {
            return Err(self.refuse_next((
                "this is nested more than 50 levels deep",
                "give its inner parts names of their own",
            )));
        }
        Ok(())
    }

    pub fn nested<T>(&mut self, parse: fn(&mut Self) -> Parse<T>) -> Parse<T> {
        self.descend()?;
        let parsed = parse(self)?;
        self.expression_depth -= 1;
        Ok(parsed)
    }
}
