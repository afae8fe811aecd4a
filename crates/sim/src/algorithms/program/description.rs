//! Describes an `AnyProcess`: by its layer while that runs, and then by its program.

use std::ops::Range;

use desanon_core::{Access, Id, Local, Machine, Process, Register, Value};
use desanon_lang::{Breach, Instance, Requirement};

use super::any_process::AnyProcess;
use super::{sentences, setup};
use crate::engine::description::{About, Described, Face, Line, Listing, Look, Move, Overview, Viewpoint};
use crate::engine::{Activity, Permutations, Physical, Property, PropertySet, System};

impl AnyProcess {
    /// How many lines of the listing come before the program's first.
    fn lines_above_the_program(&self) -> usize {
        self.layer().map_or(0, |layer| layer.listing().lines.len() + 1)
    }

    /// The program's `invariant`, on a state. Before anybody has started the program, its registers hold their first values.
    pub(super) fn check_invariant(
        permutations: &Permutations,
        memory: &[Register],
        processes: &[&Self],
    ) -> Result<(), Breach> {
        let Some(instance) = processes[0].instance() else { return Ok(()) };
        let reader = Id::all(processes.len()).zip(processes).find(|(_, process)| process.program().is_some());
        let register = |k: Local| {
            reader
                .map_or(Register::INITIAL, |(id, it)| memory[permutations.physical(id, it.reach(k)).index()])
        };
        instance
            .check_invariant(processes.iter().filter_map(|process| process.program()), &|k| register(k).value)
    }
}

