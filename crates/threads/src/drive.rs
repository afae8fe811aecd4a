//! The loop that one thread runs.

use desanon_core::{Access, Id, Machine, Returned, Section};
use desanon_sim::{MAX_STEPS, Permutations, ProcessReport};
use serde::{Deserialize, Serialize};

use crate::conditions::Conditions;
use crate::host::{ARRIVED_CELL, COUNTER_CELLS, Host, LAPS_DONE_CELL, STOP_CELL};
use crate::log::Entry;
use crate::pace::{Pace, back_off};
use crate::port::{Effect, Port};

/// A thread looks at the clock and the stop cell after this many attempts at a step, and after each sleep.
const CHECK_EVERY: u64 = 256;
/// A thread that waits for the others spins this often before it backs off, so that all start close together.
const SPINS_AT_THE_START: usize = 200;
/// After those, this many spins count as one attempt for [`back_off`].
const SPINS_PER_BACK_OFF: usize = 50;
/// A thread that has done its laps goes on only because the others may need it to. It sleeps for this many
/// microseconds in each further lap, so that it does not fill its log while they catch up.
const SLEEP_IN_AN_EXTRA_LAP: u64 = 200;

/// What one thread brings back.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Outcome {
    pub(crate) process: ProcessReport,
    pub(crate) log: Vec<Entry>,
    pub(crate) steps: u64,
    /// How often it passed through the mutex's critical section, and through the application's.
    pub(crate) entries: [u64; 2],
    /// It is done, or has done its laps.
    pub(crate) finished: bool,
    pub(crate) has_faulted: bool,
    pub(crate) is_out_of_room: bool,
    pub(crate) microseconds: u64,
}

/// Runs `machine` as process `id`, until it is done, stopped or out of time. It first waits for all the others,
/// and from then on reaches the registers only through its own permutation. A machine with a table needs
/// [one of its own](Machine::with_own_table), and a host with [room for its values](crate::cells_for).
pub fn drive<M: Machine>(
    host: &impl Host,
    permutations: &Permutations,
    id: Id,
    machine: &mut M,
    conditions: Conditions,
) -> Outcome {
    let (n, m) = (permutations.n(), permutations.m());
    let mut port = Port::new(host, id, n, permutations.row(id), conditions.log_limit.min(MAX_STEPS / n));
    let mut pace = Pace::new(conditions, conditions.seed.wrapping_mul(31).wrapping_add(id.index() as u64), m);
    wait_for_all(host, n);
    let start = host.now();
    let is_over = || {
        host.load(STOP_CELL) != 0
            || host.load(LAPS_DONE_CELL) >= n as u64
            || host.now().saturating_sub(start) > conditions.timeout
    };
    let (mut steps, mut attempts, mut entries) = (0, 0, [0; COUNTER_CELLS.len()]);
    let (mut has_done_its_laps, mut slept, mut rests) = (false, false, 0);
    while let Some(access) = machine.access().filter(|_| !port.is_exhausted()) {
        attempts += 1;
        if (pace.before(host, access) || slept || attempts % CHECK_EVERY == 0) && is_over() {
            break;
        }
        // A program may pass its noncritical section again and again without ever entering.
        let laps = match access {
            Access::Critical(section) => {
                let counter = usize::from(section != Section::Mutex);
                increment_unprotected(host, COUNTER_CELLS[counter]);
                entries[counter] += 1;
                Some(entries[counter]).filter(|_| machine.repeats() == Some(section))
            }
            Access::Noncritical => {
                rests += 1;
                Some(rests - 1)
            }
            _ => None,
        };
        if laps.is_some() && has_done_its_laps {
            host.sleep(SLEEP_IN_AN_EXTRA_LAP);
        } else if laps.is_some_and(|laps| laps >= conditions.laps) {
            has_done_its_laps = true;
            increment_atomically(host, LAPS_DONE_CELL);
        }
        let effect = port.perform(machine, access);
        steps += u64::from(effect != Effect::Disturbed);
        slept = pace.after(host, effect);
    }
    if port.is_out_of_room {
        host.store(STOP_CELL, 1);
    }
    // One of a repeating program's processes can be done, and the others must not wait for its laps.
    if machine.access().is_none() && machine.repeats().is_some() && !has_done_its_laps {
        increment_atomically(host, LAPS_DONE_CELL);
    }
    Outcome {
        process: ProcessReport::of(machine, m),
        has_faulted: matches!(machine.returned(), Returned::Fault),
        is_out_of_room: port.is_out_of_room,
        log: port.log,
        steps,
        entries,
        finished: has_done_its_laps || machine.access().is_none(),
        microseconds: host.now().saturating_sub(start),
    }
}

/// The barrier at the start. It also opens when the run is stopped.
fn wait_for_all(host: &impl Host, n: usize) {
    increment_atomically(host, ARRIVED_CELL);
    let mut spins = 0;
    while host.load(ARRIVED_CELL) < n as u64 && host.load(STOP_CELL) == 0 {
        if spins > SPINS_AT_THE_START {
            back_off(host, spins / SPINS_PER_BACK_OFF);
        }
        spins += 1;
    }
}

fn increment_atomically(host: &impl Host, cell: usize) {
    loop {
        let count = host.load(cell);
        if host.compare_exchange(cell, count, count + 1) == count {
            return;
        }
    }
}

/// A load, a chance for others to run, and a store: it loses an update unless the lock really excludes.
fn increment_unprotected(host: &impl Host, cell: usize) {
    let count = host.load(cell);
    host.sleep(0);
    host.store(cell, count + 1);
}
