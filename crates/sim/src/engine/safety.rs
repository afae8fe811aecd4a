//! The safety properties that a system is held to.

use std::fmt;
use std::hash::{Hash, Hasher};

use desanon_core::{Machine, Register};

use super::permutations::Permutations;
use super::property::{Property, PropertySet, ranks_differ};

/// It travels with a system, so that a tool for any `Machine` judges by the algorithm's own properties. It is no
/// part of the state, so all are equal.
#[derive(Clone)]
pub(crate) struct Safety<M> {
    pub properties: PropertySet,
    invariant: fn(&[Register], &[&M]) -> bool,
}

impl<M: Machine> Safety<M> {
    /// `invariant` is asked only if `properties` has [`Property::Invariant`].
    pub fn of(properties: PropertySet, invariant: fn(&[Register], &[&M]) -> bool) -> Self {
        Self { properties, invariant }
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
        if self.properties.contains(Property::Election)
            && !ranks_differ(permutations.n(), processes.clone().filter_map(Machine::rank))
        {
            broken = broken.with(Property::Election);
        }
        if self.properties.contains(Property::Invariant)
            && !(self.invariant)(memory, &Vec::from_iter(processes))
        {
            broken = broken.with(Property::Invariant);
        }
        broken.among(self.properties)
    }
}

impl<M> PartialEq for Safety<M> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<M> Eq for Safety<M> {}

impl<M> Hash for Safety<M> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl<M> fmt::Debug for Safety<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.properties.iter()).finish()
    }
}
