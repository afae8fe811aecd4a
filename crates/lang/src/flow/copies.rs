//! Warns of a change that Python would show through another name. Here values are copied, so it is lost.

use hashbrown::HashSet;

use crate::bytecode::{Bytecode, Changing, Op, Sharing, Slot};
use crate::problem::Problems;

/// The searches look at this many operations in all. Only a program that was made to be slow gets there.
const EFFORT: usize = 2_000_000;

pub(crate) fn warn_of_lost_changes(code: &Bytecode, sharing: &Sharing, warnings: &mut Problems) {
    let mut paths = Paths { code, sharing, effort: EFFORT };
    for change in &sharing.changes {
        if let Some((message, help)) = paths.loss(change).filter(|_| paths.effort > 0) {
            warnings.add(code.spans[change.position], &message, &help);
        }
    }
}

struct Paths<'a> {
    code: &'a Bytecode,
    sharing: &'a Sharing,
    effort: usize,
}

impl Paths<'_> {
    /// A message and its help.
    fn loss(&mut self, &Changing { position, variable }: &Changing) -> Option<(String, String)> {
        let is_for_its_result = self.is_for_its_result(position);
        let Some(variable) = variable else {
            let help = "give the value a name, change that, and put it back";
            return (!is_for_its_result)
                .then(|| ("this changes a copy, which is then dropped".to_owned(), help.to_owned()));
        };
        let function = self.code.function_at(position);
        let name = &function.variables[variable as usize];
        let is_argument = (variable as usize) < function.parameters
            && self.keeps(function.ops.start, position, [variable; 2]);
        let is_unread = !is_for_its_result && !self.is_read_after(position, variable, false);
        if is_argument && (is_unread || self.is_read_by_a_caller(function.ops.start, variable)) {
            let help = format!("a call copies its arguments: return `{name}`, and let the caller assign it");
            Some((format!("the caller will not see this change to `{name}`"), help))
        } else if let Some(other) = self.other_name(position, variable) {
            let other = &function.variables[other as usize];
            let help = "an assignment copies: make the change through the name that is read, or assign the result back";
            Some((format!("this changes `{name}`, but not `{other}`"), help.to_owned()))
        } else {
            let help = format!("`{name}` is a copy of its own: write it back, or return it");
            is_unread.then(|| (format!("nothing reads `{name}` after this change"), help))
        }
    }

    /// Such as `x = items.pop()`.
    fn is_for_its_result(&self, position: usize) -> bool {
        matches!(self.code.ops[position], Op::Change { .. } | Op::Method(..))
            && self.code.ops[position + 1] != Op::Pop
    }

    fn is_read_by_a_caller(&mut self, function_start: usize, parameter: Slot) -> bool {
        let (code, sharing) = (self.code, self.sharing);
        sharing.arguments.iter().any(|passing| {
            code.functions[passing.function].ops.start == function_start
                && passing.parameter == parameter
                && self.is_read_after(passing.position, passing.original, true)
        })
    }

    /// A variable that in Python would share the value which changes at `position`, and that is read later.
    fn other_name(&mut self, position: usize, variable: Slot) -> Option<Slot> {
        let (function, sharing) = (self.code.function_at(position), self.sharing);
        sharing
            .copies
            .iter()
            .filter(|it| function.ops.contains(&it.position) && it.copy != it.original)
            .find_map(|it| {
                let other = if it.copy == variable {
                    it.original
                } else {
                    (it.original == variable && it.is_whole).then_some(it.copy)?
                };
                (self.keeps(it.position + 1, position, [variable, other])
                    && self.is_read_after(position, other, true))
                .then_some(other)
            })
    }

    /// Whether some path leads from `start` to `end` without assigning to these variables.
    fn keeps(&mut self, start: usize, end: usize, variables: [Slot; 2]) -> bool {
        self.reaches(start, &|position, _| position == end, &|op| {
            op.overwrites().is_some_and(|slot| variables.contains(&slot))
        })
    }

    /// A change in place does not count as a read. It may be the one that writes the value back, and so end the search.
    fn is_read_after(&mut self, position: usize, variable: Slot, ends_at_a_change: bool) -> bool {
        let ops = &self.code.ops;
        let is_read = |position: usize, op: Op| match op {
            Op::Peek { .. } | Op::StoreElement { .. } => false,
            Op::Change { variable: changed, .. } => changed == variable && ops[position + 1] != Op::Pop,
            _ => op.needs().contains(&Some(variable)),
        };
        let is_end =
            |op: Op| op.overwrites() == Some(variable) || ends_at_a_change && op.changes() == Some(variable);
        self.reaches(position + 1, &is_read, &is_end)
    }

    fn reaches(
        &mut self,
        start: usize,
        is_goal: &dyn Fn(usize, Op) -> bool,
        is_end: &dyn Fn(Op) -> bool,
    ) -> bool {
        let (mut seen, mut unvisited) = (HashSet::new(), vec![start]);
        while let Some(position) = unvisited.pop().filter(|_| self.effort > 0) {
            self.effort -= 1;
            let op = self.code.ops[position];
            if is_goal(position, op) {
                return true;
            } else if !is_end(op) && seen.insert(position) {
                unvisited.extend(op.successors(position));
            }
        }
        false
    }
}
