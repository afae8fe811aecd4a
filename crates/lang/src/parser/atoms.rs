//! Names, literals and brackets, with the indexes and calls that follow them.

use super::cursor::{Parse, Parser};
use super::foreign;
use crate::lexer::Kind;
use crate::problem::Span;
use crate::syntax::{Clause, Expression, ExpressionKind, Generator};
use crate::vocabulary::{Collection, Method};

impl Parser<'_> {
    pub(super) fn primary(&mut self) -> Parse<Expression> {
        let (start, depth) = (self.span(), self.expression_depth);
        let mut expression = self.atom()?;
        while matches!(self.symbol(), "[" | "(" | ".") {
            self.descend()?;
            let kind = match (self.symbol(), expression.kind) {
                ("(", ExpressionKind::Name(name)) => ExpressionKind::Call(name, self.arguments()?),
                ("(", _) => {
                    return Err(self.refuse_next((
                        "only a function can be called, by its name",
                        "is an operator missing before this bracket?",
                    )));
                }
                ("[", kind) => self.subscript(Expression { kind, ..expression })?,
                (_, kind) => self.method(Expression { kind, ..expression })?,
            };
            expression = self.node(start, kind);
        }
        self.expression_depth = depth;
        Ok(expression)
    }

    fn atom(&mut self) -> Parse<Expression> {
        let start = self.span();
        let literal = match self.kind() {
            Kind::Name => return self.name("").map(|name| self.node(start, ExpressionKind::Name(name))),
            Kind::String(_) => return Ok(self.strings()),
            Kind::Symbol("(" | "[" | "{") => return self.nested(Self::bracketed),
            Kind::Symbol("None") => ExpressionKind::None,
            Kind::Symbol(truth @ ("True" | "False")) => ExpressionKind::Bool(*truth == "True"),
            Kind::Number(number) => match i32::try_from(*number) {
                Ok(number) => ExpressionKind::Int(number),
                Err(_) => {
                    return Err(self.refuse_next((
                        "this number does not fit into 32 bits",
                        "use one from -2147483648 to 2147483647",
                    )));
                }
            },
            Kind::Symbol("*" | "**") => return Err(self.refuse_next(foreign::STAR)),
            _ => {
                return Err(
                    self.unexpected("a value", "write a name, a number, or an expression in brackets")
                );
            }
        };
        self.advance();
        Ok(self.node(start, literal))
    }

    /// Strings that stand side by side are one.
    fn strings(&mut self) -> Expression {
        let (start, mut content) = (self.span(), String::new());
        while let Kind::String(part) = self.kind() {
            content += part;
            self.advance();
        }
        self.node(start, ExpressionKind::String(content))
    }

    fn bracketed(&mut self) -> Parse<Expression> {
        let (mut collection, closing) = match self.symbol() {
            "(" => (Collection::Tuple, ")"),
            "[" => (Collection::List, "]"),
            _ => (Collection::Dict, "}"),
        };
        let start = self.advance();
        if self.take(closing) {
            return Ok(self.node(start, ExpressionKind::Display(collection, Vec::new())));
        }
        let first_start = self.span();
        let mut items = vec![self.expression()?];
        if collection == Collection::Dict && self.take(":") {
            items.push(self.expression()?);
        } else if collection == Collection::Dict {
            collection = Collection::Set;
        }
        if self.symbol() == "for" {
            let element = match collection {
                Collection::Dict => self.node(first_start, ExpressionKind::Display(Collection::Tuple, items)),
                _ => items.remove(0),
            };
            let generator = self.generator(element)?;
            self.expect(closing, "a comprehension ends after its `for` and `if` clauses")?;
            return Ok(self.node(
                start,
                match collection {
                    Collection::Tuple => ExpressionKind::Generator(generator),
                    _ => ExpressionKind::Comprehension(collection, generator),
                },
            ));
        } else if collection == Collection::Tuple && self.take(")") {
            return Ok(items.remove(0));
        }
        while self.take(",") && self.symbol() != closing {
            items.push(self.expression()?);
            if collection == Collection::Dict {
                self.expect(":", "give each key of a dict its value, as in `{1: \"a\", 2: \"b\"}`")?;
                items.push(self.expression()?);
            }
        }
        self.close(closing)?;
        Ok(self.node(start, ExpressionKind::Display(collection, items)))
    }

    fn close(&mut self, closing: &str) -> Parse<()> {
        self.refuse_assignment()?;
        if self.take(closing) {
            Ok(())
        } else {
            Err(self.unexpected(&format!("`,` or `{closing}`"), "is a comma or an operator missing?"))
        }
    }

    pub(super) fn refuse_assignment(&mut self) -> Parse<()> {
        if self.symbol() == "=" {
            return Err(self.refuse_next((
                "`=` assigns, and cannot be part of an expression",
                "to compare, write `==`",
            )));
        }
        Ok(())
    }

    fn generator(&mut self, element: Expression) -> Parse<Box<Generator>> {
        let mut clauses = Vec::new();
        while self.take("for") {
            let target = self.loop_target()?;
            self.expect("in", "write `for x in items`")?;
            let (source, mut conditions) = (self.disjunction()?, Vec::new());
            while self.take("if") {
                conditions.push(self.disjunction()?);
            }
            clauses.push(Clause { target, source, conditions });
        }
        Ok(Box::new(Generator { element, clauses }))
    }

    fn arguments(&mut self) -> Parse<Vec<Expression>> {
        self.advance();
        let mut arguments = Vec::new();
        while self.symbol() != ")" {
            if *self.kind() == Kind::Name && self.symbol_ahead(1) == "=" {
                let help = match self.text.at(self.span()) {
                    "key" => "put the key first in a tuple, as in `min((number[j], j) for j in range(n))`",
                    "reverse" => "write `reversed(sorted(items))`",
                    "default" => "add the default to the items, as in `max(items + [0])`",
                    _ => "give the arguments in order, without their names",
                };
                return Err(self.refuse_next(("there are no keyword arguments", help)));
            }
            let (start, mut argument) = (self.span(), self.expression()?);
            if self.symbol() == "for" {
                let generator = self.generator(argument)?;
                argument = self.node(start, ExpressionKind::Generator(generator));
            }
            arguments.push(argument);
            if !self.take(",") {
                break;
            }
        }
        self.close(")")?;
        Ok(arguments)
    }

    fn subscript(&mut self, container: Expression) -> Parse<ExpressionKind> {
        let opening = self.advance();
        if self.symbol() == "]" {
            return Err(self.refuse_next((
                "the index is missing",
                "write one, as in `flag[i]`; to make a list, write `[False] * n`",
            )));
        }
        let start = self.slice_bound(opening, Self::expressions)?;
        if !self.take(":") {
            self.close("]")?;
            return Ok(ExpressionKind::Index(Box::new(container), Box::new(start)));
        }
        let stop = self.slice_bound(opening, Self::expression)?;
        self.take(":");
        let step = self.slice_bound(opening, Self::expression)?;
        self.expect("]", "a slice has at most three parts: `items[start:stop:step]`")?;
        Ok(ExpressionKind::Slice(Box::new(container), Box::new([start, stop, step])))
    }

    fn slice_bound(&mut self, opening: Span, parse: fn(&mut Self) -> Parse<Expression>) -> Parse<Expression> {
        if matches!(self.symbol(), ":" | "]") {
            Ok(self.node(opening, ExpressionKind::None))
        } else {
            parse(self)
        }
    }

    fn method(&mut self, receiver: Expression) -> Parse<ExpressionKind> {
        self.advance();
        let name = self.name("write a method, as in `items.append(x)`")?;
        let Some((method, ..)) = Method::ALL.iter().find(|(_, known, _)| *known == name.text) else {
            let message = format!("there is no method or field `{:.40}`", name.text);
            return Err(self.refuse(name.span, (&message, &foreign::method(&name.text))));
        };
        if self.symbol() != "(" {
            return Err(self.unexpected("`(`", &format!("call the method, as in `items.{}(…)`", name.text)));
        }
        Ok(ExpressionKind::Method(Box::new(receiver), *method, self.arguments()?))
    }
}