/// Asks the layer about a step that it took.
fn ask_layer(
    taken: &Move<'_, AnyProcess>,
    question: fn(&Move<'_, Process>) -> Option<String>,
) -> Option<String> {
    let system = &taken.system.layer()?;
    question(&Move { step: taken.step, before: taken.before.layer()?, after: taken.after.layer()?, system })
}

impl Described for AnyProcess {
    fn about(&self) -> About {
        let about = self.layer().map_or_else(|| About::new("", "Your program"), Process::about);
        let Some(program) = self.instance().map(Instance::program) else { return about };
        let name = setup::name(program, self.layer(), self.is_unlabelled());
        let opening =
            if self.layer().is_some() { about.opening } else { "every process stands before its first step" };
        About { name, opening, ..about }
    }

    fn listing(&self) -> Listing {
        let mut listing = self.layer().map_or_else(|| Listing::new(Vec::new()), Process::listing);
        if let Some(instance) = self.instance() {
            listing
                .lines
                .extend(self.layer().map(|_| Line { is_heading: true, ..Line::new("", 0, "Your program") }));
            let lines = (1_usize..).zip(instance.program().code().lines());
            listing
                .lines
                .extend(lines.map(|(number, text)| Line::new(number.to_string(), 0, text.to_owned())));
        }
        listing
    }

    fn safety(&self) -> PropertySet {
        let of_the_layer = self.layer().map(Process::safety).unwrap_or_default();
        let Some(traits) = self.instance().map(|instance| instance.program().code().traits()) else {
            return of_the_layer;
        };
        let exclusion =
            if self.layer().is_some() { Property::Application } else { Property::MutualExclusion };
        let own = [
            (Property::Assertion, true),
            (exclusion, traits.has_critical_section),
            (Property::Invariant, traits.has_invariant),
            (Property::Agreement, traits.adopts),
        ];
        own.into_iter()
            .filter(|(_, applies)| *applies)
            .fold(of_the_layer, |all, (property, _)| all.with(property))
    }

    fn liveness(&self) -> PropertySet {
        let usual = Property::usual_liveness(self.repeats().is_some());
        let Some(traits) = self.instance().map(|instance| instance.program().code().traits()) else {
            return usual;
        };
        if traits.requirements.is_empty() && (traits.has_critical_section || !traits.repeats) {
            return usual;
        }
        let required = traits.requirements.iter().map(|requirement| match requirement {
            Requirement::WaitFreedom => Property::WaitFreedom,
            _ => Property::ObstructionFreedom,
        });
        // These say nothing of a layer that hangs.
        required.chain(self.layer().map(|_| Property::Arrival)).collect()
    }

    fn invariant(permutations: &Permutations, memory: &[Register], processes: &[&Self]) -> bool {
        Self::check_invariant(permutations, memory, processes).is_ok()
    }

    fn concerns_invariant(before: &Self, after: &Self) -> bool {
        let only_looks = matches!(
            before.access(),
            Some(Access::Read(_) | Access::Snapshot | Access::Critical(_) | Access::Noncritical)
        );
        !only_looks || after.access().is_none() || before.program().is_some() != after.program().is_some()
    }

    fn size_fault(&self, m: usize) -> Option<String> {
        self.layer()?.size_fault(m)
    }

    fn face(&self, value: Value) -> Face {
        let spelled = self.instance().and_then(|instance| instance.spell(value));
        match (spelled, self.layer()) {
            (None, Some(layer)) => layer.face(value),
            (spelled, None) => Face::new(Look::Data, spelled.unwrap_or_default()),
            (Some(spelled), Some(_)) => {
                let whole =
                    value.label().map_or(format!("APPL({spelled})"), |y| format!("APPL({y},{spelled})"));
                let words = format!("the program's value {spelled}");
                Face {
                    tag: "APPL",
                    spelled: whole.clone(),
                    reported: whole,
                    words,
                    ..Face::new(Look::Data, spelled)
                }
            }
        }
    }

    fn register_name(&self, register: Physical) -> Option<String> {
        let program = self.instance().filter(|_| self.layer().is_none())?.program();
        program.register_name(Local::from_index(register.index())).map(str::to_owned)
    }

    fn lines(&self) -> Vec<usize> {
        match self.program() {
            Some(program) => {
                program.lines().into_iter().map(|line| self.lines_above_the_program() + line - 1).collect()
            }
            None => self.layer().map(Process::lines).unwrap_or_default(),
        }
    }

    fn columns(&self) -> Option<Range<usize>> {
        self.program()?.columns()
    }

    fn location(&self) -> Option<String> {
        Some(format!("line {}", self.program()?.lines().first()?))
    }

    fn variables(&self) -> Vec<(String, String)> {
        self.program()
            .map(desanon_lang::Process::variables)
            .or_else(|| Some(self.layer()?.variables()))
            .unwrap_or_default()
    }

    fn activity(&self) -> Activity {
        self.active_layer().map_or_else(|| Activity::before(self.access()), Process::activity)
    }

    fn is_event(before: &Self, after: &Self) -> bool {
        before
            .active_layer()
            .zip(after.layer())
            .is_some_and(|(before, after)| Process::is_event(before, after))
    }

    fn writes_blindly(&self) -> bool {
        self.active_layer().is_none_or(Process::writes_blindly)
    }

    fn overview(viewpoint: &Viewpoint<'_, Self>) -> Option<Overview> {
        let processes = viewpoint
            .processes
            .iter()
            .map(|(id, process)| Some((*id, process.layer()?)))
            .collect::<Option<_>>()?;
        let Viewpoint { viewer, permutations, .. } = *viewpoint;
        Process::overview(&Viewpoint { viewer, processes, values: viewpoint.values.clone(), permutations })
    }

    fn next_action(&self) -> Option<String> {
        self.program().map_or_else(|| self.layer()?.next_action(), sentences::next_action)
    }

    fn action(taken: &Move<'_, Self>) -> Option<String> {
        if taken.before.program().is_some() {
            sentences::action(taken)
        } else {
            ask_layer(taken, Process::action)
        }
    }

    fn consequence(taken: &Move<'_, Self>) -> Option<String> {
        if taken.after.program().is_some() {
            sentences::consequence(taken)
        } else {
            ask_layer(taken, Process::consequence)
        }
    }

    fn wait(&self, system: &System<Self>, id: Id) -> Option<String> {
        self.active_layer()
            .map_or_else(|| sentences::wait(self, system, id), |layer| layer.wait(&system.layer()?, id))
    }

    fn failure(system: &System<Self>, property: Property) -> Option<String> {
        sentences::failure(system, property).or_else(|| Process::failure(&system.layer()?, property))
    }

    fn success(system: &System<Self>) -> Option<String> {
        Process::success(&system.layer().filter(|_| system.processes()[0].instance().is_none())?)
    }
}
