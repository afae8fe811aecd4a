//! One moment of an execution: the state, and what an onlooker remembers of the way there.

use desanon_core::{Access, Id, Machine, Place, Register, Round};

use super::permutations::Physical;
use super::property::Property;
use super::system::{Step, System};

/// The state after some steps, with what each process has seen and which properties have failed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    system: System,
    steps: usize,
    /// For each process and register, what it last read or wrote there.
    seen: Vec<Option<Register>>,
    failures: Vec<(Property, usize)>,
    last: Option<(Step, Place, Mark)>,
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
    /// Outside the application, it wrote over a value that its writer never saw.
    pub late: bool,
    /// It is worth stopping at: a change of activity, a late write, or a first violation.
    pub notable: bool,
}

/// A part of a process's life.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Activity {
    /// In `acquire`.
    Acquire,
    /// In either critical section.
    Critical,
    /// In `release`.
    Release,
    /// Writing or reading the labels.
    Naming,
    /// Algorithm 3's bits, or our handshake.
    Handover,
    /// In Peterson's lock, outside its critical section.
    Application,
    /// Done.
    Done,
}

impl Activity {
    /// The activity that `place` belongs to.
    pub fn of(place: Place) -> Self {
        match place {
            Place::Acquire(..) => Self::Acquire,
            Place::Critical(Round::First | Round::Second) | Place::Exclusive => Self::Critical,
            Place::Release(..) => Self::Release,
            Place::Label | Place::Scan => Self::Naming,
            Place::Announce(_)
            | Place::Yield(_)
            | Place::CheckVictim(_)
            | Place::CheckRival(_)
            | Place::Unlock => Self::Application,
            Place::Done => Self::Done,
            _ => Self::Handover,
        }
    }
}

impl Frame {
    pub(crate) fn new(system: System) -> Self {
        let seen = vec![None; system.processes().len() * system.memory().len()];
        Self { system, steps: 0, seen, failures: Vec::new(), last: None }
    }

    /// The state.
    pub fn system(&self) -> &System {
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

    /// The safety properties that have failed, each with the step that first broke it.
    pub fn failures(&self) -> &[(Property, usize)] {
        &self.failures
    }

    /// The step that led here.
    pub fn last_step(&self) -> Option<Step> {
        self.last.map(|(step, ..)| step)
    }

    /// Where the process stood before that step.
    pub fn last_place(&self) -> Option<Place> {
        self.last.map(|(_, place, _)| place)
    }

    /// The mark of that step.
    pub fn last_mark(&self) -> Option<Mark> {
        self.last.map(|(.., mark)| mark)
    }

    /// Lets `id` take a step. `None`, and no change, if it is done or does not exist.
    pub fn step(&mut self, id: Id) -> Option<Mark> {
        let place = self.system.processes().get(id.index())?.place();
        let had_map = self.system.process(id).map().is_some();
        let step = self.system.step(id)?;
        self.steps += 1;
        let late = self.remember(&step);
        let (activity, process) = (Activity::of(place), self.system.process(id));
        let moved_on = Activity::of(process.place()) != activity || process.map().is_some() != had_map;
        let known = self.failures.len();
        // Only a process that moves on can change who is critical, the ranks or the maps.
        if moved_on || step.breaks_handover() {
            for property in self.system.violations(Some(&step)).iter() {
                if self.failures.iter().all(|(failed, _)| *failed != property) {
                    self.failures.push((property, self.steps));
                }
            }
        }
        let notable = moved_on || late || step.erases_label() || self.failures.len() > known;
        let mark = Mark { process: id, activity, writes: step.stored.is_some(), late, notable };
        self.last = Some((step, place, mark));
        Some(mark)
    }

    /// Notes what the process now knows, and tells whether the step was a late write.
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
        matches!(step.access, Access::Write { .. }) && !step.in_application && before.value != found.value
    }
}
