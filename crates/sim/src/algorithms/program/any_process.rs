//! One machine for whatever a scenario can run.

use std::hash::{Hash, Hasher};

use desanon_core::{
    Access, Answer, Common, Config, Id, Local, Machine, Map, Process, Register, Returned, Section, Table,
    Value,
};
use desanon_lang::Instance;

use super::setup::ProgramSetup;
use crate::algorithms::list::reported_safety;
use crate::engine::{Permutations, System};

/// A process of a built-in algorithm, of a program, or of the one and then the other.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct AnyProcess {
    layer: Option<Process>,
    guest: Option<Guest>,
}

/// The part of a process that runs a program.
#[derive(Clone, Debug)]
struct Guest {
    instance: Instance,
    is_unlabelled: bool,
    /// `None` until the layer below is done.
    process: Option<desanon_lang::Process>,
}

impl PartialEq for Guest {
    fn eq(&self, other: &Self) -> bool {
        (&self.process, self.is_unlabelled) == (&other.process, other.is_unlabelled)
    }
}

impl Eq for Guest {}

impl Hash for Guest {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.process.hash(hasher);
    }
}

impl System<AnyProcess> {
    /// `permutations` are for the sizes in `config`.
    pub(crate) fn start_any(
        config: Config,
        permutations: &Permutations,
        program: Option<&ProgramSetup>,
    ) -> Self {
        let layer = |id| Some(Process::new(config, id));
        let Some(&ProgramSetup { ref program, is_on_top, is_unlabelled, .. }) = program else {
            let system = Self::described(permutations, |id| AnyProcess { layer: layer(id), guest: None });
            return system.reporting(reported_safety(config.settings().algorithm).iter().copied().collect());
        };
        let instance = Instance::new(program);
        let system = Self::described(permutations, |id| {
            let process = (!is_on_top).then(|| desanon_lang::Process::new(&instance, id));
            let guest = Some(Guest { instance: instance.clone(), is_unlabelled, process });
            AnyProcess { layer: layer(id).filter(|_| is_on_top), guest }
        });
        if is_on_top { system } else { system.holding(instance.initial_memory()) }
    }

    /// The same state, of the built-in algorithm alone.
    pub(super) fn layer(&self) -> Option<System> {
        Some(self.with_processes(self.processes().iter().map(|it| it.layer.clone()).collect::<Option<_>>()?))
    }
}

impl AnyProcess {
    /// Its process of the built-in algorithm, unless a program runs alone.
    pub fn layer(&self) -> Option<&Process> {
        self.layer.as_ref()
    }

    /// Its process of the program, once that has started.
    pub fn program(&self) -> Option<&desanon_lang::Process> {
        self.guest.as_ref()?.process.as_ref()
    }

    pub(super) fn instance(&self) -> Option<&Instance> {
        self.guest.as_ref().map(|guest| &guest.instance)
    }

    pub(super) fn is_unlabelled(&self) -> bool {
        self.guest.as_ref().is_some_and(|guest| guest.is_unlabelled)
    }

    /// Its layer, for as long as that takes the steps.
    pub(super) fn active_layer(&self) -> Option<&Process> {
        self.layer().filter(|_| self.program().is_none())
    }

    /// Its own name for the program's register number `k`, which on top of a layer is the common name `k`.
    pub(super) fn reach(&self, k: Local) -> Local {
        self.layer().and_then(Machine::map).map_or(k, |map| map.reach(Common::from_index(k.index())))
    }

    /// A value of the program, as it goes into its register number `k`.
    fn labelled(&self, k: Local, value: Value) -> Value {
        let needs_label =
            self.layer().is_some_and(|layer| ProgramSetup::needs_labels(layer.config().settings().algorithm));
        match value {
            Value::Handle { handle, .. } if needs_label && !self.is_unlabelled() => {
                Value::Handle { label: Some(Common::from_index(k.index())), handle }
            }
            _ => value,
        }
    }

    /// On top of a layer, that one's mutex has the first section.
    fn section(&self) -> Section {
        if self.layer.is_some() { Section::Application } else { Section::Mutex }
    }
}

impl Machine for AnyProcess {
    fn access(&self) -> Option<Access> {
        let Some(program) = self.program() else { return self.layer()?.access() };
        Some(match program.access()? {
            Access::Read(k) => Access::Read(self.reach(k)),
            Access::Swap(k) => Access::Swap(self.reach(k)),
            Access::Write { at, value, .. } => {
                let bit = self
                    .layer()
                    .is_some_and(|layer| ProgramSetup::sets_bits(layer.config().settings().algorithm));
                Access::Write {
                    at: self.reach(at),
                    value: self.labelled(at, value),
                    bit: bit.then_some(true),
                }
            }
            Access::Critical(_) => Access::Critical(self.section()),
            other => other,
        })
    }

    fn advance(&mut self, answer: Answer<'_>) {
        match (&mut self.layer, &mut self.guest) {
            (_, Some(Guest { process: Some(program), .. })) => program.advance(answer),
            (Some(layer), guest) => {
                layer.advance(answer);
                if let Some(guest) = guest.as_mut().filter(|_| layer.access().is_none()) {
                    // A layer that has failed can give a rank that is out of range.
                    let rank = layer.rank().unwrap_or(1).min(layer.config().n());
                    guest.process =
                        Some(desanon_lang::Process::new(&guest.instance, Id::from_index(rank - 1)));
                }
            }
            (None, _) => {}
        }
    }

    fn rank(&self) -> Option<usize> {
        self.layer()?.rank()
    }

    fn map(&self) -> Option<&Map> {
        self.layer().map_or_else(|| self.program()?.map(), Machine::map)
    }

    fn in_application(&self) -> bool {
        self.active_layer().is_none_or(Machine::in_application)
    }

    fn repeats(&self) -> Option<Section> {
        let Some(instance) = self.instance() else { return self.layer()?.repeats() };
        instance.program().code().traits().repeats.then(|| self.section())
    }

    fn stage(&self) -> usize {
        self.layer().map_or(0, Machine::stage)
    }

    #[inline]
    fn stores(&self, access: Access, found: Register) -> Option<Register> {
        let (Access::Swap(_), Some(program)) = (access, self.program()) else { return access.stores(found) };
        let (k, stored) = (program.access()?.target()?, program.stores(access, found)?);
        Some(Register { value: self.labelled(k, stored.value), ..stored })
    }

    fn returned(&self) -> Returned<'_> {
        let before_the_program = if self.guest.is_some() { Returned::NotYet } else { Returned::Never };
        self.program().map_or(before_the_program, Machine::returned)
    }

    fn cost(&self) -> usize {
        self.program().map_or(1, Machine::cost)
    }

    fn heap_bytes(&self) -> usize {
        self.program().map_or(0, Machine::heap_bytes)
    }

    fn table(&self) -> Option<&dyn Table> {
        self.instance().map(Instance::values)
    }

    fn with_own_table(&self) -> Self {
        let guest = self.guest.as_ref().map(|guest| {
            let process = guest.process.as_ref().map(Machine::with_own_table);
            let instance = process
                .as_ref()
                .map_or_else(|| Instance::new(guest.instance.program()), |it| it.instance().clone());
            Guest { instance, process, ..*guest }
        });
        Self { layer: self.layer.clone(), guest }
    }
}
