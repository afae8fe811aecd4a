//! What a tool for any `Machine` needs of its description: the properties that it is held to, and how to spell a value.

use std::fmt;
use std::hash::{Hash, Hasher};

use desanon_core::{Machine, Register, Returned, Value};

use super::permutations::Permutations;
use super::property::{Property, PropertySet, ranks_differ};

/// It travels with a system. It is no part of the state, so all are equal.
#[derive(Clone)]
pub(crate) struct Contract<M> {
    pub safety: PropertySet,
    pub liveness: PropertySet,
    /// It is asked only if `safety` has [`Property::Invariant`].
    pub invariant: fn(&Permutations, &[Register], &[&M]) -> bool,
    pub concerns_invariant: fn(&M, &M) -> bool,
    pub spell: fn(&M, Value) -> String,
}

impl<M: Machine> Contract<M> {
    /// For machines with no description.
    pub fn plain(safety: PropertySet, repeats: bool) -> Self {
        Self {
            safety,
            liveness: Property::usual_liveness(repeats),
            invariant: |_, _, _| true,
            concerns_invariant: |_, _| false,
            spell: |_, value| value.to_string(),
        }
    }

    pub fn broken_by<'a>(
        &self,
        permutations: &Permutations,
        memory: &[Register],
        processes: impl Iterator<Item = &'a M> + Clone,
    ) -> PropertySet
    where
        M: 'a,
    {
        let mut broken = Property::broken_by(permutations, processes.clone());
        if self.safety.contains(Property::Election)
            && !ranks_differ(permutations.n(), processes.clone().filter_map(Machine::rank))
        {
            broken = broken.with(Property::Election);
        }
        if processes.clone().any(|process| matches!(process.returned(), Returned::Fault)) {
            broken = broken.with(Property::Assertion);
        }
        if self.safety.contains(Property::Invariant)
            && !(self.invariant)(permutations, memory, &Vec::from_iter(processes))
        {
            broken = broken.with(Property::Invariant);
        }
        broken.among(self.safety)
    }
}

impl<M> PartialEq for Contract<M> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<M> Eq for Contract<M> {}

impl<M> Hash for Contract<M> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl<M> fmt::Debug for Contract<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.safety.iter().chain(self.liveness.iter())).finish()
    }
}
