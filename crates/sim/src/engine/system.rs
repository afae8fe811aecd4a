//! Processes, memory and wiring together, and what one step does to them.

use desanon_core::{Access, Answer, Id, MAX_REGISTERS, Machine, Process, Register, Returned, Value};

use super::contract::Contract;
use super::permutations::{Permutations, Physical};
use super::property::{Property, PropertySet};

/// The whole state of a run, for any algorithm.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct System<M = Process> {
    permutations: Permutations,
    memory: Vec<Register>,
    processes: Vec<M>,
    contract: Contract<M>,
}

/// What one step did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// Who took it.
    pub process: Id,
    /// What it asked for.
    pub access: Access,
    /// The one register that it touched, and what that held before.
    pub found: Option<(Physical, Register)>,
    /// What it stored there.
    pub stored: Option<Register>,
    /// Whether the application took it.
    pub in_application: bool,
}

impl Step {
    /// Lets `machine`, as process `id`, take its next step on `memory`. `None` if it is done.
    pub fn take<M: Machine>(
        permutations: &Permutations,
        id: Id,
        machine: &mut M,
        memory: &mut [Register],
    ) -> Option<Self> {
        let access = machine.access()?;
        let in_application = machine.in_application();
        let mut step = Self { process: id, access, found: None, stored: None, in_application };
        if let Some(x) = access.target() {
            let register = permutations.physical(id, x);
            let found = memory[register.index()];
            step.found = Some((register, found));
            step.stored = machine.stores(access, found);
            memory[register.index()] = step.stored.unwrap_or(found);
            machine.advance(access.answer(found));
        } else if access == Access::Snapshot {
            let mut view = [Register::INITIAL; MAX_REGISTERS];
            view.iter_mut().zip(permutations.row(id)).for_each(|(entry, at)| *entry = memory[at.index()]);
            machine.advance(Answer::Snapshot(&view[..memory.len()]));
        } else {
            machine.advance(Answer::Nothing);
        }
        Some(step)
    }

    /// The value that it wrote over, if it wrote a value.
    pub(crate) fn replaced(&self) -> Option<Value> {
        let writes_value = self.stored.is_some() && !matches!(self.access, Access::SetBit(_));
        self.found.filter(|_| writes_value).map(|(_, found)| found.value)
    }

    /// Whether it left the memory different.
    pub fn changes_memory(&self) -> bool {
        self.stored.is_some() && self.stored != self.found.map(|(_, found)| found)
    }

    /// Whether the mutex wrote over a label.
    pub fn erases_label(&self) -> bool {
        self.replaced().is_some_and(|value| value.label().is_some())
            && matches!(self.stored, Some(Register { value: Value::Mutex { .. }, .. }))
    }

    /// The other process whose claim it wrote over: on a register of the mutex, or on a chair in the same game.
    pub fn overwrites_claim(&self) -> Option<Id> {
        let owner = match (self.replaced()?, self.stored?.value) {
            (Value::Home { owner, .. }, Value::Home { .. }) => Some(owner),
            (Value::Seat { game, owner }, Value::Seat { game: now, .. }) => (game == now).then_some(owner),
            (replaced, _) => replaced.owner(),
        };
        owner.filter(|owner| *owner != self.process)
    }

    /// Whether it breaks `handover`, the one safety property that is about a step and not a state.
    pub fn breaks_handover(&self) -> bool {
        !self.in_application && matches!(self.replaced(), Some(Value::Appl { .. } | Value::Handle { .. }))
    }
}

impl<M: Machine> System<M> {
    /// A fresh memory, and the machine that `spawn` makes for each process. It is held to [`Property::SAFETY`].
    pub fn new(permutations: &Permutations, spawn: impl FnMut(Id) -> M) -> Self {
        let processes: Vec<M> = Id::all(permutations.n()).map(spawn).collect();
        let repeats = processes.iter().any(|machine| machine.repeats().is_some());
        Self {
            permutations: permutations.clone(),
            memory: vec![Register::INITIAL; permutations.m()],
            processes,
            contract: Contract::plain(Property::SAFETY.iter().copied().collect(), repeats),
        }
    }

