//! A program's top level, part by part. It is there even if the text has mistakes.

use std::ops::Range;

use crate::lexer::{Kind, Token, tokens};
use crate::parser::parse;
use crate::problem::Problems;
use crate::syntax::{Expression, Statement, StatementKind};
use crate::text::Text;
use crate::vocabulary::BuiltIn;

/// What a text defines, and what each definition names.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outline {
    /// The text's lines, without a Markdown fence, and without an indent that the whole text has.
    pub lines: Vec<String>,
    /// In the order of the text.
    pub parts: Vec<Part>,
}

/// A function, or a line of the top level.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Part {
    /// Positions in [`Outline::lines`].
    pub lines: Range<usize>,
    /// It starts with `def`.
    pub is_function: bool,
    /// The functions, constants and shared variables that it defines.
    pub defines: Vec<String>,
    /// Each use of a name in it, other than a method's.
    pub mentions: Vec<Mention>,
    /// Its words and signs. Two parts with equal ones differ only in comments and spaces.
    pub words: String,
}

/// One use of a name.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Mention {
    /// As it is written.
    pub name: String,
    /// Counted from 1.
    pub line: usize,
    /// A function is not a value, so every call shows in the text.
    pub is_call: bool,
}

/// The names of the built-in functions.
pub fn built_ins() -> impl Iterator<Item = &'static str> {
    BuiltIn::ALL.iter().map(|(_, name, _)| *name)
}

impl Outline {
    /// Of any text.
    #[inline(never)]
    pub fn of(source: &str) -> Self {
        let text = Text::new(source);
        let tokens = tokens(&text, &mut Problems::default());
        let mut parts: Vec<Part> = top_level_blocks(&tokens).map(|block| Part::of(&text, block)).collect();
        for statement in parse(&text, &mut Problems::default()).statements {
            let line = text.line_number(statement.span.start) - 1;
            let position = parts.partition_point(|part| part.lines.end <= line);
            parts
                .get_mut(position)
                .into_iter()
                .for_each(|part| part.defines.extend(defined_names(&statement)));
        }
        let indent_of = |line: &str| line.chars().take_while(|it| it.is_whitespace()).count();
        let first_line = parts.first().and_then(|part| text.as_str().lines().nth(part.lines.start));
        let indent = first_line.map_or(0, indent_of);
        let lines =
            text.as_str().lines().map(|line| line.chars().skip(indent.min(indent_of(line))).collect());
        Self { lines: lines.collect(), parts }
    }

    /// Whether some part defines `name`.
    pub fn defines(&self, name: &str) -> bool {
        self.parts.iter().flat_map(|part| &part.defines).any(|defined| defined == name)
    }
}

impl Part {
    fn of(text: &Text, tokens: &[Token]) -> Self {
        let mut part = Self { is_function: tokens[0].kind == Kind::Symbol("def"), ..Self::default() };
        part.lines.start = text.line_number(tokens[0].span.start) - 1;
        part.lines.end = part.lines.start + 1;
        let kind_at = |position: usize| tokens.get(position).map(|token| &token.kind);
        for (position, token) in tokens.iter().enumerate() {
            let word = match &token.kind {
                Kind::Newline => "\n",
                Kind::Indent => "→",
                Kind::Dedent => "←",
                Kind::Symbol(symbol) => symbol,
                _ => text.at(token.span),
            };
            part.words.extend([word, " "]);
            if !matches!(token.kind, Kind::Newline | Kind::Indent | Kind::Dedent) {
                part.lines.end = text.line_number(token.span.end.saturating_sub(1)).max(part.lines.end);
            }
            let follows_a_dot_or_def =
                matches!(kind_at(position.wrapping_sub(1)), Some(Kind::Symbol("." | "def")));
            if token.kind == Kind::Name && !follows_a_dot_or_def {
                let (line, is_call) =
                    (text.line_number(token.span.start), kind_at(position + 1) == Some(&Kind::Symbol("(")));
                part.mentions.push(Mention { name: word.to_owned(), line, is_call });
            }
        }
        part
    }

    /// Whether it defines one of `names`. A `require` counts too, since it says which properties there are.
    pub fn is_fixed_by(&self, names: &[String]) -> bool {
        self.defines.iter().any(|name| names.contains(name))
            || self.calls().any(|call| call.name == "require")
    }

    /// The names of the functions that it calls, each with its line.
    pub fn calls(&self) -> impl Iterator<Item = &Mention> {
        self.mentions.iter().filter(|mention| mention.is_call)
    }
}

/// Each line that is not indented, with the indented ones after it.
fn top_level_blocks(tokens: &[Token]) -> impl Iterator<Item = &[Token]> {
    let mut depth = 0_usize;
    let belong_together = move |token: &Token, next: &Token| {
        match token.kind {
            Kind::Indent => depth += 1,
            Kind::Dedent => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth > 0 || next.kind == Kind::Indent || !matches!(token.kind, Kind::Newline | Kind::Dedent)
    };
    // The last token is `End`.
    tokens[..tokens.len() - 1].chunk_by(belong_together)
}

fn defined_names(statement: &Statement) -> Vec<String> {
    match &statement.kind {
        StatementKind::Define(definition) => vec![definition.name.text.clone()],
        StatementKind::Assign { targets, .. } => {
            targets.iter().flat_map(Expression::bound_names).map(|name| name.text.clone()).collect()
        }
        _ => Vec::new(),
    }
}
