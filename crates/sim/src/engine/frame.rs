//! One moment of an execution: the state, and what is kept of the steps that led to it.

use desanon_core::{Access, Id, Process, Register};

use super::activity::Activity;
use super::description::{Described, Overview, Viewpoint};
use super::permutations::Physical;
use super::property::Property;
use super::system::{Step, System};

/// The state after some steps, with what each process has seen and which properties have failed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame<M = Process> {
    system: System<M>,
    steps: usize,
    /// For each process and register, what it last read or wrote there.
    seen: Vec<Option<Register>>,
    /// Each safety property that has failed, with the step that first broke it.
    failures: Vec<(Property, usize)>,
    last: Option<LastStep<M>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct LastStep<M> {
    step: Step,
    /// The machine that took it, as it was before.
    machine: M,
    mark: Mark,
}

/// What a lane or a diagram needs to know of a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mark {
    /// Who took it.
    pub process: Id,
    /// What that process was busy with.
    pub activity: Activity,
    /// It stored something.
    pub writes: bool,
    /// It relied on what its writer had seen, and wrote over another value.
    pub late: bool,
    /// It is worth stopping at: a change of activity, another event, a late write, or a first violation.
    pub notable: bool,
}

impl<M: Described> Frame<M> {
    pub(crate) fn new(system: System<M>) -> Self {
        let seen = vec![None; system.processes().len() * system.memory().len()];
        // A program can fail in its local work, before any step.
        let failures = system.violations(None).iter().map(|property| (property, 0)).collect();
        Self { system, steps: 0, seen, failures, last: None }
    }

    /// The state.
    pub fn system(&self) -> &System<M> {
        &self.system
    }

    /// How many steps led here.
    pub fn steps(&self) -> usize {
        self.steps
    }

    /// What `id` last read from `register`, or wrote to it.
    pub fn seen(&self, id: Id, register: Physical) -> Option<Register> {
        self.seen[id.index() * self.system.memory().len() + register.index()]
    }

    /// [`Described::overview`], as far as `viewer` knows. `None` is an onlooker.
    pub fn overview(&self, viewer: Option<Id>) -> Option<Overview> {
        let (system, permutations) = (&self.system, self.system.permutations());
        let visible = Id::all(permutations.n()).filter(|id| viewer.is_none_or(|viewer| viewer == *id));
        let known = |at: Physical| viewer.map_or(Some(system.memory()[at.index()]), |id| self.seen(id, at));
        M::overview(&Viewpoint {
            viewer,
            processes: visible.map(|id| (id, system.process(id))).collect(),
            values: Physical::all(permutations.m()).map(|at| Some(known(at)?.value)).collect(),
            permutations,
        })
    }

    /// The safety properties that have failed, each with the step that first broke it.
    pub fn failures(&self) -> &[(Property, usize)] {
        &self.failures
    }

    /// The step that led here.
    pub fn last_step(&self) -> Option<Step> {
        self.last.as_ref().map(|last| last.step)
    }

    /// The machine that took that step, as it was before.
    pub fn last_machine(&self) -> Option<&M> {
        self.last.as_ref().map(|last| &last.machine)
    }

    /// The mark of that step.
    pub fn last_mark(&self) -> Option<Mark> {
        self.last.as_ref().map(|last| last.mark)
    }

    /// Lets `id` take a step. `None`, and no change, if it is done or does not exist.
    pub fn step(&mut self, id: Id) -> Option<Mark> {
        let machine = self.system.processes().get(id.index())?.clone();
        let step = self.system.step(id)?;
        self.steps += 1;
        let late = self.remember(&step) && !machine.writes_blindly();
        let (activity, now) = (machine.activity(), self.system.process(id));
        let is_event = now.activity() != activity
            || now.map().is_some() != machine.map().is_some()
            || M::is_event(&machine, now);
        let old_failures = self.failures.len();
        // Most steps cannot break anything, and checking the whole state would be most of their cost.
        if self.system.may_break_safety(&machine, now) || step.breaks_handover() {
            for property in self.system.violations(Some(&step)).iter() {
                if self.failures.iter().all(|(failed, _)| *failed != property) {
                    self.failures.push((property, self.steps));
                }
            }
        }
        let notable = is_event || late || step.erases_label() || self.failures.len() > old_failures;
        let mark = Mark { process: id, activity, writes: step.stored.is_some(), late, notable };
        self.last = Some(LastStep { step, machine, mark });
        Some(mark)
    }

    /// Notes what the process now knows, and tells whether the step wrote over a value that it never saw.
    fn remember(&mut self, step: &Step) -> bool {
        let memory = self.system.memory();
        let seen = &mut self.seen[step.process.index() * memory.len()..][..memory.len()];
        let Some((register, found)) = step.found else {
            if step.access == Access::Snapshot {
                seen.iter_mut().zip(memory).for_each(|(entry, register)| *entry = Some(*register));
            }
            return false;
        };
        let entry = &mut seen[register.index()];
        let before = entry.unwrap_or(Register::INITIAL);
        let now = memory[register.index()];
        *entry = Some(match step.access {
            Access::ReadBit(_) | Access::SetBit(_) => Register { bit: now.bit, ..before },
            Access::Write { bit: None, .. } => Register { value: now.value, ..before },
            _ => now,
        });
        matches!(step.access, Access::Write { .. }) && before.value != found.value
    }
}
