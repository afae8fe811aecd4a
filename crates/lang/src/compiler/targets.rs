//! What can be assigned to: variables, registers, elements, and several at once.

use super::emitter::{Compiler, root_variable};
use crate::bytecode::{Changing, Copying, Op, Slot};
use crate::syntax::{Expression, ExpressionKind, Meaning};
use crate::vocabulary::{Collection, Operator};

impl Compiler {
    /// Takes the value from the stack.
    pub(super) fn store(&mut self, target: &Expression) {
        let span = target.span;
        match (&target.kind, target.root_name().map(|name| name.meaning)) {
            (ExpressionKind::Display(_, parts), _) => {
                self.emit(Op::Unpack(parts.len() as u32), span);
                parts.iter().for_each(|part| self.store(part));
            }
            (_, Some(Meaning::Shared(_))) => {
                self.register(target);
                self.emit(Op::Write, span);
            }
            (_, Some(Meaning::Constant(global))) => self.emit(Op::Define(global as u32), span),
            (ExpressionKind::Name(_), Some(Meaning::Local(variable))) => {
                self.emit(Op::Store(variable as Slot), span)
            }
            (_, Some(Meaning::Local(variable))) => {
                let (variable, is_on_top) = (variable as Slot, false);
                let depth = self.indexes(variable, target, false);
                self.emit(Op::StoreElement { variable, depth, is_on_top }, span);
                self.note_change(variable);
            }
            _ => unreachable!("only these are assigned to"),
        }
    }

    /// Stores a value that comes from `source`, or if it is not `is_whole`, from an element of that.
    pub(super) fn store_from(&mut self, target: &Expression, source: &Expression, is_whole: bool) {
        self.store(target);
        if let (ExpressionKind::Name(_), Some(copy), Some(original)) =
            (&target.kind, root_variable(target), root_variable(source))
        {
            let is_whole = is_whole && source.path().1.is_empty();
            self.sharing.copies.push(Copying { position: self.last_position(), copy, original, is_whole });
        }
    }

    /// `target += value`: it finds the target, takes its value, evaluates, and stores.
    pub(super) fn update(&mut self, target: &Expression, operator: Operator, value: &Expression) {
        let (span, variable) = (target.span, root_variable(target));
        let store: &[Op] = match (variable, &target.kind) {
            (None, _) => {
                self.register(target);
                self.emit_all(&[Op::Duplicate, Op::Read { may_be_array: false }], span);
                &[Op::Exchange, Op::Write]
            }
            (Some(variable), ExpressionKind::Name(_)) => {
                self.emit(Op::Load(variable), span);
                &[Op::Store(variable)]
            }
            (Some(variable), _) => {
                let depth = self.indexes(variable, target, false);
                self.emit(Op::Peek { variable, depth }, span);
                &[Op::StoreElement { variable, depth, is_on_top: true }]
            }
        };
        self.value(value);
        self.emit(Op::Update(operator), span.to(value.span));
        self.emit_all(store, span);
        let is_with_a_collection = matches!(
            value.kind,
            ExpressionKind::Display(Collection::List | Collection::Set | Collection::Dict, _)
                | ExpressionKind::Comprehension(..)
        );
        if let Some(variable) = variable.filter(|_| is_with_a_collection || !target.path().1.is_empty()) {
            self.note_change(variable);
        }
    }

    fn note_change(&mut self, variable: Slot) {
        self.sharing.changes.push(Changing { position: self.last_position(), variable: Some(variable) });
    }

    /// Leaves the register that a shared variable or its element is, without reading it.
    pub(super) fn register(&mut self, shared: &Expression) {
        self.load(shared.root_name().expect("a shared variable"));
        for index in shared.path().1 {
            self.value(index);
            self.emit(Op::Index, shared.span);
        }
    }

    /// Leaves the indexes of `variable[i][j]…`, and tells how many there are. As in Python, a wrong one is a fault
    /// before anything later is evaluated, which may take steps.
    pub(super) fn indexes(&mut self, variable: Slot, element: &Expression, has_more_to_evaluate: bool) -> u8 {
        let indexes = element.path().1;
        for (depth, index) in (1..).zip(&indexes) {
            self.value(index);
            if has_more_to_evaluate || usize::from(depth) < indexes.len() {
                self.emit_all(&[Op::Peek { variable, depth }, Op::Pop], element.span);
            }
        }
        indexes.len() as u8
    }
}
