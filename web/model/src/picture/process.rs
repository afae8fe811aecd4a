//! A process: what it is doing, and its names with their wires.

use desanon_core::{Access, Common, Id, Local, Returned};
use desanon_sim::Activity;
use desanon_sim::description::{Described, Role};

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
    /// Its rank and its variables.
    pub variables: Vec<String>,
    /// What it does next, or what it waits for.
    pub status: String,
    /// On an ordinary memory it has none.
    pub names: Vec<Name>,
    /// Only on an ordinary memory, where no wire shows it.
    pub next_access: Option<NextAccess>,
    /// The number of the last step, if this process took it.
    pub just_took: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Light {
    pub by: Id,
    pub ends_here: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NextAccess {
    pub column: usize,
    /// `read`, `write` or `cas`.
    pub verb: &'static str,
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
        let is_wired = timeline.system().is_wired();
        Self {
            id,
            is_done: access.is_none(),
            lights: lights(timeline, id),
            is_visible,
            is_critical: is_visible && matches!(access, Some(Access::Critical(_))),
            variables: if is_visible { variables(timeline, id, role.is_some()) } else { Vec::new() },
            role,
            status: if is_visible { status(timeline, id) } else { String::new() },
            names: if is_visible && is_wired { names(timeline, id) } else { Vec::new() },
            next_access: access.filter(|_| is_visible && !is_wired).and_then(NextAccess::of),
            just_took: visible_step(timeline).filter(|step| step.process == id).map(|_| timeline.cursor()),
        }
    }
}

impl NextAccess {
    fn of(access: Access) -> Option<Self> {
        let verb = match access {
            Access::Read(_) => "read",
            Access::Write { .. } => "write",
            _ => "cas",
        };
        Some(Self { column: access.target()?.index(), verb })
    }
}

fn variables(timeline: &Timeline<impl Described>, id: Id, has_role: bool) -> Vec<String> {
    let process = timeline.system().process(id);
    let role = if !has_role && process.rank() == Some(timeline.n()) { ", leader" } else { "" };
    let rank = process.rank().map(|rank| format!("rank {rank}{role}"));
    let sign = if process.location().is_some() { " = " } else { " " };
    let variables = process.variables().into_iter().map(|(name, value)| format!("{name}{sign}{value}"));
    rank.into_iter().chain(variables).collect()
}

/// Only an onlooker can tell that it waits. A program's line is named, so that must be a line on which one can wait.
fn status(timeline: &Timeline<impl Described>, id: Id) -> String {
    let process = timeline.system().process(id);
    let is_on_its_way = process.location().is_some()
        && matches!(process.access(), Some(Access::Noncritical | Access::Write { .. }));
    let wait = || (timeline.setup.view.is_none() && !is_on_its_way).then(|| timeline.waiting(id)).flatten();
    let location = process.location().map_or(String::new(), |location| format!("{location}: "));
    match (process.returned(), process.activity()) {
        (Returned::Fault, _) => format!("✗ {location}a fault"),
        (Returned::Value(result), _) if result.to_string() != "None" => format!("✓ returned {result}"),
        (_, Activity::Done) => "✓ done".to_owned(),
        (_, Activity::Critical) => "★ in the critical section".to_owned(),
        _ => match wait() {
            Some(cause) => format!("{location}waits for {cause}"),
            None if location.is_empty() => format!("next: {}", timeline.system().next_action(id)),
            None => format!("{location}{}", timeline.system().next_action(id)),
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