    pub(super) fn held_to(self, contract: Contract<M>) -> Self {
        Self { contract, ..self }
    }

    /// With a verdict on each of these, whether or not its algorithm promises it.
    pub(crate) fn reporting(mut self, safety: PropertySet) -> Self {
        self.contract.safety = safety;
        self
    }

    /// With these values at first, in physical order.
    pub(crate) fn holding(self, values: Vec<Value>) -> Self {
        Self { memory: values.into_iter().map(|value| Register { value, bit: false }).collect(), ..self }
    }

    /// The same memory, with other machines.
    pub(crate) fn with_processes<N: Machine>(&self, processes: Vec<N>) -> System<N> {
        let (permutations, memory) = (self.permutations.clone(), self.memory.clone());
        let contract = Contract { liveness: self.liveness(), ..Contract::plain(self.safety(), false) };
        System { permutations, memory, processes, contract }
    }

    /// The safety properties that it is held to. Reports have a verdict on each.
    pub fn safety(&self) -> PropertySet {
        self.contract.safety
    }

    /// The same for liveness.
    pub fn liveness(&self) -> PropertySet {
        self.contract.liveness
    }

    /// A value, as reports spell it.
    pub fn spell(&self, value: Value) -> String {
        (self.contract.spell)(&self.processes[0], value)
    }

    /// The wiring.
    pub fn permutations(&self) -> &Permutations {
        &self.permutations
    }

    /// The registers, in physical order.
    pub fn memory(&self) -> &[Register] {
        &self.memory
    }

    /// The processes, from p1 on.
    pub fn processes(&self) -> &[M] {
        &self.processes
    }

    /// One process.
    pub fn process(&self, id: Id) -> &M {
        &self.processes[id.index()]
    }

    /// The processes that are not done.
    pub fn running(&self) -> impl Iterator<Item = Id> + Clone {
        Id::all(self.processes.len()).filter(|id| self.process(*id).access().is_some())
    }

    /// Whether all are done.
    pub fn is_finished(&self) -> bool {
        self.running().next().is_none()
    }

    /// Lets `id` take a step. `None`, and no change, if it is done or does not exist.
    pub fn step(&mut self, id: Id) -> Option<Step> {
        Step::take(&self.permutations, id, self.processes.get_mut(id.index())?, &mut self.memory)
    }

    /// The safety properties that this state breaks, or that `step` broke on its way here.
    pub fn violations(&self, step: Option<&Step>) -> PropertySet {
        let broken = self.contract.broken_by(&self.permutations, &self.memory, self.processes.iter());
        let breaks_handover =
            step.is_some_and(Step::breaks_handover) && self.safety().contains(Property::Handover);
        if breaks_handover { broken.with(Property::Handover) } else { broken }
    }

    /// The safety properties that another state of this system breaks.
    pub fn violations_in(&self, memory: &[Register], processes: &[&M]) -> PropertySet {
        self.contract.broken_by(&self.permutations, memory, processes.iter().copied())
    }

    /// Whether a step that took a machine from `before` to `after` can have led to a state that is not safe.
    pub fn may_break_safety(&self, before: &M, after: &M) -> bool {
        matches!(after.access(), Some(Access::Critical(_)))
            || after.rank() != before.rank()
            || after.map() != before.map()
            || matches!(after.returned(), Returned::Fault)
            || self.safety().contains(Property::Invariant)
                && (self.contract.concerns_invariant)(before, after)
    }

    /// The register on which `id` has decided to write.
    pub fn pending_write(&self, id: Id) -> Option<Physical> {
        let access = self.process(id).access().filter(|access| access.is_write())?;
        Some(self.permutations.physical(id, access.target()?))
    }
}
