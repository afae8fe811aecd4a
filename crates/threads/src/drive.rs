//! The loop that one thread runs.

use desanon_core::{Access, Id, Machine, Section};
use desanon_sim::{MAX_STEPS, Permutations, ProcessReport};
use serde::{Deserialize, Serialize};

use crate::host::{ARRIVED, COUNTERS, SATISFIED};
use crate::pace::{Pace, back_off};
use crate::port::{Effect, Port};
use crate::{Entry, Host, STOP_CELL};

/// A thread looks at the clock and the stop cell after this many attempts at a step, and after each sleep.
const CHECK_EVERY: u64 = 256;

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

/// What one thread brings back.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Outcome {
    pub(crate) process: ProcessReport,
    pub(crate) log: Vec<Entry>,
    pub(crate) steps: u64,
    /// How often it passed through each critical section.
    pub(crate) entries: [u64; 2],
    /// It is done, or has had its laps.
    pub(crate) finished: bool,
    pub(crate) microseconds: u64,
}

/// Runs `machine` as process `id`, until it is done, stopped or out of time. It first waits for all the others,
/// and from then on reaches the registers only through its own permutation.
pub fn drive<M: Machine>(
    host: &impl Host,
    permutations: &Permutations,
    id: Id,
    machine: &mut M,
    conditions: Conditions,
) -> Outcome {
    let (n, m) = (permutations.n(), permutations.m());
    let mut port = Port::new(host, id, permutations.row(id), conditions.log_limit.min(MAX_STEPS / n));
    let mut pace = Pace::new(conditions, conditions.seed.wrapping_mul(31).wrapping_add(id.index() as u64), m);
    count_in(host, ARRIVED);
    for attempts in 0.. {
        if host.load(ARRIVED) >= n as u64 || host.load(STOP_CELL) != 0 {
            break;
        }
        // Spin at first, for a close start where there are cores enough.
        if attempts > 200 {
            back_off(host, attempts / 50);
        }
    }
    let start = host.now();
    let is_over = || {
        host.load(STOP_CELL) != 0
            || host.load(SATISFIED) >= n as u64
            || host.now().saturating_sub(start) > conditions.timeout
    };
    let (mut steps, mut attempts, mut entries, mut satisfied) = (0, 0, [0; 2], false);
    let mut slept = false;
    while let Some(access) = machine.access().filter(|_| !port.is_exhausted()) {
        attempts += 1;
        if (pace.before(host, access) || slept || attempts % CHECK_EVERY == 0) && is_over() {
            break;
        }
        if let Access::Critical(section) = access {
            let which = usize::from(section != Section::Mutex);
            add_without_care(host, COUNTERS[which]);
            entries[which] += 1;
            if satisfied {
                // It only goes on for the others' sake, and should not fill its log while they catch up.
                host.sleep(200);
            } else if machine.repeats() == Some(section) && entries[which] >= conditions.laps {
                satisfied = true;
                count_in(host, SATISFIED);
            }
        }
        let effect = port.perform(machine, access);
        steps += u64::from(effect != Effect::Disturbed);
        slept = pace.after(host, effect);
    }
    Outcome {
        process: ProcessReport::of(machine, m),
        log: port.log,
        steps,
        entries,
        finished: satisfied || machine.access().is_none(),
        microseconds: host.now().saturating_sub(start),
    }
}

fn count_in(host: &impl Host, cell: usize) {
    loop {
        let count = host.load(cell);
        if host.compare_exchange(cell, count, count + 1) == count {
            return;
        }
    }
}

/// A load, a chance for others to run, and a store: it loses an update unless the lock really excludes.
fn add_without_care(host: &impl Host, cell: usize) {
    let count = host.load(cell);
    host.sleep(0);
    host.store(cell, count + 1);
}
