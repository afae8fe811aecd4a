//! A register, as the viewer knows it, with the writes that are about to land on it.

use desanon_core::{Access, Algorithm, Id, Machine, Register, Value};
use desanon_sim::{Physical, Step};

use crate::timeline::Timeline;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RegisterCell {
    pub physical: Physical,
    /// What the viewing process calls it.
    pub own_name: Option<usize>,
    /// What it really holds.
    pub truth: Register,
    pub face: Face,
    /// If the algorithm has bits, and the viewer has seen this one.
    pub bit: Option<bool>,
    /// Who touched it in the last step.
    pub touched_by: Option<Id>,
    pub was_written: bool,
    pub was_written_late: bool,
    pub pending: Vec<PendingWrite>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Face {
    /// A word for the style sheet.
    pub kind: &'static str,
    pub tag: &'static str,
    pub content: Content,
    pub detail: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Content {
    Owner(Id),
    Text(String),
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
    pub fn all(timeline: &Timeline) -> Vec<Self> {
        columns(timeline).into_iter().map(|physical| Self::of(timeline, physical)).collect()
    }

    fn of(timeline: &Timeline, physical: Physical) -> Self {
        let (view, known) = (timeline.setup.view, known(timeline, physical));
        let step = visible_step(timeline).filter(|step| touches(step, physical));
        let has_bits =
            matches!(timeline.config().settings().algorithm, Algorithm::OneBit | Algorithm::Repaired);
        Self {
            physical,
            own_name: view.map(|id| timeline.setup.permutations.local(id, physical).number()),
            truth: timeline.system().memory()[physical.index()],
            face: Face::of(known.map(|register| register.value)),
            bit: known.filter(|_| has_bits).map(|register| register.bit),
            touched_by: step.map(|step| step.process),
            was_written: step.is_some_and(|step| step.stored.is_some()),
            was_written_late: step.is_some()
                && view.is_none()
                && timeline.frame.last_mark().is_some_and(|it| it.late),
            pending: writers(timeline, physical).map(|id| PendingWrite::of(timeline, id, physical)).collect(),
        }
    }
}

impl Face {
    fn of(value: Option<Value>) -> Self {
        let face = |kind, tag, text: String, detail| Self { kind, tag, content: Content::Text(text), detail };
        match value {
            Some(Value::Mutex { ct, owner: Some(id) }) => Self {
                kind: "claimed",
                tag: "MUTEX",
                content: Content::Owner(id),
                detail: format!("ct {ct}"),
            },
            Some(Value::Mutex { ct, owner: None }) => {
                face("empty", "MUTEX", "⊥".to_owned(), format!("ct {ct}"))
            }
            Some(Value::Desa(y)) => face("labelled", "DESA", y.to_string(), String::new()),
            Some(Value::Ack(y)) => face("labelled", "ACK", format!("{y} ✓"), String::new()),
            Some(Value::Appl { label, data }) => {
                face("data", "APPL", data.to_string(), label.map_or(String::new(), |y| format!("label {y}")))
            }
            Some(other) => face("unknown", "", other.to_string(), String::new()),
            None => face("unknown", "", "?".to_owned(), String::new()),
        }
    }
}

impl PendingWrite {
    fn of(timeline: &Timeline, writer: Id, physical: Physical) -> Self {
        let process = timeline.system().process(writer);
        // Some writes do not depend on what their writer saw, and so cannot be stale.
        let (value, is_blind) = match process.access() {
            Some(Access::Write { value: Value::Mutex { owner, .. }, .. }) => {
                (owner.map_or("⊥".to_owned(), |id| id.to_string()), false)
            }
            Some(Access::Write { value: Value::Appl { data, .. }, .. }) => {
                (data.to_string(), process.in_application())
            }
            Some(Access::Write { value, .. }) => {
                (value.label().map_or(String::new(), |y| y.to_string()), false)
            }
            _ => ("bit".to_owned(), true),
        };
        let seen = timeline.frame.seen(writer, physical).unwrap_or(Register::INITIAL).value;
        let has_changed = seen != timeline.system().memory()[physical.index()].value;
        Self { writer, value, is_stale: has_changed && !is_blind && timeline.setup.view.is_none() }
    }
}

/// The registers from left to right: as they are, or in the order of the viewer's names.
pub(super) fn columns(timeline: &Timeline) -> Vec<Physical> {
    match timeline.setup.view {
        Some(id) => timeline.setup.permutations.row(id).to_vec(),
        None => Physical::all(timeline.config().m()).collect(),
    }
}

/// What the viewer knows to be there.
pub(super) fn known(timeline: &Timeline, physical: Physical) -> Option<Register> {
    match timeline.setup.view {
        Some(id) => timeline.frame.seen(id, physical),
        None => Some(timeline.system().memory()[physical.index()]),
    }
}

/// The processes that have decided to write there, as far as the viewer knows.
pub(super) fn writers(timeline: &Timeline, physical: Physical) -> impl Iterator<Item = Id> {
    let system = timeline.system();
    system.running().filter(move |id| timeline.shows(*id) && system.pending_write(*id) == Some(physical))
}

/// The last step, if the viewer can see it.
pub(super) fn visible_step(timeline: &Timeline) -> Option<Step> {
    timeline.frame.last_step().filter(|step| timeline.shows(step.process))
}

pub(super) fn touches(step: &Step, physical: Physical) -> bool {
    step.access == Access::Snapshot || step.found.is_some_and(|(target, _)| target == physical)
}
