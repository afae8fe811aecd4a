//! Expressions. Each leaves one value on the stack.

use super::emitter::{Compiler, LATER, root_variable};
use crate::bytecode::{Changing, Op, Passing, Slot};
use crate::problem::Span;
use crate::syntax::{Expression, ExpressionKind, Meaning, Name};
use crate::value::Value;
use crate::vocabulary::{BuiltIn, Comparison, Function, Method};

impl Compiler {
    pub(super) fn value(&mut self, expression: &Expression) {
        self.value_or_array(expression, false);
    }

    pub(super) fn values(&mut self, expressions: &[Expression]) {
        expressions.iter().for_each(|expression| self.value(expression));
    }

    /// A register is read. A shared array is left as it is, if it `may_be_array`.
    pub(super) fn value_or_array(&mut self, expression: &Expression, may_be_array: bool) {
        let slots_in_use = self.slots_in_use;
        self.unread(expression);
        if expression.is_shared() {
            self.emit(Op::Read { may_be_array }, expression.span);
        }
        self.slots_in_use = slots_in_use;
    }

    fn unread(&mut self, Expression { kind, span }: &Expression) {
        let span = *span;
        match kind {
            ExpressionKind::None => self.literal(Value::None, span),
            ExpressionKind::Bool(truth) => self.literal(Value::Bool(*truth), span),
            ExpressionKind::Int(number) => self.literal(Value::Int(*number), span),
            ExpressionKind::String(text) => self.literal(Value::string(text.clone()), span),
            ExpressionKind::Name(name) => self.load(name),
            ExpressionKind::Display(collection, items) => {
                self.values(items);
                self.emit(Op::Build(*collection, items.len() as u32), span);
            }
            ExpressionKind::Comprehension(collection, generator) => {
                self.comprehension(*collection, generator, span)
            }
            ExpressionKind::Generator(_) => {
                unreachable!("only a function that goes through it has a generator")
            }
            ExpressionKind::Negate(operand) | ExpressionKind::Not(operand) => {
                self.value(operand);
                self.emit(if matches!(kind, ExpressionKind::Not(_)) { Op::Not } else { Op::Negate }, span);
            }
            ExpressionKind::Arithmetic(first, rest) => {
                self.value(first);
                for (operator, operand) in rest {
                    self.value(operand);
                    self.emit(Op::Apply(*operator), span.to(operand.span));
                }
            }
            ExpressionKind::Compare(first, rest) => self.comparisons(first, rest, span),
            ExpressionKind::And(operands) => self.until_one_is(false, operands),
            ExpressionKind::Or(operands) => self.until_one_is(true, operands),
            ExpressionKind::IfElse { condition, then, otherwise } => {
                self.value(condition);
                let to_otherwise = self.forward(Op::JumpIf(false, LATER), span);
                self.value(then);
                let to_end = self.forward(Op::Jump(LATER), span);
                self.land(to_otherwise);
                self.value(otherwise);
                self.land(to_end);
            }
            ExpressionKind::Index(container, index) => {
                self.value_or_array(container, true);
                self.value(index);
                self.emit(Op::Index, span);
            }
            ExpressionKind::Slice(container, bounds) => {
                self.value(container);
                self.values(&**bounds);
                self.emit(Op::Slice, span);
            }
            ExpressionKind::Call(name, arguments) => self.call(name, arguments, span),
            ExpressionKind::Method(receiver, method, arguments) => {
                self.method(receiver, *method, arguments, span)
            }
        }
    }

    pub(super) fn load(&mut self, name: &Name) {
        match name.meaning {
            Meaning::Local(slot) => self.emit(Op::Load(slot as Slot), name.span),
            Meaning::Constant(global) | Meaning::Shared(global) => {
                self.emit(Op::LoadGlobal(global as u32), name.span)
            }
            _ => unreachable!("only a variable is a value"),
        }
    }

    /// `and` or `or`.
    fn until_one_is(&mut self, truth: bool, operands: &[Expression]) {
        let mut to_end = Vec::new();
        for (position, operand) in operands.iter().enumerate() {
            self.value(operand);
            if position + 1 < operands.len() {
                to_end.push(self.forward(Op::JumpKeepingIf(truth, LATER), operand.span));
            }
        }
        self.land_all(to_end);
    }

