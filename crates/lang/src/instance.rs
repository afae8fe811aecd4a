//! What the processes of one run share: the program, and the values in its registers.

use std::sync::Arc;

use desanon_core::{Handle, Local, Table};

use crate::program::Program;
use crate::table::ValueTable;
use crate::value::Value;

/// One use of a program. Its processes share a table of values, so they can run on one memory.
#[derive(Clone, Debug)]
pub struct Instance(Arc<Shared>);

#[derive(Debug)]
struct Shared {
    program: Program,
    table: ValueTable,
}

pub(crate) fn stored(handle: Handle) -> desanon_core::Value {
    desanon_core::Value::Handle { label: None, handle }
}

impl Instance {
    /// In every instance of a program, the first values of its registers get the same handles.
    pub fn new(program: &Program) -> Self {
        let instance = Self(Arc::new(Shared { program: program.clone(), table: ValueTable::default() }));
        instance.initial_memory();
        instance
    }

    /// The program.
    pub fn program(&self) -> &Program {
        &self.0.program
    }

    /// The values that its processes have written.
    pub fn values(&self) -> &dyn Table {
        self.table()
    }

    /// What each of its registers holds at first.
    pub fn initial_memory(&self) -> Vec<desanon_core::Value> {
        let registers = self.program().globals.registers.iter();
        registers
            .map(|register| stored(self.table().handle(&register.initial).expect("64 values fit")))
            .collect()
    }

    /// A value that the program has written, as Python's `repr` spells it. `None` for anybody else's.
    pub fn spell(&self, value: desanon_core::Value) -> Option<String> {
        self.written(value).map(|value| value.to_string())
    }

    /// What a process gets if it reads `found` in the program's register number `k`.
    pub fn spell_read(&self, k: Local, found: desanon_core::Value) -> String {
        self.read(k, found).to_string()
    }

    /// Until the program has written a register, it reads as its first value.
    pub(crate) fn read(&self, k: Local, found: desanon_core::Value) -> Value {
        self.written(found).unwrap_or_else(|| self.program().globals.registers[k.index()].initial.clone())
    }

    fn written(&self, value: desanon_core::Value) -> Option<Value> {
        if let desanon_core::Value::Handle { handle, .. } = value { self.table().value(handle) } else { None }
    }

    pub(crate) fn table(&self) -> &ValueTable {
        &self.0.table
    }
}
