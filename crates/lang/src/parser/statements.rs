//! Statements and blocks, and where to go on after a mistake.

use hashbrown::HashSet;

use super::cursor::{Parse, Parser, Stop};
use super::foreign;
use crate::lexer::{Kind, is_keyword, tokens};
use crate::limits::MAX_NESTING;
use crate::problem::{Problems, Span};
use crate::syntax::{Definition, Expression, Name, Statement, StatementKind};
use crate::text::Text;
use crate::vocabulary::Operator;

pub(crate) struct Parsed {
    pub statements: Vec<Statement>,
    /// The names in statements that were skipped. Any of them may have been defined there.
    pub unsure_names: HashSet<String>,
}

pub(crate) fn parse(text: &Text, problems: &mut Problems) -> Parsed {
    let tokens = tokens(text, problems);
    let mut parser = Parser {
        text,
        tokens,
        at: 0,
        problems,
        expression_depth: 0,
        block_depth: 0,
        unsure_names: HashSet::new(),
    };
    Parsed { statements: parser.statements(), unsure_names: parser.unsure_names }
}

impl Parser<'_> {
    /// Up to the end of the block.
    fn statements(&mut self) -> Vec<Statement> {
        let mut statements = Vec::new();
        while !matches!(self.kind(), Kind::Dedent | Kind::End) {
            let first = self.at;
            match self.line() {
                Ok(more) => statements.extend(more),
                Err(Stop) => self.skip_statement(first),
            }
        }
        statements
    }

    /// Skips the rest of the line, its block, and any further branches. Mistakes in those blocks are still reported.
    fn skip_statement(&mut self, first: usize) {
        self.expression_depth = 0;
        loop {
            while !matches!(self.kind(), Kind::Newline | Kind::End) {
                self.advance();
            }
            self.advance();
            if *self.kind() == Kind::Indent {
                self.indented();
            }
            if !matches!(self.symbol(), "elif" | "else" | "except" | "finally") {
                break;
            }
        }
        self.doubt_names_since(first);
    }

    fn doubt_names_since(&mut self, first: usize) {
        let names = self.tokens[first..self.at].iter().filter(|token| token.kind == Kind::Name);
        self.unsure_names.extend(names.map(|token| self.text.at(token.span).to_owned()));
    }

    /// From an `Indent` to its `Dedent`.
    fn indented(&mut self) -> Vec<Statement> {
        if self.block_depth == MAX_NESTING {
            self.refuse_next((
                "blocks are nested more than 50 levels deep here",
                "move the inner ones into a function",
            ));
            let (first, mut depth) = (self.at, 0);
            while self.at == first || depth > 0 {
                depth += i32::from(*self.kind() == Kind::Indent) - i32::from(*self.kind() == Kind::Dedent);
                self.advance();
            }
            self.doubt_names_since(first);
            return Vec::new();
        }
        self.advance();
        self.block_depth += 1;
        let statements = self.statements();
        self.block_depth -= 1;
        self.advance();
        statements
    }

    fn line(&mut self) -> Parse<Vec<Statement>> {
        let span = self.span().to(self.text.line(self.span().start));
        let kind = match self.kind() {
            Kind::Indent => {
                self.refuse_next((
                    "this line is indented, but no block starts here",
                    "line it up with the line before, or end that one with `:`",
                ));
                return Ok(self.indented());
            }
            Kind::Symbol("if") => self.branches()?,
            Kind::Symbol("while") => self.while_loop()?,
            Kind::Symbol("for") => self.for_loop()?,
            Kind::Symbol("def") => self.definition()?,
            Kind::Symbol("elif" | "else") => {
                return Err(self.refuse_next((
                    "no `if` goes with this",
                    "indent it exactly like its `if`, with only that one's block between",
                )));
            }
            _ => return self.simple_statements(),
        };
        Ok(vec![Statement { kind, span }])
    }

    /// From the colon on.
    fn block(&mut self) -> Parse<Vec<Statement>> {
        self.refuse_assignment()?;
        let (colon, next_word) = (self.span(), self.text.at(self.span()));
        if self.symbol() == "{" || *self.kind() == Kind::Newline && self.symbol_ahead(1) == "{" {
            self.at += usize::from(*self.kind() == Kind::Newline);
            return Err(self.refuse_next(foreign::BRACES));
        } else if self.symbol() == ";" {
            return Err(self.refuse_next(("a `;` is no block", "for one that does nothing, write `: pass`")));
        } else if matches!(next_word, "then" | "do") {
            return Err(self.refuse_next(("no word goes before a block", "write `:` in its place")));
        } else if *self.kind() == Kind::Newline {
            self.unexpected("`:`", "add it, and indent the block below");
        } else if !self.take(":") {
            return Err(self.unexpected("`:`", "is an operator missing?"));
        } else if *self.kind() != Kind::Newline {
            return self.simple_statements();
        } else if self.ahead(1).kind != Kind::Indent {
            self.refuse(
                colon,
                ("this block is empty", "indent the lines that belong to it, or write `pass`"),
            );
        }
        self.advance();
        Ok(if *self.kind() == Kind::Indent { self.indented() } else { Vec::new() })
    }

    fn else_block(&mut self) -> Parse<Vec<Statement>> {
        if self.symbol() == "else" && self.symbol_ahead(1) == "if" {
            return Err(self
                .refuse(self.span().to(self.ahead(1).span), ("`else if` is one word here", "write `elif`")));
        }
        if self.take("else") { self.block() } else { Ok(Vec::new()) }
    }

    fn branches(&mut self) -> Parse<StatementKind> {
        let mut branches = Vec::new();
        while self.take(if branches.is_empty() { "if" } else { "elif" }) {
            branches.push((self.expression()?, self.block()?));
        }
        Ok(StatementKind::If { branches, otherwise: self.else_block()? })
    }

    fn while_loop(&mut self) -> Parse<StatementKind> {
        self.advance();
        Ok(StatementKind::While {
            condition: self.expression()?,
            body: self.block()?,
            otherwise: self.else_block()?,
        })
    }

    fn for_loop(&mut self) -> Parse<StatementKind> {
        const HELP: &str = "write `for j in range(n):`, or `for x in items:`";
        let keyword = self.advance();
        let mut header = self.tokens[self.at..].iter().take_while(|token| token.kind != Kind::Newline);
        if header.all(|token| !matches!(token.kind, Kind::Symbol("in") | Kind::Mistake)) {
            return Err(self.refuse(keyword, ("a `for` goes through the elements of something", HELP)));
        }
        let target = self.loop_target()?;
        self.expect("in", HELP)?;
        Ok(StatementKind::For {
            target,
            source: self.expressions()?,
            body: self.block()?,
            otherwise: self.else_block()?,
        })
    }

    fn definition(&mut self) -> Parse<StatementKind> {
        const HELP: &str = "write `def process(i):`";
        self.advance();
        let (name, mut parameters) = (self.name(HELP)?, Vec::new());
        self.expect("(", HELP)?;
        while self.symbol() != ")" {
            if matches!(self.symbol(), "*" | "**") {
                return Err(self.refuse_next(foreign::STAR));
            }
            parameters.push(self.name(HELP)?);
            if self.symbol() == ":" || *self.kind() == Kind::Name {
                let type_span =
                    if self.symbol() == ":" { self.span() } else { self.tokens[self.at - 1].span };
                return Err(self.refuse(type_span, foreign::ANNOTATION));
            } else if self.symbol() == "=" {
                return Err(self.refuse_next(("a parameter has no default", "pass the value in every call")));
            } else if !self.take(",") {
                break;
            }
        }
        self.expect(")", HELP)?;
        Ok(StatementKind::Define(Definition { name, parameters, body: self.block()? }))
    }

    /// Those of one line.
    fn simple_statements(&mut self) -> Parse<Vec<Statement>> {
        let mut statements = Vec::new();
        loop {
            let (start, kind) = (self.span(), self.simple_statement()?);
            statements.push(Statement { kind, span: self.since(start) });
            if !self.is_at_end_of_statement() {
                return Err(self.unexpected("the end of the line", "start a new line, or add an operator"));
            }
            self.take(";");
            if *self.kind() == Kind::Newline {
                self.advance();
                return Ok(statements);
            }
        }
    }

    fn simple_statement(&mut self) -> Parse<StatementKind> {
        self.refuse_foreign_start()?;
        Ok(if self.take("pass") {
            StatementKind::Pass
        } else if self.take("break") {
            StatementKind::Break
        } else if self.take("continue") {
            StatementKind::Continue
        } else if self.take("return") {
            StatementKind::Return(if self.is_at_end_of_statement() {
                None
            } else {
                Some(self.expressions()?)
            })
        } else if self.take("assert") {
            let condition = self.expression()?;
            self.refuse_assignment()?;
            StatementKind::Assert {
                condition,
                message: if self.take(",") { Some(self.expression()?) } else { None },
            }
        } else if self.take("global") {
            StatementKind::Global(self.names()?)
        } else {
            let first = self.expressions()?;
            self.assignment(first)?
        })
    }

    fn refuse_foreign_start(&mut self) -> Parse<()> {
        let (span, next) = (self.span(), self.symbol_ahead(1));
        let word = self.text.at(span);
        let continues = match next {
            "[" => self.symbol_ahead(2) != "]",
            "(" => {
                !matches!(word, "switch" | "until" | "foreach" | "elseif" | "elsif") || self.is_plain_call()
            }
            "" => self.ahead(1).kind == Kind::Newline && !matches!(word, "do" | "repeat" | "loop"),
            _ => !matches!(next, ":" | "{" | "not" | "True" | "False"),
        };
        if let Some(advice) = foreign::first_word(word).filter(|_| !continues) {
            Err(self.refuse(span, advice))
        } else if is_keyword(word) && next == "=" {
            Err(self.refuse(
                span,
                (&format!("`{word}` is a keyword, and cannot be a name"), "choose another name"),
            ))
        } else if word != word.to_ascii_lowercase()
            && is_keyword(&word.to_ascii_lowercase())
            && matches!(next, "" | ":" | "not" | "True" | "False")
        {
            Err(self.refuse(
                span,
                ("keywords have small letters", &format!("write `{}`", word.to_ascii_lowercase())),
            ))
        } else if matches!(self.symbol(), "if" | "while" | "for" | "def") {
            Err(self.refuse_next((
                "a statement with a block needs a line of its own",
                "move it to the next line, and indent it",
            )))
        } else if self.symbol() == "-" && next == "-" {
            Err(self.refuse(span.to(self.ahead(1).span), ("there is no `--`", "write `x -= 1`")))
        } else {
            Ok(())
        }
    }

    /// Whether this line ends in a closing bracket, and so starts no block.
    fn is_plain_call(&self) -> bool {
        let line = self.tokens[self.at..].iter().take_while(|token| token.kind != Kind::Newline);
        line.last().is_some_and(|last| last.kind == Kind::Symbol(")"))
    }

    fn names(&mut self) -> Parse<Vec<Name>> {
        let mut names = Vec::new();
        while names.is_empty() || self.take(",") {
            names.push(self.name("name a shared variable")?);
        }
        Ok(names)
    }

    /// What follows the first expression of a statement.
    fn assignment(&mut self, first: Expression) -> Parse<StatementKind> {
        if let Some(operator) = self.symbol().strip_suffix('=').and_then(Operator::spelled) {
            self.advance();
            return Ok(StatementKind::Update { target: first, operator, value: self.expressions()? });
        } else if self.symbol() == ":" && self.ahead(1).kind == Kind::Newline {
            let span = Span { end: self.span().end, ..first.span };
            return Err(self.refuse(
                span,
                ("there are no labels", "remove it; only `if`, `while`, `for` and `def` start a block"),
            ));
        } else if self.symbol() == ":" {
            return Err(self.refuse_next(foreign::ANNOTATION));
        }
        let (mut targets, mut value) = (Vec::new(), first);
        while self.take("=") {
            targets.push(std::mem::replace(&mut value, self.expressions()?));
        }
        Ok(if targets.is_empty() {
            StatementKind::Evaluate(value)
        } else {
            StatementKind::Assign { targets, value }
        })
    }
}
