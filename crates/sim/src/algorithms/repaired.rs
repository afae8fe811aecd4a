//! Our repair: Algorithm 1, and then a handshake that outlasts every late write.

use desanon_core::Place::{Acknowledge, AwaitOpen, Inspect, Open, Poll, Relabel};
use desanon_core::{Algorithm, Common, Id, MutexKind, Place, Process, Settings, Value};

use super::basic::{BASIC, Naming, agreed_with_one_bit};
use super::built_in::BuiltIn;
use super::mutex::Mutex;
use super::part::{Entry, Part, code, starts_a_pass};
use crate::engine::description::{Caveat, Face, Look, Move};
use crate::engine::{Activity, Property, System};

const CREDIT: &str = "Our repair, not the paper's";
const LIVELOCK: Caveat = Caveat {
    text: "repaired can livelock in its read/write mutex with 4 or more processes",
    instead: "elected",
};

pub(super) const REPAIRED: BuiltIn = BuiltIn {
    algorithm: Algorithm::Repaired,
    name: "repaired",
    title: "Repaired (ours)",
    credit: |_| CREDIT,
    our_part: Some("repair"),
    has_bits: true,
    parts: &[&Mutex, &Naming, &Handshake],
    caveat: |config| (config.settings().mutex == MutexKind::Rw && config.n() >= 4).then_some(LIVELOCK),
    success: agreed_with_one_bit,
    ..BASIC
};

const HANDSHAKE: &[Entry] = code! {
    "R1" 0 "leader: each x: read x" => Inspect,
    "R2" 1 "if erased, write DESA(x) again" => Relabel,
    "R3" 1 "until none is, and 1..n−1 are ACK",
    "R4" 1 "each x: write bit 1, APPL(0)" => Open,
    "R5" 0 "others: read name rank" => Poll,
    "R6" 1 "if DESA, write ACK to it" => Acknowledge,
    "R7" 1 "until its bit is 1",
    "R8" 1 "read name m until its bit is 1" => AwaitOpen,
};

/// Lines R1 to R8.
pub(super) struct Handshake;

impl Part for Handshake {
    fn listing(&self, _: Settings) -> Vec<&'static [Entry]> {
        vec![&[Entry::Heading { text: CREDIT, is_ours: true }], HANDSHAKE]
    }

    fn safety(&self, _: Settings) -> &'static [Property] {
        &[Property::Handover]
    }

    fn activity(&self, place: Place) -> Option<Activity> {
        matches!(place, Inspect | Relabel | Open | Poll | Acknowledge | AwaitOpen)
            .then_some(Activity::Handover)
    }

    fn face(&self, value: Value) -> Option<Face> {
        let Value::Ack(y) = value else { return None };
        let words = format!("the acknowledged label {y}");
        Some(Face { tag: "ACK", words, ..Face::new(Look::Labelled, format!("{y} ✓")) })
    }

    fn action(&self, taken: &Move<'_, Process>) -> Option<String> {
        let register = taken.register().filter(|_| taken.before.place() == Open)?;
        Some(format!("opens {register} to the application"))
    }

    fn consequence(&self, taken: &Move<'_, Process>) -> Option<String> {
        let text = match (taken.before.place(), taken.after.place()) {
            (_, Relabel) => "the label is gone, so it will write it again",
            (Inspect, Open) => "a whole pass was clean, so no late write is left",
            (Inspect | Relabel, Inspect) if starts_a_pass(taken) => {
                "the pass was not clean, so it starts another"
            }
            (_, Acknowledge) => "it will acknowledge that its release is over",
            (Poll, AwaitOpen) => "the leader has begun to open the memory",
            (Poll, Poll) | (AwaitOpen, AwaitOpen) => "it keeps waiting",
            _ => return None,
        };
        Some(text.to_owned())
    }

    fn wait(&self, process: &Process, system: &System, _: Id) -> Option<String> {
        let is_silent = |y: &Common| system.memory().iter().all(|register| register.value != Value::Ack(*y));
        match process.place() {
            Inspect => {
                Some(format!("rank {} to acknowledge", Common::all(system.memory().len()).find(is_silent)?))
            }
            Poll | AwaitOpen => Some("the leader to open the memory".to_owned()),
            _ => None,
        }
    }
}
