//! Where a process stands in its program, and what it holds.

use desanon_core::Local;

use crate::bytecode::{Bytecode, Op};
use crate::flow::Liveness;
use crate::value::Value;

/// For each call, the stack has a `Caller`, the function's slots, and its operands. The outermost has no `Caller`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Thread {
    /// Of the operation that runs next, or that has failed.
    pub(super) position: usize,
    /// Where the slots of the innermost function start.
    pub(super) base: usize,
    pub(super) stack: Vec<Value>,
}

/// What a thread that has stopped needs.
#[derive(Clone, Copy)]
pub(crate) enum Request<'a> {
    Read(Local),
    Write(Local, &'a Value),
    Cas { register: Local, old: &'a Value, new: &'a Value },
    Snapshot,
    Critical,
    Noncritical,
    Adopt(&'a Value),
    Define(usize, &'a Value),
    Declare(usize, &'a Value),
    Return(&'a Value),
}

impl Thread {
    /// Before the first operation of a function that takes one argument, or none.
    pub fn new(code: &Bytecode, function: usize, argument: Option<Value>) -> Self {
        let (function, mut stack) = (&code.functions[function], Vec::from_iter(argument));
        stack.resize(function.slots, Value::Unset);
        Self { position: function.ops.start, base: 0, stack }
    }

    pub fn position(&self) -> usize {
        self.position
    }

    /// Once it has stopped.
    pub fn request(&self, code: &Bytecode) -> Request<'_> {
        match (code.ops[self.position], self.stack.as_slice()) {
            (Op::Read { .. }, [.., Value::Register(register)]) => Request::Read(*register),
            (Op::Write, [.., value, Value::Register(register)]) => Request::Write(*register, value),
            (Op::Cas, [.., Value::Register(register), old, new]) => {
                Request::Cas { register: *register, old, new }
            }
            (Op::Snapshot, _) => Request::Snapshot,
            (Op::Critical, _) => Request::Critical,
            (Op::Noncritical, _) => Request::Noncritical,
            (Op::Adopt, [.., map]) => Request::Adopt(map),
            (Op::Define(global), [.., value]) => Request::Define(global as usize, value),
            (Op::Declare(global), [.., value]) => Request::Declare(global as usize, value),
            (Op::Return, [.., result]) => Request::Return(result),
            _ => unreachable!("a thread stops only for a request"),
        }
    }

    /// Ends the request. A read, a snapshot and `cas` have an answer.
    pub fn answer(&mut self, code: &Bytecode, answer: Option<Value>) {
        let operands = match code.ops[self.position] {
            Op::Snapshot | Op::Critical | Op::Noncritical => 0,
            Op::Write => 2,
            Op::Cas => 3,
            _ => 1,
        };
        self.stack.truncate(self.stack.len() - operands);
        self.stack.extend(answer);
        self.position += 1;
    }

    /// The position and the base of each call, from the innermost.
    pub fn calls(&self) -> impl Iterator<Item = (usize, usize)> {
        std::iter::successors(Some((self.position, self.base)), |(_, base)| self.caller(*base))
    }

    pub(super) fn caller(&self, base: usize) -> Option<(usize, usize)> {
        let Value::Caller { position, base } = self.stack[base.checked_sub(1)?] else { return None };
        Some((position as usize, base as usize))
    }

    pub fn clear_dead_variables(&mut self, liveness: &Liveness) {
        let mut call = Some((self.position, self.base));
        while let Some((position, base)) = call {
            liveness.dead_slots(position).for_each(|slot| self.stack[base + slot] = Value::Unset);
            call = self.caller(base);
        }
    }

    /// The named variables of one of its [`calls`](Self::calls) that have a value.
    pub fn variables<'a>(
        &'a self,
        code: &'a Bytecode,
        (position, base): (usize, usize),
    ) -> impl Iterator<Item = (&'a str, &'a Value)> {
        let names = code.function_at(position).variables.iter().map(String::as_str);
        names.zip(&self.stack[base..]).filter(|(_, value)| **value != Value::Unset)
    }

    pub fn heap_bytes(&self) -> usize {
        self.stack.capacity() * size_of::<Value>() + self.stack.iter().map(Value::heap_bytes).sum::<usize>()
    }

    /// After the request to return.
    pub fn into_result(mut self) -> Value {
        self.stack.pop().unwrap_or_default()
    }
}
