//! What a process would do if it ran alone.

use desanon_core::{Id, Machine};

use super::execution::MAX_STEPS;
use super::system::{Step, System};

/// With this effort, a loop is found whose lap is as long as the longest schedule.
pub(crate) const LONGEST_SOLO: usize = 16 * MAX_STEPS;

pub(crate) enum Solo<M> {
    /// It is done without changing the memory.
    Finishes,
    /// It loops for ever without changing the memory. This is one state of the loop.
    Loops(M),
    MakesProgress,
    /// None of these within the effort that it was given.
    Undecided,
}

impl<M: Machine> Solo<M> {
    /// A change to the memory is always progress. `is_progress` may count some of the machine's states too.
    /// `effort` bounds the [cost](Machine::cost) of its steps.
    pub fn of(system: &System<M>, id: Id, effort: usize, is_progress: impl Fn(&M) -> bool) -> Self {
        let (mut machine, mut memory) = (system.process(id).clone(), system.memory().to_vec());
        // Brent's method: compare with a state that is saved at each power of two.
        let (mut saved, mut spent) = (machine.clone(), 0);
        for count in 1_usize.. {
            spent += machine.cost();
            if spent > effort {
                break;
            }
            let Some(step) = Step::take(system.permutations(), id, &mut machine, &mut memory) else {
                return Self::Finishes;
            };
            if step.changes_memory() || is_progress(&machine) {
                return Self::MakesProgress;
            } else if machine == saved {
                return Self::Loops(machine);
            } else if count.is_power_of_two() {
                saved = machine.clone();
            }
        }
        Self::Undecided
    }
}
