//! Where the compiler puts its operations.

use crate::bytecode::{Bytecode, Op, Position, Sharing, Slot};
use crate::problem::Span;
use crate::syntax::{Expression, Meaning};
use crate::value::Value;

#[derive(Default)]
pub(super) struct Compiler {
    pub code: Bytecode,
    pub sharing: Sharing,
    /// The function's slots that are taken now, and the most that ever were.
    pub slots_in_use: Slot,
    pub most_slots: Slot,
    /// From the outermost.
    pub loops: Vec<Loop>,
    pub is_anonymous: bool,
}

pub(super) struct Loop {
    pub start: Position,
    pub breaks: Vec<Forward>,
}

/// A jump whose target is yet to come.
#[must_use]
pub(super) struct Forward(usize);

/// The target of such a jump, until it is known.
pub(super) const LATER: Position = Position::MAX;

impl Compiler {
    pub fn here(&self) -> Position {
        self.code.ops.len() as Position
    }

    pub fn last_position(&self) -> usize {
        self.code.ops.len() - 1
    }

    pub fn emit(&mut self, op: Op, span: Span) {
        self.code.ops.push(op);
        self.code.spans.push(span);
    }

    pub fn emit_all(&mut self, ops: &[Op], span: Span) {
        ops.iter().for_each(|op| self.emit(*op, span));
    }

    pub fn literal(&mut self, value: Value, span: Span) {
        self.emit(Op::Literal(self.code.literals.len() as u32), span);
        self.code.literals.push(value);
    }

    pub fn forward(&mut self, jump: Op, span: Span) -> Forward {
        self.emit(jump, span);
        Forward(self.last_position())
    }

    /// Makes the jump lead to the next operation.
    pub fn land(&mut self, Forward(position): Forward) {
        let here = self.here();
        *self.code.ops[position].target_mut().expect("a jump") = here;
    }

    pub fn land_all(&mut self, jumps: Vec<Forward>) {
        jumps.into_iter().for_each(|jump| self.land(jump));
    }

    /// It is free again once the expression or statement that is being compiled has ended.
    pub fn temporary(&mut self) -> Slot {
        self.slots_in_use += 1;
        self.most_slots = self.most_slots.max(self.slots_in_use);
        self.slots_in_use - 1
    }

    /// Moves the top of the stack into a new temporary.
    pub fn set_aside(&mut self, span: Span) -> Slot {
        let slot = self.temporary();
        self.emit(Op::Store(slot), span);
        slot
    }
}

/// The local variable that `expression` is, or is an element of.
pub(super) fn root_variable(expression: &Expression) -> Option<Slot> {
    if let Meaning::Local(slot) = expression.root_name()?.meaning { Some(slot as Slot) } else { None }
}
