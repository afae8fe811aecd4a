//! A system of described machines.

use desanon_core::{Id, Value};

use super::about::About;
use super::described::Described;
use super::face::Face;
use super::listing::Listing;
use super::next_action::next_action;
use crate::engine::contract::Contract;
use crate::engine::permutations::{Permutations, Physical};
use crate::engine::property::PropertySet;
use crate::engine::system::System;

impl<M: Described> System<M> {
    /// As [`System::new`], but held to the algorithm's own properties.
    pub fn described(permutations: &Permutations, spawn: impl FnMut(Id) -> M) -> Self {
        let system = Self::new(permutations, spawn);
        let contract = Contract {
            safety: system.any_process().safety(),
            liveness: system.any_process().liveness(),
            invariant: M::invariant,
            concerns_invariant: M::concerns_invariant,
            spell: |process, value| process.face(value).reported,
        };
        system.held_to(contract)
    }

    /// All that its algorithm promises.
    pub fn properties(&self) -> PropertySet {
        self.any_process().safety().iter().chain(self.liveness().iter()).collect()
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

    /// [`Described::register_name`].
    pub fn register_name(&self, register: Physical) -> Option<String> {
        self.any_process().register_name(register)
    }

    /// Whether processes have names of their own for the registers.
    pub fn is_wired(&self) -> bool {
        Physical::all(1).all(|first| self.register_name(first).is_none())
    }

    /// What `id` does next, in a few words.
    pub fn next_action(&self, id: Id) -> String {
        next_action(self.process(id))
    }

    fn any_process(&self) -> &M {
        &self.processes()[0]
    }
}
