//! The paper's Algorithm 1: the last process through the mutex labels the registers.

use desanon_core::Place::{Label, Release, Scan};
use desanon_core::{Algorithm, Config, Id, Place, Process, Settings, Value};

use super::built_in::BuiltIn;
use super::mutex::{MUTEX, Mutex};
use super::part::{Entry, Part, code, starts_a_pass};
use crate::engine::description::{Face, Look, Move};
use crate::engine::{Activity, Property, System};

pub(super) const BASIC: BuiltIn = BuiltIn {
    algorithm: Algorithm::Basic,
    name: "basic",
    title: "Algorithm 1 (paper)",
    credit: |_| "The paper's Algorithm 1",
    source: Entry::Heading { text: "From the paper: Algorithm 1", is_ours: false },
    question: "Can they agree on names?",
    parts: &[&Mutex, &Naming],
    success: |config| {
        if config.settings().unlabelled { agreed_with_one_bit(config) } else { agreed_with_labels(config) }
    },
    ..MUTEX
};

const NAMING: &[Entry] = code! {
    "5" 0 "if last",
    "6" 1 "each x: write DESA(x) to x" => Label,
    "7" 0 "else scan until all are labelled" => Scan,
    "8" 1 "map(y) ← the x labelled y",
    "9" 0 "end if",
};

fn agreed(config: Config, cost: &str) -> String {
    format!(
        "The common names 1 to {} now mean the same registers to all. A register keeps {cost}.",
        config.m()
    )
}

fn agreed_with_labels(config: Config) -> String {
    let bits = 1 + config.m().next_power_of_two().ilog2();
    agreed(config, &format!("1 + ⌈log₂ m⌉ = {bits} control bits, for its tag and its label"))
}

pub(super) fn agreed_with_one_bit(config: Config) -> String {
    agreed(config, "1 control bit; the rest is the application's")
}

/// Lines 5 to 9, and the memory that they leave to an application.
pub(super) struct Naming;

impl Part for Naming {
    fn listing(&self, _: Settings) -> Vec<&'static [Entry]> {
        vec![NAMING]
    }

    fn safety(&self, _: Settings) -> &'static [Property] {
        &[Property::Agreement]
    }

    fn activity(&self, place: Place) -> Option<Activity> {
        matches!(place, Label | Scan).then_some(Activity::Naming)
    }

    fn face(&self, value: Value) -> Option<Face> {
        Some(match value {
            Value::Desa(y) => Face {
                tag: "DESA",
                words: format!("the label {y}"),
                ..Face::new(Look::Labelled, y.to_string())
            },
            Value::Appl { label, data } => Face {
                tag: "APPL",
                detail: label.map_or(String::new(), |y| format!("label {y}")),
                words: format!("the application's value {data}"),
                ..Face::new(Look::Data, data.to_string())
            },
            _ => return None,
        })
    }

    fn consequence(&self, taken: &Move<'_, Process>) -> Option<String> {
        let text = match (taken.before.place(), taken.after.place()) {
            (Release(..), Label) => "it has released, and will label the registers",
            (Release(..), Scan) => "it has released, and waits for the labels",
            (Scan, Scan) if starts_a_pass(taken) => "a label was missing, so it scans again",
            (Label, Label) | (Scan, Scan) => return None,
            (Label, _) => "all are labelled, and its own names are the common ones",
            (Scan, _) => "it has seen every label, and knows its map",
            _ => return None,
        };
        Some(text.to_owned())
    }

    fn wait(&self, process: &Process, system: &System, _: Id) -> Option<String> {
        let unlabelled = system.memory().iter().position(|register| register.value.label().is_none())?;
        (process.place() == Scan).then(|| format!("a label in register {}", unlabelled + 1))
    }

    fn failure(&self, _: &System, property: Property) -> Option<String> {
        (property == Property::Agreement)
            .then(|| "some common name does not mean one register to all".to_owned())
    }
}
