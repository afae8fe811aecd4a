//! Peterson's lock, which runs on top of any algorithm that gives common names.

use desanon_core::Place::{Announce, CheckRival, CheckVictim, Exclusive, Unlock, Yield};
use desanon_core::{Access, Id, Place, Process, Section, Settings};

use super::part::{Entry, Part, all_inside, code};
use crate::engine::description::Move;
use crate::engine::{Activity, Property, System};

const HEADING: &[Entry] = &[Entry::Heading { text: "Peterson's lock, by common names", is_ours: false }];
const HEADING_IF_UNLABELLED: &[Entry] =
    &[Entry::Heading { text: "Peterson's lock, wrongly dropping the labels", is_ours: false }];
const LOCK: &[Entry] = code! {
    "P1" 0 "each level L: write L to name rank" => Announce(_),
    "P2" 1 "write rank to name n + L" => Yield(_),
    "P3" 1 "wait while name n + L is rank" => CheckVictim(_),
    "P4" 2 "and a rival is at L or above" => CheckRival(_),
    "P5" 0 "critical section" => Exclusive,
    "P6" 0 "write 0 to name rank" => Unlock,
};

/// Lines P1 to P6.
pub(super) struct Peterson;

impl Part for Peterson {
    fn listing(&self, settings: Settings) -> Vec<&'static [Entry]> {
        vec![if settings.unlabelled { HEADING_IF_UNLABELLED } else { HEADING }, LOCK]
    }

    fn safety(&self, _: Settings) -> &'static [Property] {
        &[Property::Handover, Property::Application]
    }

    fn activity(&self, place: Place) -> Option<Activity> {
        match place {
            Announce(_) | Yield(_) | CheckVictim(_) | CheckRival(_) | Unlock => Some(Activity::Application),
            Exclusive => Some(Activity::Critical),
            _ => None,
        }
    }

    fn action(&self, taken: &Move<'_, Process>) -> Option<String> {
        (taken.before.place() == Exclusive).then(|| "passes through Peterson's critical section".to_owned())
    }

    fn consequence(&self, taken: &Move<'_, Process>) -> Option<String> {
        let text = match (taken.before.place(), taken.after.place()) {
            (_, Exclusive) => "it enters Peterson's critical section",
            (CheckRival(_), CheckVictim(_)) => "that rival is as far as it is, so it waits",
            (Unlock, Announce(_)) => "it has unlocked, and starts again",
            (_, Announce(1)) => "it goes on into Peterson's lock",
            (_, Announce(level)) => return Some(format!("it climbs to level {level}")),
            _ => return None,
        };
        Some(text.to_owned())
    }

    fn wait(&self, process: &Process, _: &System, _: Id) -> Option<String> {
        let (CheckVictim(level) | CheckRival(level)) = process.place() else { return None };
        Some(format!("a rival at level {level} or above"))
    }

    fn failure(&self, system: &System, property: Property) -> Option<String> {
        (property == Property::Application)
            .then(|| all_inside(system, Access::Critical(Section::Application)))
    }
}
