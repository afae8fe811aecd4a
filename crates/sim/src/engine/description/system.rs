//! A system of described machines.

use desanon_core::{Id, Value};

use super::about::About;
use super::described::Described;
use super::face::Face;
use super::listing::Listing;
use super::next_action::next_action;
use crate::engine::permutations::Permutations;
use crate::engine::property::{Property, PropertySet};
use crate::engine::safety::Safety;
use crate::engine::system::System;

impl<M: Described> System<M> {
    /// As [`System::new`], but held to the algorithm's own properties.
    pub fn described(permutations: &Permutations, spawn: impl FnMut(Id) -> M) -> Self {
        let system = Self::new(permutations, spawn);
        let safety = Safety::of(system.any_process().safety(), M::invariant);
        system.held_to(safety)
    }

    /// All that its algorithm promises.
    pub fn properties(&self) -> PropertySet {
        let process = self.any_process();
        match process.repeats() {
            Some(_) => process.safety().with(Property::Progress).with(Property::NoStarvation),
            None => process.safety().with(Property::Termination),
        }
    }

    /// [`Described::about`].
    pub fn about(&self) -> About {
        self.any_process().about()
    }

    /// [`Described::listing`].
    pub fn listing(&self) -> Listing {
        self.any_process().listing()
    }

    /// [`Described::size_fault`].
    pub fn size_fault(&self, m: usize) -> Option<String> {
        self.any_process().size_fault(m)
    }

    /// [`Described::face`].
    pub fn face(&self, value: Value) -> Face {
        self.any_process().face(value)
    }

    /// What `id` does next, in a few words.
    pub fn next_action(&self, id: Id) -> String {
        next_action(self.process(id))
    }

    fn any_process(&self) -> &M {
        &self.processes()[0]
    }
}
