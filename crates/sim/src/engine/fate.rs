//! Whether a run can still finish, or enter a critical section. It is decided by exploring the states ahead.

use desanon_core::{Access, Id, Machine};
use hashbrown::HashSet;

use super::description::Described;
use super::execution::Execution;
use super::property::Property;
use super::random::Random;
use super::solo::Solo;
use super::system::System;

/// The shortcut before the exploration takes at most this many steps.
const MAX_BURST_STEPS: usize = 10_000;
/// With no effort to spend, a process still runs alone for this long. That settles every built-in algorithm.
const LEAST_SOLO_STEPS: usize = 1 << 12;
/// A state counts once more for each this many bytes that its machines hold on the heap.
const HEAP_BYTES_OF_A_STATE: usize = 1024;
/// And for each this much that a step from it costs.
const COST_OF_A_STATE: usize = 16;

/// What a run should still be able to reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// The end; or, for machines that repeat, their critical section, by anyone.
    End,
    /// The repeated critical section, by this process.
    Entry(Id),
}

/// What is known of a run's future.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fate {
    /// Some schedule reaches the target.
    Open,
    /// Proved: no schedule reaches it, and the memory will never change again.
    Stuck,
    /// Proved: no schedule reaches it, though there may be more writes.
    Doomed,
    /// The exploration was cut short.
    Unknown,
}

impl Target {
    fn is_met<M: Machine>(self, system: &System<M>) -> bool {
        system.is_finished() || system.running().any(|id| self.is_met_by(id, system.process(id)))
    }

    fn is_met_by<M: Machine>(self, id: Id, machine: &M) -> bool {
        (self == Self::End || self == Self::Entry(id))
            && machine.repeats().is_some_and(|section| machine.access() == Some(Access::Critical(section)))
    }
}

impl Fate {
    /// Explores from `system`. The time is about that of `effort` steps, and memory is bounded likewise.
    pub fn of<M: Machine>(system: &System<M>, target: Target, effort: usize) -> Self {
        // A program can repeat, and promise no entry. Then there is nothing that it could fail to reach.
        let is_aimless =
            system.processes()[0].repeats().is_some() && !system.liveness().contains(Property::Progress);
        if is_aimless || target.is_met(system) {
            Self::Open
        } else if is_stuck(system, target, effort) {
            Self::Stuck
        } else if is_reached_by_bursts(system, target, (effort / 2).min(MAX_BURST_STEPS)) {
            Self::Open
        } else {
            explore(system, target, effort / system.processes().len().pow(2).max(1))
        }
    }

    /// Whether it is proved that the run has hung.
    pub fn is_hung(self) -> bool {
        matches!(self, Self::Stuck | Self::Doomed)
    }

    /// The step of `execution` that doomed it, given that it is hung after `steps` steps. `None` unless both
    /// sides are proved: the target could be reached before that step, and cannot after it.
    pub fn dooming_step<M: Described>(
        execution: &Execution<M>,
        steps: usize,
        target: Target,
        effort: usize,
    ) -> Option<usize> {
        let fate = |steps| Self::of(execution.frame(steps).system(), target, effort);
        let (mut low, mut high) = (0, steps);
        while low < high {
            let middle = (low + high) / 2;
            if fate(middle).is_hung() { high = middle } else { low = middle + 1 }
        }
        (high == 0 || fate(high - 1) == Self::Open).then_some(high)
    }
}

/// If nobody, running alone, ever changes the memory, then no interleaving does, and each process's solo run
/// is its whole future. That settles the common hangs at any size.
pub(crate) fn is_stuck<M: Machine>(system: &System<M>, target: Target, effort: usize) -> bool {
    let (mut undecided, mut somebody_loops) = (Vec::from_iter(system.running()), false);
    // All get a few steps before any gets many, so that one which counts for ever does not hide one which soon writes.
    let most_steps = effort.max(LEAST_SOLO_STEPS);
    for steps in [most_steps / 4096, most_steps / 64, most_steps] {
        for id in std::mem::take(&mut undecided) {
            match Solo::of(system, id, steps, |machine| target.is_met_by(id, machine)) {
                Solo::Finishes => {}
                Solo::Loops(_) => somebody_loops = true,
                Solo::MakesProgress => return false,
                Solo::Undecided => undecided.push(id),
            }
        }
    }
    somebody_loops && undecided.is_empty()
}

/// A shortcut: from most states that are not doomed, one schedule of long bursts reaches the target.
fn is_reached_by_bursts<M: Machine>(system: &System<M>, target: Target, steps: usize) -> bool {
    let (mut system, mut random) = (system.clone(), Random::new(0));
    let longest_burst = 8 * system.memory().len();
    let mut taken = 0;
    while taken < steps {
        let running: Vec<Id> = system.running().collect();
        let id = running[random.below(running.len())];
        for _ in 0..=random.below(longest_burst) {
            taken += system.process(id).cost();
            if taken > steps + longest_burst || system.step(id).is_none() {
                break;
            }
            if target.is_met_by(id, system.process(id)) {
                return true;
            }
        }
        if system.is_finished() {
            return true;
        }
    }
    false
}

fn explore<M: Machine>(system: &System<M>, target: Target, max_states: usize) -> Fate {
    let mut seen: HashSet<System<M>> = HashSet::new();
    seen.insert(system.clone());
    let mut unexplored = vec![system.clone()];
    // Large machines and long local work use up the room for states too.
    let mut extra_states = 0;
    while let Some(state) = unexplored.pop() {
        if seen.len() + extra_states > max_states {
            return Fate::Unknown;
        }
        for id in state.running() {
            let mut next = state.clone();
            next.step(id);
            extra_states += next.process(id).cost() / COST_OF_A_STATE;
            if target.is_met(&next) {
                return Fate::Open;
            }
            if !seen.contains(&next) {
                extra_states +=
                    next.processes().iter().map(M::heap_bytes).sum::<usize>() / HEAP_BYTES_OF_A_STATE;
                seen.insert(next.clone());
                unexplored.push(next);
            }
        }
    }
    Fate::Doomed
}
