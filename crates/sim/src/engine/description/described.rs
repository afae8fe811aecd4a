//! All that the tools ask of an algorithm, besides its steps.

use std::ops::Range;

use desanon_core::{Id, Machine, Register, Value};

use super::about::About;
use super::face::{Face, Look};
use super::listing::Listing;
use super::overview::{Overview, Viewpoint};
use crate::engine::activity::Activity;
use crate::engine::permutations::{Permutations, Physical};
use crate::engine::property::{Property, PropertySet};
use crate::engine::system::{Step, System};

/// A machine that can say what it is, and what it is doing. Start it with [`System::described`].
///
/// The methods up to `register_name` are about the algorithm, so every process gives the same answers at every step.
/// Where a sentence is `None`, the tools use a plain one of their own.
pub trait Described: Machine {
    /// Its name and its credit.
    fn about(&self) -> About;

    /// Its code.
    fn listing(&self) -> Listing;

    /// The safety properties that it promises.
    fn safety(&self) -> PropertySet;

    /// The liveness properties that it promises.
    fn liveness(&self) -> PropertySet {
        Property::usual_liveness(self.repeats().is_some())
    }

    /// What it promises of every state, if [`safety`](Self::safety) has [`Property::Invariant`].
    fn invariant(_permutations: &Permutations, _memory: &[Register], _processes: &[&Self]) -> bool {
        true
    }

    /// Whether the step from `before` to `after` can change the truth of that. It is not asked after any other.
    fn concerns_invariant(_before: &Self, _after: &Self) -> bool {
        true
    }

    /// Why `m` is not among its [sizes](About::sizes), if it is not. Some larger size has to be.
    fn size_fault(&self, _m: usize) -> Option<String> {
        None
    }

    /// How to show a value. A machine that writes [handles](desanon_core::Handle) looks them up here.
    fn face(&self, value: Value) -> Face {
        Face::new(Look::Data, value.to_string())
    }

    /// What all processes call a register, if the memory is an ordinary one: `flag[0]`.
    fn register_name(&self, _register: Physical) -> Option<String> {
        None
    }

    /// The lines of the listing on which this process stands, counted from 0. A call stands on more than one.
    fn lines(&self) -> Vec<usize>;

    /// The characters of the first of those lines that ask for its next step, unless the whole line does.
    fn columns(&self) -> Option<Range<usize>> {
        None
    }

    /// Where it stands, if sentences should say so: `line 9`.
    fn location(&self) -> Option<String> {
        None
    }

    /// The names and values of the variables to show. The tools show the rank and the map themselves.
    fn variables(&self) -> Vec<(String, String)> {
        Vec::new()
    }

    /// What it is busy with. A change is an event, at which Skip stops.
    fn activity(&self) -> Activity {
        Activity::before(self.access())
    }

    /// Whether the step from `before` to `after` is an event too.
    fn is_event(_before: &Self, _after: &Self) -> bool {
        false
    }

    /// Whether its next write does not rely on what it saw in that register, and so cannot be late.
    fn writes_blindly(&self) -> bool {
        self.in_application()
    }

    /// How things stand as a whole, if there is more to show than registers and processes.
    fn overview(_viewpoint: &Viewpoint<'_, Self>) -> Option<Overview> {
        None
    }

    /// What it does next, in a few words: `sit down on its 3`.
    fn next_action(&self) -> Option<String> {
        None
    }

    /// What a process did, to follow its name: `opens register 3 to the application`.
    fn action(_taken: &Move<'_, Self>) -> Option<String> {
        None
    }

    /// What follows from that: `it decides to clear it`.
    fn consequence(_taken: &Move<'_, Self>) -> Option<String> {
        None
    }

    /// What this process, which is `id` in `system` and is going round in a circle, waits for: `a bit to be set`.
    fn wait(&self, _system: &System<Self>, _id: Id) -> Option<String> {
        None
    }

    /// How `system` breaks `property`: `p1 and p2 are both inside`.
    fn failure(_system: &System<Self>, _property: Property) -> Option<String> {
        None
    }

    /// What has been won, in whole sentences, once all are done and nothing has failed.
    fn success(_system: &System<Self>) -> Option<String> {
        None
    }
}

/// A step that has just been taken.
#[derive(Debug)]
#[non_exhaustive]
pub struct Move<'a, M> {
    /// What it did to the memory.
    pub step: Step,
    /// Its machine, before it.
    pub before: &'a M,
    /// Its machine, after it.
    pub after: &'a M,
    /// Everything, after it.
    pub system: &'a System<M>,
}

impl<M: Machine> Move<'_, M> {
    /// The one register that it touched, with the process's name for it, and a name that differs if anybody has
    /// one: `register 3 (its name 1, p2's name 2)`.
    pub fn register(&self) -> Option<String> {
        let (register, _) = self.step.found?;
        let name = |id| self.system.permutations().local(id, register);
        let own = name(self.step.process);
        Some(match Id::all(self.system.processes().len()).find(|other| name(*other) != own) {
            Some(other) => format!("register {register} (its name {own}, {other}'s name {})", name(other)),
            None => format!("register {register} (its name {own})"),
        })
    }
}
