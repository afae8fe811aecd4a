//! After a run: replay it, and compare with what is really left.

use desanon_core::{Id, Machine, Register};
use desanon_sim::{Fate, Physical, Property, PropertySet, StateReport, System, Target};

use crate::arena::Arena;
use crate::drive::Outcome;
use crate::host::{COUNTER_CELLS, Host, bit_cell, value_cell};
use crate::log::{Entry, merge};
use crate::word::decode;

/// What [`Fate::of`] may spend on proving that a run which timed out has hung.
const FATE_EFFORT: usize = 200_000;

/// How a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ending {
    /// Every thread is done, or has done its laps.
    Finished,
    /// It was stopped, and no schedule could have ended it.
    Hung,
    /// It was stopped, and is not proved to have hung.
    TimedOut,
}

/// A run on real threads.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// How it ended.
    pub ending: Ending,
    /// The real memory and processes at the end.
    pub state: StateReport,
    /// The merged logs.
    pub schedule: Vec<Id>,
    /// Whether `schedule` replays to `state`. `None` if a log filled, so that it is only a start of the run.
    pub replays: Option<bool>,
    /// The safety properties that fail in the replay, and `assertion` if any thread met a fault.
    pub violations: PropertySet,
    /// By how much the plain counters fall short of the number of critical sections.
    pub lost_updates: u64,
    /// The steps of all threads, logged or not.
    pub steps: u64,
    /// From the common start to the end of the slowest thread.
    pub microseconds: u64,
    /// It was stopped because a thread had written more different values than there is room for.
    pub is_out_of_room: bool,
}

impl Run {
    /// Whether a safety property failed, in the replay or on the plain counters.
    pub fn is_violation(&self) -> bool {
        !self.violations.is_empty() || self.lost_updates > 0
    }

    /// The process with rank n.
    pub fn leader(&self) -> Option<Id> {
        let processes = &self.state.processes;
        processes.iter().position(|process| process.rank == Some(processes.len())).map(Id::from_index)
    }
}

/// Judges a run from `start`, once all its threads have returned. `outcomes` are from p1 on.
pub fn examine<M: Machine>(host: &impl Host, start: &System<M>, outcomes: &[Outcome]) -> Run {
    let (n, m) = (start.processes().len(), start.memory().len());
    let mut arena = Arena::new(Id::from_index(0), n, m);
    let read = |at: Physical| {
        // Only a register that was never written has no stamp.
        let written = Some(host.load(value_cell(at))).filter(|word| *word != 0);
        let register = written.and_then(|word| arena.import(host, &start.processes()[0], decode(word)));
        let register = register.unwrap_or(start.memory()[at.index()]);
        Register { bit: register.bit || decode(host.load(bit_cell(at))).bit, ..register }
    };
    let memory: Vec<Register> = Physical::all(m).map(read).collect();
    let state = StateReport::spelled_by(
        start,
        &memory,
        outcomes.iter().map(|outcome| outcome.process.clone()).collect(),
    );
    let mut schedule = merge(&outcomes.iter().map(|outcome| &outcome.log[..]).collect::<Vec<&[Entry]>>());
    let (mut system, mut violations, mut taken) = (start.clone(), start.violations(None), 0);
    while let Some(step) = schedule.get(taken).and_then(|id| system.step(*id)) {
        violations = system.violations(Some(&step)).iter().fold(violations, PropertySet::with);
        taken += 1;
    }
    schedule.truncate(taken);
    if outcomes.iter().any(|outcome| outcome.has_faulted) {
        violations = violations.with(Property::Assertion);
    }
    let steps = outcomes.iter().map(|outcome| outcome.steps).sum();
    let logs_are_complete = outcomes.iter().all(|outcome| outcome.log.len() as u64 == outcome.steps);
    let entries: u64 = outcomes.iter().flat_map(|outcome| outcome.entries).sum();
    let ending = if outcomes.iter().all(|outcome| outcome.finished) {
        Ending::Finished
    } else if Fate::of(&system, Target::End, FATE_EFFORT).is_hung() {
        Ending::Hung
    } else {
        Ending::TimedOut
    };
    Run {
        ending,
        replays: logs_are_complete.then(|| taken as u64 == steps && StateReport::of(&system) == state),
        lost_updates: entries.saturating_sub(COUNTER_CELLS.iter().map(|cell| host.load(*cell)).sum()),
        microseconds: outcomes.iter().map(|outcome| outcome.microseconds).max().unwrap_or(0),
        is_out_of_room: outcomes.iter().any(|outcome| outcome.is_out_of_room),
        state,
        schedule,
        violations,
        steps,
    }
}
