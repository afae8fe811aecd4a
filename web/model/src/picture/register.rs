//! A register, as the viewer knows it, with the writes that are about to land on it.

use desanon_core::{Access, Id, Local, Register};
use desanon_sim::description::{Described, Face, Role};
use desanon_sim::{Physical, Step};

use crate::timeline::Timeline;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RegisterCell {
    pub physical: Physical,
    /// What the viewing process calls it.
    pub own_name: Option<usize>,
    /// What a program calls it. On top of an algorithm, that is known once a process in sight has its map.
    pub name: Option<String>,
    /// What it really holds, as reports spell it.
    pub true_value: String,
    pub true_bit: bool,
    /// Unless the viewer has not seen it.
    pub face: Option<Face>,
    /// If the algorithm has bits, and the viewer has seen this one.
    pub bit: Option<bool>,
    pub role: Option<Role>,
    /// Who touched it in the last step.
    pub touched_by: Option<Id>,
    pub was_written: bool,
    pub was_written_late: bool,
    pub pending: Vec<PendingWrite>,
}

/// A write that is decided but not done.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PendingWrite {
    pub writer: Id,
    pub value: String,
    /// The register has changed since its writer looked.
    pub is_stale: bool,
}

impl RegisterCell {
    /// From left to right.
    pub fn all(timeline: &Timeline<impl Described>) -> Vec<Self> {
        let (has_bits, roles) = (timeline.system().about().has_bits, timeline.overview().registers);
        let cell = |physical: Physical| {
            Self::of(timeline, physical, has_bits, roles.get(physical.index()).cloned().flatten())
        };
        columns(timeline).into_iter().map(cell).collect()
    }

    fn of(
        timeline: &Timeline<impl Described>,
        physical: Physical,
        has_bits: bool,
        role: Option<Role>,
    ) -> Self {
        let (view, known) = (timeline.setup.view, known(timeline, physical));
        let step = visible_step(timeline).filter(|step| touches(step, physical));
        let (system, truth) = (timeline.system(), timeline.system().memory()[physical.index()]);
        Self {
            physical,
            own_name: view.map(|id| timeline.system().permutations().local(id, physical).number()),
            name: name_in_program(timeline, physical),
            true_bit: truth.bit,
            true_value: system.face(truth.value).reported,
            face: known.map(|register| system.face(register.value)),
            bit: known.filter(|_| has_bits).map(|register| register.bit),
            role,
            touched_by: step.map(|step| step.process),
            was_written: step.is_some_and(|step| step.stored.is_some()),
            was_written_late: step.is_some()
                && view.is_none()
                && timeline.frame.last_mark().is_some_and(|it| it.late),
            pending: writers(timeline, physical).map(|id| PendingWrite::of(timeline, id, physical)).collect(),
        }
    }
}

impl PendingWrite {
    fn of(timeline: &Timeline<impl Described>, writer: Id, physical: Physical) -> Self {
        let process = timeline.system().process(writer);
        let (value, is_blind) = match process.access() {
            Some(Access::Write { value, .. }) => (process.face(value).text, process.writes_blindly()),
            _ => ("bit".to_owned(), true),
        };
        let seen = timeline.frame.seen(writer, physical).unwrap_or(Register::INITIAL).value;
        let has_changed = seen != timeline.system().memory()[physical.index()].value;
        Self { writer, value, is_stale: has_changed && !is_blind && timeline.setup.view.is_none() }
    }
}

fn name_in_program(timeline: &Timeline<impl Described>, physical: Physical) -> Option<String> {
    let (system, setup) = (timeline.system(), timeline.setup.program.as_ref()?);
    let common_name =
        |id: Id| system.process(id).map()?.common_name(system.permutations().local(id, physical));
    let index = match setup.is_on_top {
        true => Id::all(timeline.n()).filter(|id| timeline.shows(*id)).find_map(common_name)?.index(),
        false => physical.index(),
    };
    setup.program.register_name(Local::from_index(index)).map(str::to_owned)
}

/// The registers from left to right: as they are, or in the order of the viewer's names.
pub(super) fn columns(timeline: &Timeline<impl Described>) -> Vec<Physical> {
    match timeline.setup.view {
        Some(id) => timeline.system().permutations().row(id).to_vec(),
        None => Physical::all(timeline.m()).collect(),
    }
}

/// What the viewer knows to be there.
pub(super) fn known(timeline: &Timeline<impl Described>, physical: Physical) -> Option<Register> {
    match timeline.setup.view {
        Some(id) => timeline.frame.seen(id, physical),
        None => Some(timeline.system().memory()[physical.index()]),
    }
}

/// The processes that have decided to write there, as far as the viewer knows.
pub(super) fn writers(timeline: &Timeline<impl Described>, physical: Physical) -> impl Iterator<Item = Id> {
    let system = timeline.system();
    system.running().filter(move |id| timeline.shows(*id) && system.pending_write(*id) == Some(physical))
}

/// The last step, if the viewer can see it.
pub(super) fn visible_step(timeline: &Timeline<impl Described>) -> Option<Step> {
    timeline.frame.last_step().filter(|step| timeline.shows(step.process))
}

pub(super) fn touches(step: &Step, physical: Physical) -> bool {
    step.access == Access::Snapshot || step.found.is_some_and(|(target, _)| target == physical)
}
