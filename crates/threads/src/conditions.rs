//! The settings of a run on real threads.

use serde::{Deserialize, Serialize};

/// How a run is disturbed, limited and recorded. Times are in microseconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Conditions {
    /// Sleep this long before each step.
    pub delay: u32,
    /// Sleep up to this much more, at random.
    pub jitter: u32,
    /// Before some writes, sleep up to this much more.
    pub write_pause: u32,
    /// Give up after this long.
    pub timeout: u64,
    /// A repeating run ends once every thread has been through the critical section this often.
    pub laps: u64,
    /// The most steps that each thread logs. 0 turns recording off.
    pub log_limit: usize,
    /// For the random sleeps.
    pub seed: u64,
}

impl Default for Conditions {
    fn default() -> Self {
        Self { delay: 0, jitter: 0, write_pause: 0, timeout: 2_000_000, laps: 20, log_limit: 50_000, seed: 0 }
    }
}
