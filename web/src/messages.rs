//! What the page and a worker say to each other. Scenarios travel as links. Both sides are of one build, so
//! none of this is a public format.
#![allow(missing_docs, reason = "the fields that need a word have one")]

use desanon_core::Id;
use desanon_model::lesson::Prospect;
use desanon_model::{Class, Marked, RaceResult, Scope};
use desanon_threads::{Conditions, Entry};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::{JsValue, UnwrapThrowExt};

/// A fingerprint of the sources. A page that meets a worker of another build asks for a reload.
pub const BUILD: &str = match option_env!("DESANON_BUILD") {
    Some(build) => build,
    None => "unknown",
};

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// Check every schedule, with `Progress` on the way to `Checked`.
    Check { link: String, scope: Scope, mebibytes: usize, max_states: Option<u64> },
    /// End the check early.
    Stop,
    /// Look for a solution to the link's lesson.
    Solve(String),
    /// Tell whether the link's lesson can still be won from its cursor, by a quick search.
    Advise(String),
    /// Judge the program in one link by the exercise in another.
    Judge { lesson: String, answer: String },
    /// The same for a program's text, under the lesson's settings.
    JudgeSample { lesson: String, program: String },
    /// Mark a class, with `Marking` on the way to `Marked`.
    Mark { class: Class, site: String },
    /// Make `Files` of a link: SVG, TikZ and Promela.
    Export { link: String, is_diagram: bool },
    /// Make a QR code of a text.
    Qr(String),
    /// Be one process of a run on the shared memory that comes with the message.
    Race { link: String, process: usize, conditions: Conditions, is_live: bool },
    /// Judge that run by what each `Raced` brought.
    Examine { link: String, outcomes: Vec<ByteBuf> },
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Progress(Progress),
    Checked(Checked),
    Solved(Solved),
    Advised(Prospect),
    /// Why the program does not earn the mark, if it does not.
    Judged(Option<String>),
    Marking {
        done: usize,
        total: usize,
    },
    Marked(Marked),
    Files(Files),
    /// An SVG file, unless the text was too long.
    Qr(Option<String>),
    /// A step of a live run.
    Stepped(Entry),
    /// A process's outcome, with its log. The page only passes it on, so it stays in bytes.
    Raced(ByteBuf),
    Examined(RaceResult),
    /// The worker could not start, could not do what was asked, or crashed.
    Failed(String),
}

#[derive(Serialize, Deserialize)]
pub struct Files {
    pub svg: String,
    pub tikz: String,
    /// A program has none.
    pub promela: Option<String>,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Progress {
    pub states: u64,
    pub depths: Vec<u64>,
    /// In a search over all permutations.
    pub classes: Option<ClassCount>,
    /// The properties that have failed so far.
    pub failures: Vec<Verdict>,
    pub milliseconds: u64,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct ClassCount {
    pub done: usize,
    /// Unless counting them would take too long.
    pub total: Option<usize>,
}

#[derive(Serialize, Deserialize)]
pub struct Checked {
    pub progress: Progress,
    pub is_complete: bool,
    pub is_out_of_memory: bool,
    /// For the properties that have failed, or have anything to say under the settings.
    pub verdicts: Vec<Verdict>,
    /// What the search has shown of a program besides.
    pub warnings: Vec<String>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Verdict {
    pub property: String,
    pub failure: Option<Counterexample>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Counterexample {
    pub description: String,
    pub link: String,
}

#[derive(Serialize, Deserialize)]
pub enum Solved {
    By {
        /// The steps after the given ones, as process indexes.
        steps: ByteBuf,
        is_shortest: bool,
    },
    Impossible,
    Inconclusive,
}

impl Reply {
    /// No more will come of a request for which this is the reply.
    pub fn is_last(&self) -> bool {
        !matches!(self, Self::Progress(_) | Self::Stepped(_) | Self::Marking { .. })
    }
}

/// A message as `postMessage` takes it. Seeds and registers need all of their 64 bits, so they go as BigInt.
pub fn encode(message: &impl Serialize) -> JsValue {
    message.serialize(&Serializer::new().serialize_large_number_types_as_bigints(true)).unwrap_throw()
}

/// The message again.
pub fn decode<T: DeserializeOwned>(message: JsValue) -> Result<T, String> {
    serde_wasm_bindgen::from_value(message).map_err(|error| error.to_string())
}

/// Steps as they travel.
pub fn indexes(steps: &[Id]) -> Vec<u8> {
    steps.iter().map(|id| id.index() as u8).collect()
}

/// The steps again.
pub fn ids(indexes: &[u8]) -> Vec<Id> {
    indexes.iter().map(|index| Id::from_index((*index).into())).collect()
}
