use desanon_core::Id;
use desanon_sim::Property;
use desanon_threads::{Conditions, Ending, race};
use serde_json::json;

use crate::forced_race::forced_race;
use crate::support::{check, example, failure, program, state};

/// Each process adds itself to a value of every kind, by compare-and-swap.
const GUEST_LIST: &str = "
guests = shared({'names': [], 'seen': set(), 'notes': ()})
def process(i):
    for lap in range(3):
        while True:
            old = new = guests
            new['names'].append('é' * i)
            new['seen'].add((i, lap))
            new['notes'] = (None, True, -2147483648, range(i, 9, 2))
            if cas(guests, old, new):
                break
    return len(new['names'])
def invariant(results):
    return len(results) < n or len(guests['seen']) == 3 * n
";

fn patient(seed: u64) -> Conditions {
    let mut conditions = Conditions::default();
    (conditions.seed, conditions.jitter, conditions.timeout) = (seed, seed as u32 % 2 * 30, 120_000_000);
    (conditions.log_limit, conditions.laps) = (usize::MAX, 3);
    conditions
}

#[test]
fn a_recording_replays_to_the_values_that_the_threads_left() {
    let anonymous = "def process(me):\n    write(1, {me})\n    cas(2, None, [me])\n    return snapshot()";
    for (source, settings) in [
        (GUEST_LIST, "n=4"),
        (GUEST_LIST, "n=3&algorithm=elected"),
        (GUEST_LIST, "algorithm=basic&mutex=cas"),
        (anonymous, "n=3"),
        (&example("peterson"), ""),
        (&example("peterson"), "algorithm=repaired"),
        (&example("bakery"), "n=3"),
    ] {
        for seed in 0..6 {
            let scenario = program(source, settings);
            let run = race(&scenario.start_any(), patient(seed)).unwrap();
            assert_eq!(
                (run.ending, run.replays, run.is_violation()),
                (Ending::Finished, Some(true), false),
                "{settings}"
            );
            assert_eq!(state(&scenario.with_steps(run.schedule, Vec::new())), json!(run.state));
        }
    }
}

#[test]
fn a_broken_lock_is_caught_by_the_recording_and_by_the_plain_counter() {
    let scenario = program(&example("look-then-flag"), "");
    let schedule = failure(&check(&scenario), Property::MutualExclusion).unwrap().schedule.clone();
    let turns = schedule.into_iter().map(|id| vec![id]).chain([Id::all(2).collect()]);
    let run = forced_race(&scenario.start_any(), turns);
    assert_eq!(
        (run.violations.contains(Property::MutualExclusion), run.lost_updates, run.replays),
        (true, 1, Some(true))
    );
}

#[test]
fn a_fault_on_a_thread_is_a_violation_even_with_no_recording() {
    let (scenario, mut unrecorded) =
        (program("x = shared(0)\ndef process(i):\n    return 1 // x", ""), patient(0));
    unrecorded.log_limit = 0;
    assert!(race(&scenario.start_any(), unrecorded).unwrap().violations.contains(Property::Assertion));
}

#[test]
fn a_thread_whose_values_find_no_room_stops_and_says_so() {
    let source = "x = shared(0)\ndef process(i):\n    for k in range(5000):\n        x = (k,) * 900";
    let run = race(&program(source, "").start_any(), patient(0)).unwrap();
    assert_eq!((run.ending, run.replays, run.is_out_of_room), (Ending::TimedOut, Some(true), true));
}
