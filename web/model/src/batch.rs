//! The results of runs on real threads.

use desanon_core::Id;
use serde::{Deserialize, Serialize};

/// The recordings of runs that went well may have this many steps in all, at a byte each. So may the others.
const MOST_KEPT_STEPS: usize = 2_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum RaceEnding {
    Finished,
    Hung,
    TimedOut,
}

impl RaceEnding {
    pub fn name(self) -> &'static str {
        match self {
            Self::Finished => "finished",
            Self::Hung => "hung",
            Self::TimedOut => "timed out",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RaceResult {
    pub ending: RaceEnding,
    /// What failed, in words.
    pub violations: Vec<String>,
    /// Whether the recording replays to the real memory and maps; `None` if a log filled.
    pub replays: Option<bool>,
    /// The index of the process that led.
    pub leader: Option<usize>,
    pub steps: u64,
    pub microseconds: u64,
    /// A thread's values found no room.
    pub is_out_of_room: bool,
    /// The index of the process that took each step, unless there was no room to keep them.
    #[serde(with = "serde_bytes")]
    pub recording: Option<Vec<u8>>,
}

impl RaceResult {
    pub fn went_wrong(&self) -> bool {
        self.ending != RaceEnding::Finished || !self.violations.is_empty() || self.replays == Some(false)
    }

    pub fn schedule(&self) -> Option<Vec<Id>> {
        Some(self.recording.as_ref()?.iter().map(|index| Id::from_index((*index).into())).collect())
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Batch {
    results: Vec<RaceResult>,
    kept_good_steps: usize,
    kept_bad_steps: usize,
}

impl Batch {
    /// Drops its recording if there is no room. Runs that went well never take the room of those that went wrong.
    pub fn add(&mut self, mut result: RaceResult) {
        let kept = if result.went_wrong() { &mut self.kept_bad_steps } else { &mut self.kept_good_steps };
        result.recording.take_if(|recording| *kept + recording.len() > MOST_KEPT_STEPS);
        *kept += result.recording.as_ref().map_or(0, Vec::len);
        self.results.push(result);
    }

    pub fn results(&self) -> &[RaceResult] {
        &self.results
    }

    pub fn count(&self, is_counted: impl Fn(&RaceResult) -> bool) -> usize {
        self.results.iter().filter(|result| is_counted(result)).count()
    }
}
