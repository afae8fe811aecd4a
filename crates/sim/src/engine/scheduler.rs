//! Who moves next, when nobody chooses by hand.

use desanon_core::{Access, Id, Machine};

use super::description::Described;
use super::execution::Execution;
use super::fate::{Fate, Target};
use super::random::Random;
use super::system::System;
use crate::spelling::Spelled;

/// A way to choose. Each but the first is fair.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Policy {
    /// Chooses nobody.
    ByHand,
    /// Each in turn.
    RoundRobin,
    /// Anybody, evenly.
    #[default]
    Random,
    /// Anybody, for up to 4m steps in a row.
    Bursts,
    /// Rounds in which everybody moves once, and all reads come before all writes.
    LockStep,
    /// Holds back a decided write while the others run on.
    HoldBack,
}

impl Spelled for Policy {
    const WHAT: &'static str = "scheduler";
    const ALL: &'static [(Self, &'static str)] = &[
        (Self::ByHand, "by-hand"),
        (Self::RoundRobin, "round-robin"),
        (Self::Random, "random"),
        (Self::Bursts, "bursts"),
        (Self::LockStep, "lock-step"),
        (Self::HoldBack, "hold-back"),
    ];
}

/// A policy at work. The same seed gives the same choices on every platform.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scheduler {
    policy: Policy,
    random: Random,
    /// The rest of a round or a burst, last first.
    planned: Vec<Id>,
    held: Option<HeldWrite>,
}

/// A decided write that [`Policy::HoldBack`] does not let happen yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct HeldWrite {
    writer: Id,
    /// The others get at most this many more steps, which keeps the policy fair.
    steps_left: usize,
}

impl Scheduler {
    /// A scheduler that has chosen nothing yet.
    pub fn new(policy: Policy, seed: u64) -> Self {
        // Random permutations use the seed as it is. Inverting it here makes the schedule independent of them.
        Self { policy, random: Random::new(!seed), planned: Vec::new(), held: None }
    }

    /// The process to move next. `None` if all are done, or the choice is by hand.
    pub fn choose<M: Machine>(&mut self, system: &System<M>) -> Option<Id> {
        let running: Vec<Id> = system.running().collect();
        running.first()?;
        self.planned.retain(|id| running.contains(id));
        if self.planned.is_empty() {
            self.planned = match self.policy {
                Policy::ByHand => return None,
                Policy::Random => return Some(self.any(&running)),
                Policy::HoldBack => return Some(self.hold_back(system, running)),
                Policy::RoundRobin => running.into_iter().rev().collect(),
                Policy::Bursts => vec![self.any(&running); 1 + self.random.below(4 * system.memory().len())],
                Policy::LockStep => {
                    let (writers, readers): (Vec<Id>, Vec<Id>) =
                        running.into_iter().rev().partition(|id| system.pending_write(*id).is_some());
                    [writers, readers].concat()
                }
            };
        }
        self.planned.pop()
    }

    fn any(&mut self, among: &[Id]) -> Id {
        among[self.random.below(among.len())]
    }

    /// Holds back one write at a time, and lets the others run.
    ///
    /// Suppose that the held write is a claim, and another process is about to clear the same register. Then the
    /// claim goes first, and the other is held instead. It will land on a value that its writer never saw.
    fn hold_back<M: Machine>(&mut self, system: &System<M>, mut running: Vec<Id>) -> Id {
        let longest_hold = 8 * system.memory().len() * system.processes().len();
        let hold = |writer| HeldWrite { writer, steps_left: longest_hold };
        let held =
            self.held.take().filter(|held| system.pending_write(held.writer).is_some()).or_else(|| {
                let writer = running.iter().copied().find(|id| system.pending_write(*id).is_some());
                writer.filter(|_| self.random.below(2) == 0).map(hold)
            });
        let Some(HeldWrite { writer, steps_left }) = held else { return self.any(&running) };
        running.retain(|id| *id != writer);
        if steps_left == 0 || running.is_empty() {
            return writer;
        }
        let other = self.any(&running);
        let claims = |id| match system.process(id).access() {
            Some(Access::Write { value, .. }) => value.owner().is_some(),
            _ => false,
        };
        if system.pending_write(other) == system.pending_write(writer) && claims(writer) && !claims(other) {
            self.held = Some(hold(other));
            return writer;
        }
        self.held = Some(HeldWrite { writer, steps_left: steps_left - 1 });
        other
    }

    /// Extends `execution` until all are done, it is stuck, or it has `max_steps` steps in all.
    pub fn run<M: Described>(&mut self, execution: &mut Execution<M>, max_steps: usize) {
        let system = execution.end().system();
        // Looking for a hang is slow, so it is done at the start, and then after ever longer stretches with no write.
        let shortest_stretch = 2 * system.processes().len() * system.memory().len();
        let mut steps_since_write = 0;
        while execution.len() < max_steps {
            let stretches = steps_since_write / shortest_stretch;
            if steps_since_write % shortest_stretch == 0
                && (stretches == 0 || stretches.is_power_of_two())
                && Fate::of(execution.end().system(), Target::End, 0).is_hung()
            {
                return;
            }
            let Some(mark) = self.choose(execution.end().system()).and_then(|id| execution.push(id)) else {
                return;
            };
            steps_since_write = if mark.writes { 1 } else { steps_since_write + 1 };
        }
    }
}
