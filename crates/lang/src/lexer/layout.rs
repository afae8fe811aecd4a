//! Joins the lines inside brackets, and turns indentation into blocks.

use super::scanner::{is_invisible, scan};
use super::token::{Kind, Token};
use crate::problem::{Problems, Span};
use crate::text::Text;

/// Each statement ends in a `Newline`, each `Indent` has its `Dedent`, and the last token is `End`.
pub(crate) fn tokens(text: &Text, problems: &mut Problems) -> Vec<Token> {
    let mut scanned = scan(text.as_str(), problems);
    drop_unmatched_brackets(&mut scanned, text, problems);
    let (mut tokens, mut blocks, mut depth) = (Vec::<Token>::new(), Blocks::default(), 0);
    for token in scanned {
        let starts_line = tokens.last().is_none_or(|last| last.kind == Kind::Newline);
        match token.kind {
            Kind::Newline if depth > 0 || starts_line => continue,
            Kind::Symbol("(" | "[" | "{") => depth += 1,
            Kind::Symbol(")" | "]" | "}") => depth -= 1,
            _ => {}
        }
        if starts_line {
            let indent = Span { end: token.span.start, ..text.line(token.span.start) };
            let changes = blocks.enter(text.at(indent), token.span, problems);
            tokens.extend(changes.into_iter().map(|kind| Token { kind, span: token.span }));
        }
        tokens.push(token);
    }
    let end = tokens.last().map_or(Span::default(), |last| last.span);
    tokens.extend(blocks.indents.iter().skip(1).map(|_| Token { kind: Kind::Dedent, span: end }));
    tokens.push(Token { kind: Kind::End, span: end });
    tokens
}

/// Makes each bracket without a partner a `Mistake`, so that it cannot swallow the lines after it.
fn drop_unmatched_brackets(tokens: &mut [Token], text: &Text, problems: &mut Problems) {
    let (mut open, mut unmatched) = (Vec::<(usize, &str)>::new(), Vec::new());
    for (at, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::Symbol("(") => open.push((at, ")")),
            Kind::Symbol("[") => open.push((at, "]")),
            Kind::Symbol("{") => open.push((at, "}")),
            Kind::Symbol(closing @ (")" | "]" | "}")) => match open.pop() {
                Some((_, wanted)) if wanted == closing => {}
                Some((opening, wanted)) => {
                    let line = text.line_number(tokens[opening].span.start);
                    let message = format!(
                        "this `{closing}` meets a `{}` that is still open",
                        text.at(tokens[opening].span)
                    );
                    problems.add(
                        token.span,
                        &message,
                        &format!("close that one, from line {line}, with `{wanted}` first"),
                    );
                    unmatched.extend([opening, at]);
                    unmatched.extend(open.pop_if(|(_, wanted)| *wanted == closing).map(|(outer, _)| outer));
                }
                None => {
                    problems.add(
                        token.span,
                        &format!("this `{closing}` closes nothing"),
                        "remove it, or open it earlier",
                    );
                    unmatched.push(at);
                }
            },
            _ => {}
        }
    }
    for (at, wanted) in open {
        // A string that is not closed has swallowed the rest of its line.
        let mut line = tokens[at..].iter().take_while(|token| token.kind != Kind::Newline).take(100);
        if line.all(|token| token.kind != Kind::Mistake) {
            let message = format!("this `{}` is never closed", text.at(tokens[at].span));
            problems.add(tokens[at].span, &message, &format!("add its `{wanted}`"));
        }
        unmatched.push(at);
    }
    unmatched.into_iter().for_each(|at| tokens[at].kind = Kind::Mistake);
}

#[derive(Default)]
struct Blocks {
    /// Of each block that is open. The first is the whole text's, which may be indented too.
    indents: Vec<String>,
    /// An indent that has been reported. Further lines with it stay in the innermost block.
    tolerated: Option<String>,
}

impl Blocks {
    /// The `Indent` or the `Dedent`s before a line.
    fn enter(&mut self, before: &str, first_token: Span, problems: &mut Problems) -> Vec<Kind> {
        let visible = before.chars().filter(|it| !is_invisible(*it)).take_while(|it| it.is_whitespace());
        let indent: String = visible.map(|it| if it == '\t' { it } else { ' ' }).collect();
        let Some(innermost) = self.indents.last() else {
            self.indents.push(indent);
            return Vec::new();
        };
        if self.tolerated.as_ref() == Some(&indent) {
            return Vec::new();
        } else if let Some(block) = self.indents.iter().position(|open| *open == indent) {
            self.tolerated = None;
            return self.indents.drain(block + 1..).map(|_| Kind::Dedent).collect();
        } else if indent.starts_with(innermost.as_str()) {
            self.indents.push(indent);
            return vec![Kind::Indent];
        } else if innermost.starts_with(&indent) {
            let message = "this line is not indented like any block that is open";
            problems.add(first_token, message, "line it up with the lines that it belongs with");
        } else {
            let message = "this line and the one before it mix tabs and spaces differently";
            problems.add(first_token, message, "indent with spaces only, or with tabs only");
        }
        self.tolerated = Some(indent);
        Vec::new()
    }
}
