//! Turns what the search found into counterexamples, and replays each on the machines themselves.
//!
//! The replay shares nothing with the packed search, so a fault there cannot pass as a finding.

use desanon_core::{Id, Machine};
use desanon_sim::{Fate, Lap, Property, System, Target};
use hashbrown::HashMap;

use crate::{Failure, Kind};

const EFFORT: usize = 200_000;
const REPLAYS: &str =
    "a counterexample replays; this is a fault in the checker, or a machine is not deterministic";

pub(crate) fn unsafe_run<M: Machine>(start: &System<M>, property: Property, schedule: Vec<Id>) -> Failure {
    let mut system = start.clone();
    let last = schedule.iter().map(|id| system.step(*id).expect(REPLAYS)).last();
    assert!(system.violations(last.as_ref()).contains(property), "{REPLAYS}");
    let permutations = start.permutations().clone();
    Failure { kind: Kind::Unsafe, permutations, schedule, cycle: Vec::new(), doomed_at: None, starved: None }
}

/// From a doomed state any fair schedule will do, and round-robin must come back to a state that it has seen.
pub(crate) fn doomed_run<M: Machine>(
    start: &System<M>,
    mut schedule: Vec<Id>,
    starved: Option<Id>,
) -> Failure {
    let mut system = after(start, &schedule);
    let mut seen: HashMap<System<M>, usize> = HashMap::new();
    let first = loop {
        if let Some(first) = seen.insert(system.clone(), schedule.len()) {
            break first;
        }
        for id in system.running().collect::<Vec<_>>() {
            system.step(id);
            schedule.push(id);
        }
    };
    let cycle = schedule.split_off(first);
    endless(start, Kind::Doomed, schedule, cycle, starved)
}

/// A fair cycle that is not known to be doomed. After a `complete` search, it is known not to be.
pub(crate) fn cyclic_run<M: Machine>(
    start: &System<M>,
    (schedule, cycle): (Vec<Id>, Vec<Id>),
    starved: Option<Id>,
    complete: bool,
) -> Failure {
    let target = starved.map_or(Target::End, Target::Entry);
    let kind = match if complete { Fate::Open } else { Fate::of(&after(start, &schedule), target, EFFORT) } {
        Fate::Open => Kind::Livelock,
        fate if fate.is_hung() => Kind::Doomed,
        _ => Kind::Cycle,
    };
    endless(start, kind, schedule, cycle, starved)
}

fn endless<M: Machine>(
    start: &System<M>,
    kind: Kind,
    schedule: Vec<Id>,
    cycle: Vec<Id>,
    starved: Option<Id>,
) -> Failure {
    let system = after(start, &schedule);
    let lap = Lap::of(&system, &cycle).expect(REPLAYS);
    let kept_out =
        starved.map_or(lap.starved.len() == system.running().count(), |id| lap.starved.contains(&id));
    assert!(lap.is_endless() && kept_out, "{REPLAYS}");
    Failure { kind, permutations: start.permutations().clone(), schedule, cycle, doomed_at: None, starved }
}

fn after<M: Machine>(start: &System<M>, schedule: &[Id]) -> System<M> {
    let mut system = start.clone();
    for id in schedule {
        system.step(*id).expect(REPLAYS);
    }
    system
}
