//! A process: what it is doing, and its names with their wires.

use desanon_core::{Access, Common, Id, Local};
use desanon_sim::description::{Described, Role};
use desanon_sim::{Activity, narration};

use super::register::{columns, touches, visible_step};
use crate::timeline::Timeline;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ProcessRow {
    pub id: Id,
    pub is_done: bool,
    /// For each column, the access that runs along the register's line here.
    pub lights: Vec<Option<Light>>,
    /// If the viewer cannot see into the process, the rest is empty.
    pub is_visible: bool,
    pub is_critical: bool,
    pub role: Option<Role>,
    pub variables: String,
    /// What it does next, or what it waits for.
    pub status: String,
    pub names: Vec<Name>,
    /// The number of the last step, if this process took it.
    pub just_took: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Light {
    pub by: Id,
    pub ends_here: bool,
}

/// The positions are in tenths of a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Name {
    pub own: Local,
    pub common: Option<Common>,
    /// Where its wire meets the register's line.
    pub plug: usize,
    pub position: usize,
    pub wire: Wire,
    pub is_used_next: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wire {
    Idle,
    JustRead,
    JustWritten,
    /// A write along it is decided.
    Aimed,
}

impl ProcessRow {
    pub fn all(timeline: &Timeline<impl Described>) -> Vec<Self> {
        let mut roles = timeline.overview().processes.into_iter();
        Id::all(timeline.n()).map(|id| Self::of(timeline, id, roles.next().flatten())).collect()
    }

    fn of(timeline: &Timeline<impl Described>, id: Id, role: Option<Role>) -> Self {
        let (access, is_visible) = (timeline.system().process(id).access(), timeline.shows(id));
        Self {
            id,
            is_done: access.is_none(),
            lights: lights(timeline, id),
            is_visible,
            is_critical: is_visible && matches!(access, Some(Access::Critical(_))),
            variables: if is_visible { variables(timeline, id, role.is_some()) } else { String::new() },
            role,
            status: if is_visible { status(timeline, id) } else { String::new() },
            names: if is_visible { names(timeline, id) } else { Vec::new() },
            just_took: visible_step(timeline).filter(|step| step.process == id).map(|_| timeline.cursor()),
        }
    }
}

fn variables(timeline: &Timeline<impl Described>, id: Id, has_role: bool) -> String {
    let process = timeline.system().process(id);
    let role = if !has_role && process.rank() == Some(timeline.n()) { ", leader" } else { "" };
    let rank = process.rank().map(|rank| format!("rank {rank}{role}"));
    let variables = process.variables().into_iter().map(|(name, value)| format!("{name} {value}"));
    rank.into_iter().chain(variables).collect::<Vec<_>>().join(" · ")
}

/// Only an onlooker can tell that it waits.
fn status(timeline: &Timeline<impl Described>, id: Id) -> String {
    let process = timeline.system().process(id);
    let wait = || timeline.setup.view.is_none().then(|| narration::waiting(timeline.system(), id)).flatten();
    match process.activity() {
        Activity::Done => "✓ done".to_owned(),
        Activity::Critical => "★ in the critical section".to_owned(),
        _ => match wait() {
            Some(cause) => format!("waits for {cause}"),
            None => format!("next: {}", timeline.system().next_action(id)),
        },
    }
}

/// The last access lights its register's line, from the process's own row up to the top.
fn lights(timeline: &Timeline<impl Described>, id: Id) -> Vec<Option<Light>> {
    let step = visible_step(timeline).filter(|step| step.process.index() >= id.index());
    let light = |physical| {
        let step = step.filter(|step| touches(step, physical))?;
        Some(Light { by: step.process, ends_here: step.process == id })
    };
    columns(timeline).into_iter().map(light).collect()
}

fn names(timeline: &Timeline<impl Described>, id: Id) -> Vec<Name> {
    let (process, columns) = (timeline.system().process(id), columns(timeline));
    let (next, step) = (process.access(), visible_step(timeline).filter(|step| step.process == id));
    let name = |own: Local| {
        let physical = timeline.system().permutations().physical(id, own);
        let plug = 10 * columns.iter().position(|column| *column == physical).unwrap_or(0) + 5;
        let is_used_next = next.and_then(Access::target) == Some(own);
        let wire = match step.filter(|step| touches(step, physical)) {
            Some(step) if step.stored.is_some() => Wire::JustWritten,
            Some(_) => Wire::JustRead,
            None if is_used_next && next.is_some_and(Access::is_write) => Wire::Aimed,
            None => Wire::Idle,
        };
        // A name stands beside the line of some register, until the map puts it on the line of its own.
        let is_sorted = process.map().is_some() || timeline.setup.view.is_some();
        let position = if is_sorted { plug } else { 10 * own.index() + 8 };
        Name {
            own,
            common: process.map().and_then(|map| map.common_name(own)),
            plug,
            position,
            wire,
            is_used_next,
        }
    };
    Local::all(columns.len()).map(name).collect()
}
