//! Turns what the search found into counterexamples, and replays each on the machines themselves.
//!
//! The replay shares nothing with the packed search, so a fault there cannot pass as a finding.

use desanon_core::{Id, Machine};
use desanon_sim::{Fate, Lap, Property, System, Target};
use hashbrown::HashMap;

use crate::report::{Failure, Kind};

/// The effort that [`Fate::of`] may spend on telling a doomed state from a livelock.
const FATE_EFFORT: usize = 200_000;
const MUST_REPLAY: &str =
    "a counterexample replays; this is a fault in the checker, or a machine is not deterministic";

pub(crate) fn unsafe_run<M: Machine>(start: &System<M>, property: Property, schedule: Vec<Id>) -> Failure {
    let mut system = start.clone();
    let last = schedule.iter().map(|id| system.step(*id).expect(MUST_REPLAY)).last();
    assert!(system.violations(last.as_ref()).contains(property), "{MUST_REPLAY}");
    let permutations = start.permutations().clone();
    Failure { kind: Kind::Unsafe, permutations, schedule, cycle: Vec::new(), doomed_at: None, starved: None }
}

/// Adds a fair cycle to a `schedule` that ends in a doomed state. Any fair schedule fails from there, so this runs
/// round-robin until a state repeats.
pub(crate) fn doomed_run<M: Machine>(
    start: &System<M>,
    mut schedule: Vec<Id>,
    starved: Option<Id>,
) -> Failure {
    let mut system = state_after(start, &schedule);
    let mut seen: HashMap<System<M>, usize> = HashMap::new();
    let cycle_start = loop {
        if let Some(cycle_start) = seen.insert(system.clone(), schedule.len()) {
            break cycle_start;
        }
        for id in system.running().collect::<Vec<_>>() {
            system.step(id);
            schedule.push(id);
        }
    };
    let cycle = schedule.split_off(cycle_start);
    liveness_failure(start, Kind::Doomed, schedule, cycle, starved)
}

/// A failure for a fair cycle that the search did not find to be doomed. After a `complete` search, that makes it a
/// livelock. Otherwise [`Fate`] tries to decide.
pub(crate) fn cyclic_run<M: Machine>(
    start: &System<M>,
    schedule: Vec<Id>,
    cycle: Vec<Id>,
    starved: Option<Id>,
    complete: bool,
) -> Failure {
    let target = starved.map_or(Target::End, Target::Entry);
    let kind = match if complete {
        Fate::Open
    } else {
        Fate::of(&state_after(start, &schedule), target, FATE_EFFORT)
    } {
        Fate::Open => Kind::Livelock,
        fate if fate.is_hung() => Kind::Doomed,
        _ => Kind::Cycle,
    };
    liveness_failure(start, kind, schedule, cycle, starved)
}

/// A failure of a property that any such cycle breaks, whether or not a schedule can leave it.
pub(crate) fn endless_run<M: Machine>(
    start: &System<M>,
    property: Property,
    schedule: Vec<Id>,
    cycle: Vec<Id>,
) -> Failure {
    let system = state_after(start, &schedule);
    let lap = Lap::of(&system, &cycle).expect(MUST_REPLAY);
    let is_in_application = cycle.iter().all(|id| system.process(*id).in_application());
    let breaks_it = match property {
        Property::Arrival => lap.fair && !is_in_application,
        Property::ObstructionFreedom => is_in_application && cycle.iter().all(|id| *id == cycle[0]),
        _ => is_in_application,
    };
    assert!(lap.closes && breaks_it, "{MUST_REPLAY}");
    let permutations = start.permutations().clone();
    Failure { kind: Kind::Endless, permutations, schedule, cycle, doomed_at: None, starved: None }
}

/// Checks by replay that `cycle` is fair, repeats for ever, and keeps out `starved`, or everyone if that is `None`.
fn liveness_failure<M: Machine>(
    start: &System<M>,
    kind: Kind,
    schedule: Vec<Id>,
    cycle: Vec<Id>,
    starved: Option<Id>,
) -> Failure {
    let system = state_after(start, &schedule);
    let lap = Lap::of(&system, &cycle).expect(MUST_REPLAY);
    let kept_out = starved.map_or(lap.starved.len() + lap.resting.len() == system.running().count(), |id| {
        lap.starved.contains(&id)
    });
    assert!(lap.is_endless() && kept_out, "{MUST_REPLAY}");
    Failure { kind, permutations: start.permutations().clone(), schedule, cycle, doomed_at: None, starved }
}

fn state_after<M: Machine>(start: &System<M>, schedule: &[Id]) -> System<M> {
    let mut system = start.clone();
    for id in schedule {
        system.step(*id).expect(MUST_REPLAY);
    }
    system
}
