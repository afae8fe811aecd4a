//! The lines and sentences of what follows the games: the leader labels the registers, and then opens them.

use desanon_core::Place::{Acknowledge, AwaitAck, AwaitOpen, Label, Open, Scan};
use desanon_core::{Id, Machine, Place, Process, Settings, Value};

use crate::algorithms::basic::Naming;
use crate::algorithms::part::{Entry, Part, code, next_name};
use crate::algorithms::repaired::Handshake;
use crate::engine::description::{Face, Move};
use crate::engine::{Activity, Property, System};

const ANNOUNCEMENT: &[Entry] = code! {
    "L1" 0 "lead: label each x, homes first" => Label,
    "L2" 1 "read 1..n−1 until each is ACK" => AwaitAck,
    "L3" 1 "each name: write bit 1, APPL(0)" => Open,
    "F1" 0 "follow: scan for all labels" => Scan,
    "" 1 "rank ← my home's label",
    "F2" 1 "write ACK(rank) to home" => Acknowledge,
    "F3" 1 "read name m until its bit is 1" => AwaitOpen,
};

/// Lines L1 to L3, and F1 to F3. Its values are those of Algorithm 1 and of our repair, and so are some of its words.
pub(super) struct Announcement;

impl Part for Announcement {
    fn listing(&self, _: Settings) -> Vec<&'static [Entry]> {
        vec![ANNOUNCEMENT]
    }

    fn safety(&self, _: Settings) -> &'static [Property] {
        &[Property::Agreement, Property::Handover]
    }

    fn activity(&self, place: Place) -> Option<Activity> {
        match place {
            Label | Scan => Some(Activity::Naming),
            AwaitAck | Open | Acknowledge | AwaitOpen => Some(Activity::Handover),
            _ => None,
        }
    }

    fn face(&self, value: Value) -> Option<Face> {
        Naming.face(value).or_else(|| Handshake.face(value))
    }

    fn action(&self, taken: &Move<'_, Process>) -> Option<String> {
        Handshake.action(taken)
    }

    fn consequence(&self, taken: &Move<'_, Process>) -> Option<String> {
        let text = match (taken.before.place(), taken.after.place()) {
            (Label, AwaitAck) => "all are labelled, and it waits until the others have read them",
            (AwaitAck, AwaitAck) if next_name(taken) == taken.step.access.target() => "it keeps waiting",
            (AwaitAck, Open) => "all have acknowledged, so nobody needs the labels any more",
            (Scan, Acknowledge) => {
                return Some(format!(
                    "it knows its map, and its home's label gives it rank {}",
                    taken.after.rank()?
                ));
            }
            (Scan, Scan) => return Naming.consequence(taken),
            (AwaitOpen, AwaitOpen) => "it keeps waiting",
            _ => return None,
        };
        Some(text.to_owned())
    }

    fn wait(&self, process: &Process, system: &System, id: Id) -> Option<String> {
        match process.place() {
            Scan => Some("a leader's labels".to_owned()),
            AwaitAck => {
                let rank = process.map()?.common_name(process.access()?.target()?)?;
                Some(format!("rank {rank} to acknowledge"))
            }
            _ => Handshake.wait(process, system, id),
        }
    }

    fn failure(&self, system: &System, property: Property) -> Option<String> {
        Naming.failure(system, property)
    }
}
