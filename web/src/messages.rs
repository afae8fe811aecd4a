//! What the page and a worker say to each other. Scenarios travel as links. Both sides are of one build, so
//! none of this is a public format.
#![allow(missing_docs, reason = "the fields that need a word have one")]

use desanon_core::Id;
use desanon_threads::{Conditions, Entry};
use serde::{Deserialize, Serialize};

/// A fingerprint of the sources. A page that meets a worker of another build asks for a reload.
pub const BUILD: &str = match option_env!("DESANON_BUILD") {
    Some(build) => build,
    None => "unknown",
};

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// Check every schedule, with `Progress` on the way to `Checked`.
    Check { link: String, scope: Scope, mebibytes: usize },
    /// End the check early.
    Stop,
    /// Look for a solution to the link's lesson.
    Solve(String),
    /// Make `Files` of a link: SVG, TikZ and Promela.
    Export { link: String, diagram: bool },
    /// Make a QR code of a text.
    Qr(String),
    /// Be one process of a run on the shared memory that comes with the message.
    Race { link: String, process: usize, conditions: Conditions, live: bool },
    /// Judge that run by what each `Raced` brought.
    Examine { link: String, outcomes: Vec<Vec<u8>> },
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Scope {
    FromStart,
    /// From the end of the link's schedule.
    FromHere,
    AllPermutations,
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Progress(Progress),
    Checked(Checked),
    Solved(Solved),
    Files {
        svg: String,
        tikz: String,
        promela: String,
    },
    /// An SVG file, unless the text was too long.
    Qr(Option<String>),
    /// A step of a live run.
    Stepped(Entry),
    /// A process's outcome, which only a worker needs to read.
    Raced(Vec<u8>),
    Examined(Examined),
    /// The worker could not start, could not do what was asked, or crashed.
    Failed(String),
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Progress {
    pub states: u64,
    pub depths: Vec<u64>,
    /// Over all permutations: the classes that are done, and how many there are.
    pub classes: Option<(usize, Option<usize>)>,
    pub failing: Vec<String>,
    pub milliseconds: u64,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Checked {
    pub progress: Progress,
    pub complete: bool,
    pub out_of_memory: bool,
    /// Each property's name, and how it fails if it does.
    pub verdicts: Vec<(String, Option<Counterexample>)>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Counterexample {
    pub description: String,
    pub link: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Solved {
    /// The steps after the given ones, as process indexes.
    By {
        steps: Vec<u8>,
        shortest: bool,
    },
    Impossible,
    Inconclusive,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Examined {
    pub finished: bool,
    pub hung: bool,
    /// What failed, in words.
    pub violations: Vec<String>,
    /// Whether the recording replays to the real memory and maps; `None` if a log filled.
    pub replays: Option<bool>,
    pub leader: Option<usize>,
    pub steps: u64,
    pub microseconds: u64,
    /// Process indexes.
    pub schedule: Vec<u8>,
}

/// A message as bytes.
pub fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(message).unwrap_or_default()
}

/// Steps as they travel.
pub fn indexes(steps: &[Id]) -> Vec<u8> {
    steps.iter().map(|id| id.index() as u8).collect()
}

/// The steps again.
pub fn ids(indexes: &[u8]) -> Vec<Id> {
    indexes.iter().map(|index| Id::from_index((*index).into())).collect()
}
