//! The anonymous mutex with its counter, on which the paper builds, and one round of it alone.

use desanon_core::MutexLine::{AwaitEmpty, Check, Claim, Clear, Collect, Free, Grab, Snapshot, Withdraw};
use desanon_core::Place::{Acquire, Critical, Release};
use desanon_core::{
    Access, Algorithm, Id, Machine, MutexKind, Place, Process, Round, Section, Settings, Value,
};

use super::built_in::{BuiltIn, Sizes};
use super::part::{Entry, Part, all_inside, code, next_name, ranks_so_far};
use crate::engine::description::{Face, Look, Move};
use crate::engine::{Activity, Property, System};

pub(super) const MUTEX: BuiltIn = BuiltIn {
    algorithm: Algorithm::Mutex,
    name: "mutex",
    title: "The mutex alone",
    credit: |settings| if settings.mutex == MutexKind::Rw { "The paper's lock" } else { "The lock" },
    our_part: None,
    source: Entry::Heading { text: "From the paper: one round of its lock", is_ours: false },
    listing_note: "The paper leaves out the inside of acquire and release, which is from Aghazadeh and others \
                   (PODC 2019).",
    question: "Can they still take turns?",
    opening: "every register is empty, and every process is about to try for the lock",
    has_bits: false,
    has_mutex: true,
    parts: &[&Mutex],
    sizes: Sizes::OF_THE_PAPER,
    hang_cause: |_| None,
    caveat: |_| None,
    reported: Property::SAFETY,
    success: |_| "All are done: each had its turn alone, and has a rank of its own.".to_owned(),
};

const RW_ACQUIRE: &[Entry] = code! {
    "1" 0 "acquire: until I hold all m",
    "" 1 "take a snapshot" => Acquire(_, Snapshot),
    "" 1 "if only others hold any: retry",
    "" 1 "if one is ⊥: claim it" => Acquire(_, Claim),
    "" 1 "else if I hold under average:",
    "" 2 "read each that I held" => Acquire(_, Check),
    "" 2 "if still mine, write ⊥" => Acquire(_, Clear),
};
const RW_RELEASE: &[Entry] = code! {
    "4" 0 "release: for each name x",
    "" 1 "read x" => Release(_, Check),
    "" 1 "if it was mine, write ⊥ to x" => Release(_, Clear),
};
const CAS_ACQUIRE: &[Entry] = code! {
    "1" 0 "acquire: until I hold most",
    "" 1 "each x: swap ⊥ for my id" => Acquire(_, Grab),
    "" 1 "each x: read x" => Acquire(_, Collect),
    "" 1 "if another holds more than I:",
    "" 2 "write ⊥ to mine" => Acquire(_, Withdraw),
    "" 2 "scan until all are ⊥" => Acquire(_, AwaitEmpty),
};
const CAS_RELEASE: &[Entry] = code! {
    "4" 0 "release: for each name x",
    "" 1 "swap my id for ⊥" => Release(_, Free),
};
const COUNT: &[Entry] = code! {
    "2" 0 "ct ← ct + 1" => Critical(Round::First),
    "3" 0 "last ← (ct = n)",
};
const NO_COUNT: &[Entry] = code! { "2" 0 "critical section" => Critical(_), };

/// Lines 1 to 4.
pub(super) struct Mutex;

/// Taken again and again, the mutex counts nothing.
fn counts(settings: Settings) -> bool {
    settings.repeated() != Some(Section::Mutex)
}

impl Part for Mutex {
    fn listing(&self, settings: Settings) -> Vec<&'static [Entry]> {
        let inside = if counts(settings) { COUNT } else { NO_COUNT };
        if settings.mutex == MutexKind::Rw {
            vec![RW_ACQUIRE, inside, RW_RELEASE]
        } else {
            vec![CAS_ACQUIRE, inside, CAS_RELEASE]
        }
    }

    fn safety(&self, settings: Settings) -> &'static [Property] {
        if counts(settings) {
            &[Property::MutualExclusion, Property::Counter]
        } else {
            &[Property::MutualExclusion]
        }
    }

    fn activity(&self, place: Place) -> Option<Activity> {
        match place {
            Acquire(..) => Some(Activity::Acquire),
            Critical(_) => Some(Activity::Critical),
            Release(..) => Some(Activity::Release),
            _ => None,
        }
    }

    fn face(&self, value: Value) -> Option<Face> {
        let Value::Mutex { ct, owner } = value else { return None };
        let face = match owner {
            Some(id) => Face { words: format!("{id}'s id"), ..Face::new(Look::Claimed(id), id.to_string()) },
            None => Face::new(Look::Empty, "⊥"),
        };
        Some(Face { tag: "MUTEX", detail: format!("ct {ct}"), ..face })
    }

    fn variables(&self, process: &Process) -> Vec<(String, String)> {
        let counter = process.counter().filter(|_| counts(process.config().settings()));
        Vec::from_iter(counter.map(|ct| ("ct".to_owned(), ct.to_string())))
    }

    fn action(&self, taken: &Move<'_, Process>) -> Option<String> {
        let memory = taken.system.memory();
        let count = |owner| memory.iter().filter(|register| register.value.owner() == owner).count();
        let (mine, free, m) = (count(Some(taken.step.process)), count(None), memory.len());
        (taken.step.access == Access::Snapshot).then(|| {
            format!("takes a snapshot: it holds {mine} of {m} registers, rivals hold {}", m - mine - free)
        })
    }

    fn consequence(&self, taken: &Move<'_, Process>) -> Option<String> {
        let text = match (taken.before.place(), taken.after.place()) {
            (Critical(Round::First), _) => return Some(after_counting(taken.after)),
            (_, Critical(_)) => "it has won, and enters the critical section",
            (Release(..), Acquire(..)) => "it has released, and starts again",
            (Acquire(_, before) | Release(_, before), Acquire(_, after) | Release(_, after)) => {
                match (before, after) {
                    (Snapshot, Claim) => {
                        return Some(format!("it decides to claim its name {}", next_name(taken)?));
                    }
                    (Snapshot, Snapshot) => "it waits",
                    (Snapshot, Check) => "that is below the average, so it will give them back",
                    (Check, Clear) => "it decides to clear it",
                    (Check, _) => "that one is no longer its own, so it leaves it",
                    (Collect, Withdraw | AwaitEmpty) => "a rival holds more, so it withdraws",
                    (Collect, Grab) => "it has no majority yet, so it tries again",
                    (AwaitEmpty, Grab) => "all were empty, so it competes again",
                    _ => return None,
                }
            }
            _ => return None,
        };
        Some(text.to_owned())
    }

    fn wait(&self, process: &Process, system: &System, id: Id) -> Option<String> {
        let holds_any = system.memory().iter().any(|register| register.value.owner() == Some(id));
        matches!(process.place(), Acquire(..))
            .then(|| if holds_any { "a rival to give way" } else { "an empty memory" }.to_owned())
    }

    fn failure(&self, system: &System, property: Property) -> Option<String> {
        match property {
            Property::MutualExclusion => Some(all_inside(system, Access::Critical(Section::Mutex))),
            Property::Counter => Some(ranks_so_far(system)),
            _ => None,
        }
    }
}

fn after_counting(process: &Process) -> String {
    match process.rank() {
        Some(rank) if rank == process.config().n() => {
            format!("the counter reaches {rank}, so it is last, and leads")
        }
        Some(rank) => format!("the counter reaches {rank}, which is its rank"),
        None => "now it releases".to_owned(),
    }
}
