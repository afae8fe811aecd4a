//! Functions and their statements. A statement leaves the stack as it found it.

use super::emitter::{Compiler, Forward, LATER, Loop, root_variable};
use crate::bytecode::{Bytecode, CompiledFunction, Op, Position, Sharing, Slot};
use crate::checks::{Checked, CheckedFunction};
use crate::problem::Span;
use crate::syntax::{Expression, ExpressionKind, Meaning, Name, Statement, StatementKind};
use crate::value::Value;
use crate::vocabulary::{BuiltIn, Collection};

pub(crate) fn compile(checked: &Checked) -> (Bytecode, Sharing) {
    let mut compiler = Compiler { is_anonymous: checked.traits.is_anonymous, ..Compiler::default() };
    compiler.code.globals = checked.globals.clone();
    checked.functions.iter().for_each(|function| compiler.function(function));
    (compiler.code, compiler.sharing)
}

impl Compiler {
    fn function(&mut self, CheckedFunction { span, parameters, variables, body }: &CheckedFunction) {
        let start = self.code.ops.len();
        (self.slots_in_use, self.most_slots) = (variables.len() as Slot, variables.len() as Slot);
        self.block(body);
        self.literal(Value::None, *span);
        self.emit(Op::Return, *span);
        let (ops, slots) = (start..self.code.ops.len(), self.most_slots as usize);
        self.code.functions.push(CompiledFunction {
            ops,
            parameters: *parameters,
            slots,
            variables: variables.clone(),
        });
    }

    fn block(&mut self, statements: &[Statement]) {
        let slots_in_use = self.slots_in_use;
        for statement in statements {
            self.statement(statement);
            self.slots_in_use = slots_in_use;
        }
    }

    fn statement(&mut self, Statement { kind, span }: &Statement) {
        let span = *span;
        match kind {
            StatementKind::Assign { targets, value } => self.assign(targets, value),
            StatementKind::Update { target, operator, value } => self.update(target, *operator, value),
            StatementKind::Evaluate(expression) => {
                self.value(expression);
                self.emit(Op::Pop, span);
            }
            StatementKind::If { branches, otherwise } => self.branches(branches, otherwise),
            StatementKind::While { condition, body, otherwise } => {
                let start = self.here();
                let at_end = (!condition.is_always_true()).then(|| self.unless(condition));
                self.emit(Op::Turn, span);
                self.rest_of_loop(start, at_end, body, otherwise, span);
            }
            StatementKind::For { target, source, body, otherwise } => {
                self.for_loop(target, source, body, otherwise, span)
            }
            StatementKind::Break => {
                let jump = self.forward(Op::Jump(LATER), span);
                self.loops.last_mut().expect("a loop").breaks.push(jump);
            }
            StatementKind::Continue => self.emit(Op::Jump(self.loops.last().expect("a loop").start), span),
            StatementKind::Return(value) => {
                self.value_or_none(value.as_ref(), span);
                self.emit(Op::Return, span);
            }
            StatementKind::Assert { condition, message } => {
                self.value(condition);
                let holds = self.forward(Op::JumpIf(true, LATER), span);
                self.value_or_none(message.as_ref(), span);
                self.emit(Op::Fail, condition.span);
                self.land(holds);
            }
            StatementKind::Pass | StatementKind::Global(_) | StatementKind::Define(_) => {}
        }
    }

    fn value_or_none(&mut self, expression: Option<&Expression>, span: Span) {
        match expression {
            Some(expression) => self.value(expression),
            None => self.literal(Value::None, span),
        }
    }

    fn unless(&mut self, condition: &Expression) -> Forward {
        self.value(condition);
        self.forward(Op::JumpIf(false, LATER), condition.span)
    }

    fn assign(&mut self, targets: &[Expression], value: &Expression) {
        match (targets, &value.kind) {
            (
                [target],
                ExpressionKind::Call(Name { meaning: Meaning::BuiltIn(BuiltIn::Shared), .. }, arguments),
            ) => {
                let Some(Name { meaning: Meaning::Shared(global), .. }) = target.root_name() else {
                    unreachable!("a declaration")
                };
                self.values(arguments);
                return self.emit(Op::Declare(*global as u32), value.span);
            }
            ([Expression { kind: ExpressionKind::Display(..), .. }], _) if value.is_shared() => {
                let source = self.open(value, false);
                self.collect(Collection::List, &source, value.span);
            }
            _ => self.value(value),
        }
        for (position, target) in targets.iter().enumerate() {
            if position + 1 < targets.len() {
                self.emit(Op::Duplicate, target.span);
            }
            // In `a = b = []`, Python's two names share the list.
            self.store_from(target, position.checked_sub(1).map_or(value, |earlier| &targets[earlier]), true);
        }
    }

    fn branches(&mut self, branches: &[(Expression, Vec<Statement>)], otherwise: &[Statement]) {
        let mut to_end = Vec::new();
        for (condition, block) in branches {
            let to_next = self.unless(condition);
            self.block(block);
            to_end.push(self.forward(Op::Jump(LATER), condition.span));
            self.land(to_next);
        }
        self.block(otherwise);
        self.land_all(to_end);
    }

    fn for_loop(
        &mut self,
        target: &Expression,
        source: &Expression,
        body: &[Statement],
        otherwise: &[Statement],
        span: Span,
    ) {
        let opened = self.open(source, false);
        let (start, at_end) = (self.here(), self.next(&opened));
        self.store_from(target, source, false);
        self.rest_of_loop(start, Some(at_end), body, otherwise, span);
        if let (ExpressionKind::Name(_), Some(variable)) = (&source.kind, root_variable(source)) {
            self.follow_changes(start as usize, variable);
        }
    }

    /// In Python, a loop sees the changes that its body makes to its list. One that gives the name another value goes on
    /// through the old one.
    fn follow_changes(&mut self, start: usize, variable: Slot) {
        let Op::Next { rest, end } = self.code.ops[start] else { return };
        let body = &self.code.ops[start..end as usize];
        if body.iter().any(|op| op.changes() == Some(variable)) && !body.contains(&Op::Store(variable)) {
            self.code.ops[start - 1] = Op::OpenChanging { rest };
            self.code.ops[start] = Op::NextChanging { rest, variable, end };
        }
    }

    fn rest_of_loop(
        &mut self,
        start: Position,
        at_end: Option<Forward>,
        body: &[Statement],
        otherwise: &[Statement],
        span: Span,
    ) {
        self.loops.push(Loop { start, breaks: Vec::new() });
        self.block(body);
        self.emit(Op::Jump(start), span);
        let breaks = self.loops.pop().expect("this loop").breaks;
        at_end.into_iter().for_each(|jump| self.land(jump));
        self.block(otherwise);
        self.land_all(breaks);
    }
}
