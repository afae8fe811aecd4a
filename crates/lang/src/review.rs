//! What a search has shown of a program, besides its verdicts.

use desanon_core::Local;

use crate::bytecode::Op;
use crate::diagnostic::Diagnostic;
use crate::machine::{Request, Thread};
use crate::problem::problem;
use crate::process::Process;
use crate::program::Program;
use crate::value::Value;

/// A variable grows if it has set a record in each of these parts of the search, which end at these sixteenths.
const PARTS: [usize; 4] = [1, 4, 8, 16];
/// The most variables that are named as growing.
const MOST_NAMED: usize = 2;

/// The largest magnitude that a variable has had in each part.
struct Records<'a> {
    name: &'a str,
    is_shared: bool,
    largest: [usize; PARTS.len()],
    /// Where it has had the largest of all.
    position: usize,
}

impl Program {
    /// A warning for each `critical()` before which none of these states stands. They are all that a search has found.
    pub fn unreached_sections<'a>(&self, states: impl Iterator<Item = &'a Process>) -> Vec<Diagnostic> {
        let (compiled, ops) = (self.compiled(), &self.compiled().bytecode.ops);
        let mut is_reached = vec![false; ops.len()];
        states.filter_map(Process::thread).for_each(|thread| is_reached[thread.position()] = true);
        let warning = problem(
            "no schedule reaches this critical section",
            "so that no two are in it says nothing: look at the code before it",
        );
        let unreached =
            (0..ops.len()).filter(|position| ops[*position] == Op::Critical && !is_reached[*position]);
        unreached.map(|position| compiled.diagnostic(position, (*warning).clone())).collect()
    }

    /// A warning for a variable that grew all through a search which did not end. `states` has a list for each
    /// process, in the order in which they were found.
    pub fn growing_variables(&self, states: &[Vec<&Process>]) -> Vec<Diagnostic> {
        let mut all: Vec<Records<'_>> = Vec::new();
        for (found, process) in
            states.iter().flat_map(|list| list.iter().enumerate().map(|(at, it)| (16 * at / list.len(), it)))
        {
            let part = PARTS.partition_point(|end| *end <= found);
            let locals = process.named_values().map(|(name, value)| (name, value, false));
            for (name, value, is_shared) in
                locals.chain(self.pending_write(process).map(|(name, value)| (name, value, true)))
            {
                let known = all.iter().position(|it| (it.name, it.is_shared) == (name, is_shared));
                let records = match known {
                    Some(known) => &mut all[known],
                    None => all.push_mut(Records { name, is_shared, largest: [0; PARTS.len()], position: 0 }),
                };
                if records.largest.iter().all(|largest| *largest < value.magnitude()) {
                    records.position = process.thread().map_or(0, Thread::position);
                }
                records.largest[part] = records.largest[part].max(value.magnitude());
            }
        }
        // Indexes and levels also grow at first, up to about n or m.
        let small = self.n().max(if self.code().traits().is_anonymous { self.m() } else { 0 }) + 1;
        all.retain(|it| {
            it.largest.is_sorted()
                && it.largest[0] < it.largest[1]
                && it.largest[1] < it.largest[3]
                && it.largest[3] > small
        });
        // A local variable that grows beside a shared one is most often a copy of it.
        let has_shared = all.iter().any(|records| records.is_shared);
        all.iter()
            .filter(|it| it.is_shared == has_shared)
            .take(MOST_NAMED)
            .map(|it| self.growth(it))
            .collect()
    }

    /// The shared variable to which `process` is about to write, and the value.
    fn pending_write<'a>(&'a self, process: &'a Process) -> Option<(&'a str, &'a Value)> {
        let name = |k: Local| self.register_name(k).and_then(|name| name.split('[').next()).unwrap_or("");
        match process.request()? {
            Request::Write(register, value) | Request::Cas { register, new: value, .. } => {
                Some((name(register), value))
            }
            _ => None,
        }
    }

    fn growth(&self, records: &Records<'_>) -> Diagnostic {
        let what = if records.name.is_empty() {
            "the value that is written here".to_owned()
        } else {
            format!("`{}`", records.name)
        };
        let message = format!(
            "{what} kept growing, up to {}; if nothing bounds it, no search can end",
            records.largest[PARTS.len() - 1]
        );
        let help = "bound it: take a fixed number of rounds, with `for _ in range(2):` in place of `while True:`, or let it wrap with `%`";
        self.compiled().diagnostic(records.position, *problem(&message, help))
    }
}
