//! The properties, and the one definition of those that a single state can break.

use desanon_core::{Access, Common, Id, Machine, Map, Section};

use super::permutations::Permutations;
use crate::spelling::Spelled;

/// Something that should be true of every execution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Property {
    /// No two processes are in the mutex's critical section.
    MutualExclusion,
    /// The ranks given so far are exactly 1 to k.
    Counter,
    /// Known maps are permutations, and lead to the same registers.
    Agreement,
    /// No write outside the application replaces its data.
    Handover,
    /// No two processes are in the application's critical section.
    Application,
    /// Every fair execution ends.
    Termination,
    /// In every fair execution some process enters again and again.
    Progress,
    /// In every fair execution each process enters again and again.
    NoStarvation,
    /// The algorithm's own [invariant](crate::description::Described::invariant) is true of every state.
    Invariant,
    /// The ranks given so far differ, and lie in 1 to n.
    Election,
    /// No process of a program meets a false `assert`, or any other fault.
    Assertion,
    /// The application's steps have no cycle at all.
    WaitFreedom,
    /// The application's steps have no cycle in which only one process moves.
    ObstructionFreedom,
    /// In every fair execution, each process gets to the application. It stands in where none of the application's own
    /// liveness properties would notice.
    Arrival,
}

impl Spelled for Property {
    const WHAT: &'static str = "property";
    const ALL: &'static [(Self, &'static str)] = &[
        (Self::MutualExclusion, "mutual-exclusion"),
        (Self::Counter, "counter"),
        (Self::Agreement, "agreement"),
        (Self::Handover, "handover"),
        (Self::Application, "application"),
        (Self::Termination, "termination"),
        (Self::Progress, "progress"),
        (Self::NoStarvation, "no-starvation"),
        (Self::Invariant, "invariant"),
        (Self::Election, "election"),
        (Self::Assertion, "assertion"),
        (Self::WaitFreedom, "wait-freedom"),
        (Self::ObstructionFreedom, "obstruction-freedom"),
        (Self::Arrival, "arrival"),
    ];
}

impl Property {
    /// The safety properties of the paper's algorithms. It will not grow: an algorithm
    /// [lists its own](crate::System::safety).
    pub const SAFETY: &'static [Self] =
        &[Self::MutualExclusion, Self::Counter, Self::Agreement, Self::Handover, Self::Application];

    /// Whether a finite execution can break it.
    pub fn is_safety(self) -> bool {
        use Property::{Arrival, NoStarvation, ObstructionFreedom, Progress, Termination, WaitFreedom};
        !matches!(self, Termination | Progress | NoStarvation | WaitFreedom | ObstructionFreedom | Arrival)
    }

    /// The liveness properties of an algorithm that asks for no others.
    pub(crate) fn usual_liveness(repeats: bool) -> PropertySet {
        let all: &[Self] = if repeats { &[Self::Progress, Self::NoStarvation] } else { &[Self::Termination] };
        all.iter().copied().collect()
    }

    /// What it promises, in one sentence.
    pub fn meaning(self) -> &'static str {
        match self {
            Self::MutualExclusion => "No two processes are in the mutex's critical section (section 2.3).",
            Self::Counter => "The ranks given so far are exactly 1 to k (Lemma 1).",
            Self::Agreement => "A common name leads everyone who has a map to the same register (Lemma 2).",
            Self::Handover => "No write from outside the application replaces its data (section 4.2).",
            Self::Application => "No two processes are in the application's critical section (conclusion).",
            Self::Termination => "If every process keeps taking steps, all finish (Lemma 3).",
            Self::Progress => {
                "If every process keeps taking steps, some process keeps entering (section 2.3)."
            }
            Self::NoStarvation => "If every process keeps taking steps, each keeps entering (conclusion).",
            Self::Invariant => "What the algorithm itself claims of every state is true.",
            Self::Election => {
                "The ranks given so far differ, and lie in 1 to n, so at most one process leads."
            }
            Self::Assertion => "No process meets a false assert, or any other error at run time.",
            Self::WaitFreedom => {
                "Each process finishes in a bounded number of its own steps, whatever the others do."
            }
            Self::ObstructionFreedom => "A process that runs alone for long enough finishes.",
            Self::Arrival => {
                "If every process keeps taking steps, each gets through the algorithm below the program."
            }
        }
    }

    /// Those of [`SAFETY`](Self::SAFETY) that these processes, from p1 on, break in their present states. It depends
    /// only on who is in a critical section, on the ranks and on the maps.
    pub fn broken_by<'a, M: Machine + 'a>(
        permutations: &Permutations,
        processes: impl Iterator<Item = &'a M> + Clone,
    ) -> PropertySet {
        let has_two_in = |section| {
            processes.clone().filter(|it| it.access() == Some(Access::Critical(section))).count() > 1
        };
        let ranks = processes.clone().filter_map(Machine::rank);
        let ranks_are_1_to_k =
            (1..=ranks.clone().count()).all(|rank| ranks.clone().any(|given| given == rank));
        let maps =
            Id::all(permutations.n()).zip(processes.clone()).filter_map(|(id, it)| Some((id, it.map()?)));
        [
            (Self::MutualExclusion, has_two_in(Section::Mutex)),
            (Self::Counter, !ranks_are_1_to_k),
            (Self::Agreement, !agree(permutations, maps)),
            (Self::Application, has_two_in(Section::Application)),
        ]
        .into_iter()
        .filter(|(_, broken)| *broken)
        .map(|(property, _)| property)
        .collect()
    }
}

/// [`Property::Election`].
pub(super) fn ranks_differ(n: usize, ranks: impl Iterator<Item = usize> + Clone) -> bool {
    ranks
        .clone()
        .all(|rank| (1..=n).contains(&rank) && ranks.clone().filter(|other| *other == rank).count() == 1)
}

fn agree<'a>(permutations: &Permutations, maps: impl Iterator<Item = (Id, &'a Map)> + Clone) -> bool {
    let Some(first) = maps.clone().next() else { return true };
    let mut reached = 0_u64;
    Common::all(permutations.m()).all(|y| {
        let reach = |(id, map): (Id, &Map)| map.get(y).map(|x| permutations.physical(id, x));
        let Some(register) = reach(first) else { return false };
        let is_new = reached & 1 << register.index() == 0;
        reached |= 1 << register.index();
        is_new && maps.clone().skip(1).all(|other| reach(other) == Some(register))
    })
}

/// A set of properties.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct PropertySet(u16);

impl PropertySet {
    /// This set and one more.
    pub fn with(self, property: Property) -> Self {
        Self(self.0 | 1 << property as u16)
    }

    /// Whether `property` is in it.
    pub fn contains(self, property: Property) -> bool {
        self.with(property) == self
    }

    /// Those of its members that `other` has too.
    pub(crate) fn among(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    /// Whether it has none.
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Its members.
    pub fn iter(self) -> impl Iterator<Item = Property> {
        Property::ALL.iter().map(|(property, _)| *property).filter(move |property| self.contains(*property))
    }
}

impl FromIterator<Property> for PropertySet {
    fn from_iter<I: IntoIterator<Item = Property>>(properties: I) -> Self {
        properties.into_iter().fold(Self::default(), Self::with)
    }
}
