//! Operators, from the loosest to the tightest.

use super::cursor::{Parse, Parser};
use crate::lexer::Kind;
use crate::problem::Span;
use crate::syntax::{Expression, ExpressionKind};
use crate::vocabulary::{Collection, Comparison, Operator};

/// From the loosest.
const ARITHMETIC: [&[&str]; 5] = [&["|"], &["^"], &["&"], &["+", "-"], &["*", "//", "%"]];

impl Parser<'_> {
    pub(super) fn node(&self, start: Span, kind: ExpressionKind) -> Expression {
        Expression { kind, span: self.since(start) }
    }

    /// An expression, or several with commas between, which make a tuple.
    pub(super) fn expressions(&mut self) -> Parse<Expression> {
        self.one_or_tuple(Self::expression)
    }

    /// What follows `for`. It stops before `in`.
    pub(super) fn loop_target(&mut self) -> Parse<Expression> {
        self.one_or_tuple(Self::primary)
    }

    fn one_or_tuple(&mut self, item: fn(&mut Self) -> Parse<Expression>) -> Parse<Expression> {
        let (start, first) = (self.span(), item(self)?);
        if self.symbol() != "," {
            return Ok(first);
        }
        let mut items = vec![first];
        while self.take(",")
            && !self.is_at_end_of_statement()
            && !matches!(self.symbol(), "=" | ":" | "in" | "]")
        {
            items.push(item(self)?);
        }
        Ok(self.node(start, ExpressionKind::Display(Collection::Tuple, items)))
    }

    pub(super) fn expression(&mut self) -> Parse<Expression> {
        let (start, then) = (self.span(), self.disjunction()?);
        if !self.take("if") {
            return Ok(then);
        }
        let condition = Box::new(self.disjunction()?);
        self.expect("else", "write `a if condition else b`")?;
        let otherwise = Box::new(self.nested(Self::expression)?);
        Ok(self.node(start, ExpressionKind::IfElse { condition, then: Box::new(then), otherwise }))
    }

    pub(super) fn disjunction(&mut self) -> Parse<Expression> {
        self.joined("or", ExpressionKind::Or, |parser| {
            parser.joined("and", ExpressionKind::And, Self::negation)
        })
    }

    fn joined(
        &mut self,
        word: &str,
        join: fn(Vec<Expression>) -> ExpressionKind,
        operand: fn(&mut Self) -> Parse<Expression>,
    ) -> Parse<Expression> {
        let (start, first) = (self.span(), operand(self)?);
        if self.symbol() != word {
            return Ok(first);
        }
        let mut operands = vec![first];
        while self.take(word) {
            operands.push(operand(self)?);
        }
        Ok(self.node(start, join(operands)))
    }

    fn negation(&mut self) -> Parse<Expression> {
        let start = self.span();
        if !self.take("not") {
            return self.comparison();
        }
        let operand = Box::new(self.nested(Self::negation)?);
        Ok(self.node(start, ExpressionKind::Not(operand)))
    }

    fn comparison(&mut self) -> Parse<Expression> {
        let (start, first, mut rest) = (self.span(), self.arithmetic(0)?, Vec::new());
        loop {
            let (sign, is_identity) = (self.span(), self.symbol() == "is");
            let Some(comparison) = self.take_comparison() else { break };
            let operand = self.arithmetic(0)?;
            // Only None equals None, so for it the two kinds of comparison agree.
            if is_identity && !matches!(operand.kind, ExpressionKind::None) {
                return Err(self.refuse(sign, ("`is` only goes with `None`", "compare with `==` or `!=`")));
            }
            rest.push((comparison, operand));
        }
        Ok(if rest.is_empty() {
            first
        } else {
            self.node(start, ExpressionKind::Compare(Box::new(first), rest))
        })
    }

    fn take_comparison(&mut self) -> Option<Comparison> {
        let (comparison, tokens) = match (self.symbol(), self.symbol_ahead(1)) {
            ("is", "not") => (Comparison::NotEqual, 2),
            ("not", "in") => (Comparison::NotIn, 2),
            ("==" | "is", _) => (Comparison::Equal, 1),
            ("!=", _) => (Comparison::NotEqual, 1),
            ("<", _) => (Comparison::Less, 1),
            ("<=", _) => (Comparison::AtMost, 1),
            (">", _) => (Comparison::Greater, 1),
            (">=", _) => (Comparison::AtLeast, 1),
            ("in", _) => (Comparison::In, 1),
            _ => return None,
        };
        self.at += tokens;
        Some(comparison)
    }

    fn arithmetic(&mut self, level: usize) -> Parse<Expression> {
        let Some(signs) = ARITHMETIC.get(level) else { return self.unary() };
        let (start, first, mut rest) = (self.span(), self.arithmetic(level + 1)?, Vec::new());
        while let Some(operator) = Operator::spelled(self.symbol()).filter(|_| signs.contains(&self.symbol()))
        {
            self.refuse_increment()?;
            self.advance();
            rest.push((operator, self.arithmetic(level + 1)?));
        }
        Ok(if rest.is_empty() {
            first
        } else {
            self.node(start, ExpressionKind::Arithmetic(Box::new(first), rest))
        })
    }

    /// `x--1` is a subtraction, so `--` counts only if no value follows.
    fn refuse_increment(&mut self) -> Parse<()> {
        let (sign, span) = (self.symbol(), self.span().to(self.ahead(1).span));
        let has_operand =
            !matches!(self.ahead(2).kind, Kind::Newline | Kind::Symbol(";" | ")" | "]" | "," | ":"));
        if sign == self.symbol_ahead(1) && (sign == "+" || sign == "-" && !has_operand) {
            let (message, help) = (
                format!("there is no `{sign}{sign}`"),
                format!("write `x {sign}= 1`, in a statement of its own"),
            );
            return Err(self.refuse(span, (&message, &help)));
        }
        Ok(())
    }

    fn unary(&mut self) -> Parse<Expression> {
        let start = self.span();
        if self.symbol() == "+" {
            self.refuse_increment()?;
            return Err(self.refuse_next(("there is no `+` before a single value", "leave it out")));
        } else if !self.take("-") {
            return self.power();
        }
        if *self.kind() == Kind::Number(i32::MIN.unsigned_abs()) && self.symbol_ahead(1) != "**" {
            self.advance();
            return Ok(self.node(start, ExpressionKind::Int(i32::MIN)));
        }
        let operand = Box::new(self.nested(Self::unary)?);
        Ok(self.node(start, ExpressionKind::Negate(operand)))
    }

    fn power(&mut self) -> Parse<Expression> {
        let (start, base) = (self.span(), self.primary()?);
        if !self.take("**") {
            return Ok(base);
        }
        let exponent = self.nested(Self::unary)?;
        Ok(self.node(start, ExpressionKind::Arithmetic(Box::new(base), vec![(Operator::Power, exponent)])))
    }
}
