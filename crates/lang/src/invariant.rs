//! The program's own claim about every state.

use desanon_core::Local;

use crate::fault::Fault;
use crate::instance::Instance;
use crate::machine::{Effort, Request, Thread};
use crate::problem::Fallible;
use crate::process::Process;
use crate::value::{Value, build};
use crate::vocabulary::Collection;

/// How a state breaks the program's `invariant`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Breach {
    /// The function returned something false on this line.
    False {
        /// Of the `return`.
        line: usize,
        /// Its argument, as Python spells it.
        results: String,
    },
    /// It met a fault.
    Fault(Box<Fault>),
}

impl Instance {
    /// Calls `invariant`, if there is one. `processes` are from p1 on, and `memory` tells what register number k holds.
    pub fn check_invariant<'a>(
        &self,
        processes: impl Iterator<Item = &'a Process>,
        memory: &dyn Fn(Local) -> desanon_core::Value,
    ) -> Result<(), Breach> {
        let compiled = self.program().compiled();
        let Some(invariant) = compiled.invariant else { return Ok(()) };
        let results = build(Collection::List, processes.filter_map(Process::result).cloned().collect());
        let argument = results.clone().unwrap_or(Value::None);
        let mut thread = Thread::new(&compiled.bytecode, invariant, Some(argument.clone()));
        match results.and_then(|_| self.evaluate(&mut thread, memory)) {
            Ok(true) => Ok(()),
            Ok(false) => {
                Err(Breach::False { line: compiled.line(thread.position()), results: argument.brief() })
            }
            Err(problem) => Err(Breach::Fault(Box::new(Fault::new(compiled, &thread, *problem)))),
        }
    }

    fn evaluate(&self, thread: &mut Thread, memory: &dyn Fn(Local) -> desanon_core::Value) -> Fallible<bool> {
        let (code, mut effort) = (&self.program().compiled().bytecode, Effort::default());
        loop {
            thread.run(code, &self.program().globals, &mut effort)?;
            match thread.request(code) {
                Request::Read(k) => thread.answer(code, Some(self.read(k, memory(k)))),
                Request::Return(result) => return Ok(result.is_true()),
                _ => unreachable!("an invariant only reads"),
            }
        }
    }
}
