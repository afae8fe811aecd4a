//! Going through elements one at a time: comprehensions, and built-in functions on generators and shared arrays.
//!
//! All become plain loops, so a process can wait for a step in the middle of one.

use super::emitter::{Compiler, Forward, LATER};
use crate::bytecode::{Op, Position, Slot};
use crate::problem::Span;
use crate::syntax::{Expression, ExpressionKind, Generator};
use crate::value::Value;
use crate::vocabulary::{Collection, Comparison, Function, Operator};

/// Something that has been opened, and gives elements.
pub(super) enum Source<'a> {
    Elements {
        rest: Slot,
        is_shared: bool,
        span: Span,
    },
    /// With a slot for what is left of each clause's source.
    Generator(&'a Generator, Vec<Slot>),
}

impl Compiler {
    pub(super) fn open<'a>(&mut self, source: &'a Expression, is_reversed: bool) -> Source<'a> {
        if let ExpressionKind::Generator(generator) = &source.kind {
            return self.open_generator(generator);
        }
        let rest = self.temporary();
        self.value_or_array(source, true);
        self.emit(Op::Open { rest, is_reversed }, source.span);
        Source::Elements { rest, is_shared: source.is_shared(), span: source.span }
    }

    /// As in Python, only the outermost source is evaluated now. The others start as used up.
    fn open_generator<'a>(&mut self, generator: &'a Generator) -> Source<'a> {
        let mut rests = Vec::new();
        for clause in &generator.clauses {
            let rest = self.temporary();
            if rests.is_empty() {
                self.value_or_array(&clause.source, true);
            } else {
                self.emit(Op::Build(Collection::Tuple, 0), clause.source.span);
            }
            self.emit(Op::Open { rest, is_reversed: false }, clause.source.span);
            rests.push(rest);
        }
        Source::Generator(generator, rests)
    }

    /// Leaves the next element on the stack, or takes the jump if there is none.
    pub(super) fn next(&mut self, source: &Source<'_>) -> Forward {
        match source {
            Source::Elements { rest, is_shared, span } => self.next_element(*rest, *is_shared, *span),
            Source::Generator(generator, rests) => self.next_of_generator(generator, rests),
        }
    }

    fn next_element(&mut self, rest: Slot, is_shared: bool, span: Span) -> Forward {
        let at_end = self.forward(Op::Next { rest, end: LATER }, span);
        self.emit(Op::Turn, span);
        if is_shared {
            self.emit(Op::Read { may_be_array: false }, span);
        }
        at_end
    }

    /// It asks the innermost clause first. One that is used up asks the next outer one, which opens it again.
    fn next_of_generator(&mut self, generator: &Generator, rests: &[Slot]) -> Forward {
        let (mut inner, mut at_end, mut with_element): (Option<Position>, _, _) = (None, None, None);
        for (level, clause) in generator.clauses.iter().enumerate().rev() {
            at_end.into_iter().for_each(|jump| self.land(jump));
            let start = self.here();
            at_end = Some(self.next_element(rests[level], clause.source.is_shared(), clause.source.span));
            self.store(&clause.target);
            for condition in &clause.conditions {
                self.value(condition);
                self.emit(Op::JumpIf(false, start), condition.span);
            }
            if let Some(inner) = inner.replace(start) {
                let source = &generator.clauses[level + 1].source;
                self.value_or_array(source, true);
                self.emit_all(
                    &[Op::Open { rest: rests[level + 1], is_reversed: false }, Op::Jump(inner)],
                    source.span,
                );
            } else {
                self.value(&generator.element);
                with_element = (level > 0).then(|| self.forward(Op::Jump(LATER), generator.element.span));
            }
        }
        with_element.into_iter().for_each(|jump| self.land(jump));
        at_end.expect("a clause")
    }

    /// Runs `body` on each element. It takes the element from the stack.
    fn for_each(&mut self, source: &Source<'_>, body: &[Op], span: Span) {
        let (start, at_end) = (self.here(), self.next(source));
        self.emit_all(body, span);
        self.emit(Op::Jump(start), span);
        self.land(at_end);
    }

    pub(super) fn comprehension(&mut self, collection: Collection, generator: &Generator, span: Span) {
        let source = self.open_generator(generator);
        self.collect(collection, &source, span);
    }

    pub(super) fn collect(&mut self, collection: Collection, source: &Source<'_>, span: Span) {
        self.emit(Op::Build(collection, 0), span);
        let collected = self.set_aside(span);
        self.for_each(source, &[Op::Collect(collected)], span);
        self.emit(Op::Load(collected), span);
    }

    /// For a function that goes through a generator, or through what may be a shared array.
    pub(super) fn call_as_a_loop(&mut self, function: Function, arguments: &[Expression], span: Span) {
        if function == Function::Zip {
            return self.zip(arguments, span);
        }
        let source = self.open(&arguments[0], function == Function::Reversed);
        match function {
            Function::Any | Function::All => self.look_for(function == Function::Any, &source, &[], span),
            Function::Collect(collection) => self.collect(collection, &source, span),
            Function::Reversed => self.collect(Collection::List, &source, span),
            Function::Max | Function::Min => {
                self.literal(Value::Unset, span);
                let best = self.set_aside(span);
                self.for_each(&source, &[Op::KeepExtreme(function, best)], span);
                self.emit(Op::LoadExtreme(best), span);
            }
            Function::Sum => {
                match arguments.get(1) {
                    Some(start) => self.value(start),
                    None => self.literal(Value::Int(0), span),
                }
                self.for_each(&source, &[Op::Apply(Operator::Add)], span);
            }
            _ => {
                self.values(&arguments[1..]);
                self.collect(Collection::List, &source, span);
                if arguments.len() > 1 {
                    self.emit(Op::Exchange, span);
                }
                self.emit(Op::Function(function, arguments.len() as u32), span);
            }
        }
    }

    /// Stops at the first element that `test` turns into `wanted`, and gives that. Otherwise it gives the opposite.
    fn look_for(&mut self, wanted: bool, source: &Source<'_>, test: &[Op], span: Span) {
        let (start, at_end) = (self.here(), self.next(source));
        self.emit_all(test, span);
        self.emit(Op::JumpIf(!wanted, start), span);
        self.literal(Value::Bool(wanted), span);
        let found = self.forward(Op::Jump(LATER), span);
        self.land(at_end);
        self.literal(Value::Bool(!wanted), span);
        self.land(found);
    }

    /// `x in shared`, with `x` on the stack. An array is read up to the first match; a register is read once.
    pub(super) fn search_shared(&mut self, comparison: Comparison, shared: &Expression, span: Span) {
        let (wanted, rest) = (self.set_aside(span), self.temporary());
        self.value_or_array(shared, true);
        let is_array = self.forward(Op::JumpIfArray(LATER), span);
        self.emit_all(&[Op::Load(wanted), Op::Exchange, Op::Compare(comparison)], span);
        let to_end = self.forward(Op::Jump(LATER), span);
        self.land(is_array);
        self.emit(Op::Open { rest, is_reversed: false }, span);
        let source = Source::Elements { rest, is_shared: true, span: shared.span };
        self.look_for(true, &source, &[Op::Load(wanted), Op::Compare(Comparison::Equal)], span);
        if comparison == Comparison::NotIn {
            self.emit(Op::Not, span);
        }
        self.land(to_end);
    }

    /// It takes an element of each source in turn, until one is used up.
    fn zip(&mut self, arguments: &[Expression], span: Span) {
        let sources: Vec<Source<'_>> = arguments.iter().map(|argument| self.open(argument, false)).collect();
        self.emit(Op::Build(Collection::List, 0), span);
        let (rows, start, mut at_end) = (self.set_aside(span), self.here(), Vec::new());
        self.emit(Op::Build(Collection::Tuple, 0), span);
        let row = self.set_aside(span);
        for source in &sources {
            at_end.push(self.next(source));
            self.emit(Op::Collect(row), span);
        }
        self.emit_all(&[Op::Load(row), Op::Collect(rows), Op::Jump(start)], span);
        self.land_all(at_end);
        self.emit(Op::Load(rows), span);
    }
}