    /// In `a < b < c`, `b` is evaluated once, and `c` only if `a < b`.
    fn comparisons(&mut self, first: &Expression, rest: &[(Comparison, Expression)], span: Span) {
        self.value(first);
        if let [(comparison @ (Comparison::In | Comparison::NotIn), container)] = rest
            && container.is_shared()
        {
            return self.search_shared(*comparison, container, span);
        }
        let ((last_comparison, last), middle) = rest.split_last().expect("a comparison");
        let mut on_false = Vec::new();
        for (comparison, operand) in middle {
            self.value(operand);
            self.emit_all(&[Op::Duplicate, Op::Bury, Op::Compare(*comparison)], span);
            on_false.push(self.forward(Op::JumpKeepingIf(false, LATER), span));
        }
        self.value(last);
        self.emit(Op::Compare(*last_comparison), span);
        if !on_false.is_empty() {
            let to_end = self.forward(Op::Jump(LATER), span);
            self.land_all(on_false);
            self.emit_all(&[Op::Exchange, Op::Pop], span);
            self.land(to_end);
        }
    }

    fn call(&mut self, name: &Name, arguments: &[Expression], span: Span) {
        match name.meaning {
            Meaning::Defined(function) => {
                self.values(arguments);
                self.emit(Op::Call(function as u32), span);
                let position = self.last_position();
                for (parameter, argument) in (0..).zip(arguments) {
                    let passing = root_variable(argument).map(|original| Passing {
                        position,
                        original,
                        function,
                        parameter,
                    });
                    self.sharing.arguments.extend(passing);
                }
            }
            Meaning::BuiltIn(BuiltIn::Plain(function)) => self.plain_call(function, arguments, span),
            Meaning::BuiltIn(built_in) => self.step(built_in, arguments, span),
            _ => unreachable!("only a function is called"),
        }
    }

    fn plain_call(&mut self, function: Function, arguments: &[Expression], span: Span) {
        let is_lazy = |(position, argument): (usize, &Expression)| {
            argument.is_lazy() && function.goes_through(position, arguments.len())
        };
        if arguments.iter().enumerate().any(is_lazy) {
            return self.call_as_a_loop(function, arguments, span);
        }
        arguments.iter().for_each(|argument| self.value_or_array(argument, function == Function::Len));
        self.emit(Op::Function(function, arguments.len() as u32), span);
    }

    fn step(&mut self, built_in: BuiltIn, arguments: &[Expression], span: Span) {
        match (built_in, arguments) {
            (BuiltIn::Read | BuiltIn::Write | BuiltIn::Cas, [register, values @ ..]) => {
                if self.is_anonymous {
                    self.value(register);
                    self.emit(Op::OwnRegister, register.span);
                } else {
                    self.register(register);
                }
                self.values(values);
            }
            _ => self.values(arguments),
        }
        let (ops, gives_none): (&[Op], bool) = match built_in {
            BuiltIn::Read => (&[Op::Read { may_be_array: false }], false),
            BuiltIn::Cas => (&[Op::Cas], false),
            BuiltIn::Snapshot => (&[Op::Snapshot], false),
            BuiltIn::Write => (&[Op::Exchange, Op::Write], true),
            BuiltIn::Adopt => (&[Op::Adopt], true),
            BuiltIn::Critical => (&[Op::Critical], true),
            BuiltIn::Noncritical => (&[Op::Noncritical], true),
            BuiltIn::Plain(_) | BuiltIn::Require | BuiltIn::Shared => unreachable!("these are no steps"),
        };
        self.emit_all(ops, span);
        if gives_none {
            self.literal(Value::None, span);
        }
    }

    fn method(&mut self, receiver: &Expression, method: Method, arguments: &[Expression], span: Span) {
        let variable = root_variable(receiver).filter(|_| method.changes_in_place());
        if let Some(variable) = variable {
            let depth = self.indexes(variable, receiver, !arguments.is_empty());
            self.values(arguments);
            self.emit(Op::Change { variable, depth, method, arguments: arguments.len() as u8 }, span);
        } else {
            self.value(receiver);
            self.values(arguments);
            self.emit(Op::Method(method, arguments.len() as u32), span);
        }
        if method.changes_in_place() {
            self.sharing.changes.push(Changing { position: self.last_position(), variable });
        }
    }
}
