//! Counts local work, and ends it at the limits.

use crate::allowance;
use crate::limits::{MAX_TURNS, MAX_WORK, WORK_OF_A_STEP};
use crate::problem::{Fallible, problem};
use crate::value::Value;

/// What has been spent since the last step.
pub(crate) struct Effort {
    turns: usize,
    pub(super) work: usize,
    most_work: usize,
}

impl Effort {
    /// In steps of a built-in algorithm.
    pub fn cost(&self) -> usize {
        1 + self.work / WORK_OF_A_STEP
    }

    #[inline]
    pub(super) fn turn(&mut self) -> Fallible<()> {
        self.turns += 1;
        if self.turns > MAX_TURNS {
            let help = "to wait, read shared memory inside the loop: a local variable keeps the value that it was given";
            return Err(problem(
                "this loop takes no step, in more than 10,000 turns of loops and calls",
                help,
            ));
        } else if self.work > self.most_work {
            return Err(problem(
                "this loop takes no step, and has done too much work",
                "use smaller values, or fewer turns",
            ));
        }
        Ok(())
    }

    /// Most operations go through their operands about once.
    #[inline]
    pub(super) fn spend_on(&mut self, operands: &[Value]) {
        self.work += operands.iter().map(|operand| 1 + operand.size()).sum::<usize>();
    }
}

impl Default for Effort {
    fn default() -> Self {
        Self { turns: 0, work: 0, most_work: MAX_WORK.min(allowance::left().saturating_add(WORK_OF_A_STEP)) }
    }
}

impl Drop for Effort {
    fn drop(&mut self) {
        allowance::spend(self.work.saturating_sub(WORK_OF_A_STEP));
    }
}
