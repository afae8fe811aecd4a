//! A stretch of an algorithm, such as the mutex, with its lines, values and sentences.

use desanon_core::{Access, Id, Local, Machine, Place, Process, Settings, Value};

use crate::engine::description::{Face, Line, Move, Overview, Viewpoint};
use crate::engine::{Activity, Property, System};

/// Each method is `None`, or false, for what is not this part's. Of two parts that both answer, the earlier one counts.
pub(super) trait Part: Sync {
    fn listing(&self, settings: Settings) -> Vec<&'static [Entry]>;

    fn safety(&self, settings: Settings) -> &'static [Property];

    fn activity(&self, place: Place) -> Option<Activity>;

    /// The whole value is spelled alike for all parts, so they leave that out.
    fn face(&self, _value: Value) -> Option<Face> {
        None
    }

    fn variables(&self, _process: &Process) -> Vec<(String, String)> {
        Vec::new()
    }

    fn overview(&self, _viewpoint: &Viewpoint<'_, Process>) -> Option<Overview> {
        None
    }

    fn writes_blindly(&self, _place: Place) -> bool {
        false
    }

    fn is_event(&self, _before: &Process, _after: &Process) -> bool {
        false
    }

    fn next_action(&self, _process: &Process) -> Option<String> {
        None
    }

    fn action(&self, _taken: &Move<'_, Process>) -> Option<String> {
        None
    }

    fn consequence(&self, taken: &Move<'_, Process>) -> Option<String>;

    /// `process` is a state by which `id` comes again and again.
    fn wait(&self, process: &Process, system: &System, id: Id) -> Option<String>;

    fn failure(&self, _system: &System, _property: Property) -> Option<String> {
        None
    }
}

/// A line of a listing.
pub(super) enum Entry {
    Heading { text: &'static str, is_ours: bool },
    Code { number: &'static str, depth: u8, text: &'static str, has_place: fn(Place) -> bool },
}

impl Entry {
    pub fn line(&self) -> Line {
        match *self {
            Self::Heading { text, is_ours } => Line { is_heading: true, is_ours, ..Line::new("", 0, text) },
            Self::Code { number, depth, text, .. } => Line::new(number, depth, text),
        }
    }

    pub fn has_place(&self, place: Place) -> bool {
        matches!(self, Self::Code { has_place, .. } if has_place(place))
    }
}

/// Lines of code. Each has a number, a depth, a text, and the places that stand on it. The numbers are the paper's, or
/// those of `docs/protocols.md`.
macro_rules! code {
    ($($number:literal $depth:literal $text:literal $(=> $places:pat)?,)*) => {
        &[$(Entry::Code {
            number: $number,
            depth: $depth,
            text: $text,
            has_place: |_place| false $(|| matches!(_place, $places))?,
        }),*]
    };
}
pub(super) use code;

/// The name that the process uses next.
pub(super) fn next_name(taken: &Move<'_, Process>) -> Option<Local> {
    taken.after.access().and_then(Access::target)
}

/// Whether a pass over the memory begins with the process's next step.
pub(super) fn starts_a_pass(taken: &Move<'_, Process>) -> bool {
    next_name(taken).is_some_and(|name| name.number() == 1)
}

/// The processes that stand before `access`, as in `p1 and p2 are both inside`.
pub(super) fn all_inside(system: &System, access: Access) -> String {
    let inside = system.running().filter(|id| system.process(*id).access() == Some(access));
    let inside: Vec<String> = inside.map(|id| id.to_string()).collect();
    format!("{} are {} inside", inside.join(" and "), if inside.len() == 2 { "both" } else { "all" })
}

pub(super) fn ranks_so_far(system: &System) -> String {
    let ranks = system.processes().iter().filter_map(Machine::rank).map(|rank| rank.to_string());
    format!("the ranks so far are {}", ranks.collect::<Vec<_>>().join(", "))
}
