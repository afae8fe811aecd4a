use desanon_core::mutex::{Mutex, Request};
use desanon_core::{ConfigError, Id, Local, MutexLine, Process};
use desanon_sim::{Property, System};
use desanon_threads::{Conditions, Ending, Run, SetupError, View, desanonymize, race};
use serde_json::json;

use crate::forced_race::forced_race;
use crate::support::{parse, state};

/// A run that must finish gets time enough for the busiest machine.
fn conditions(seed: u64, timeout_ms: u64) -> Conditions {
    let mut conditions = Conditions::default();
    (conditions.seed, conditions.jitter, conditions.timeout) =
        (seed, seed as u32 % 2 * 30, timeout_ms * 1000);
    conditions.log_limit = usize::MAX;
    conditions
}

#[test]
fn the_repair_finishes_and_its_recording_replays_to_the_real_state() {
    for (mutex, n, seed) in ["rw", "cas"]
        .into_iter()
        .flat_map(|mutex| [2, 3, 5, 8].map(|n| (mutex, n)))
        .flat_map(|(a, b)| (0..6).map(move |c| (a, b, c)))
    {
        let scenario = parse(&format!("application=peterson&mutex={mutex}&n={n}&seed={seed}"));
        let run = race(&scenario.start(), conditions(seed, 120_000)).unwrap();
        assert_eq!((run.ending, run.replays, run.is_violation()), (Ending::Finished, Some(true), false));
        assert_eq!(state(&scenario.with_steps(run.schedule, Vec::new())), json!(run.state));
    }
}

#[test]
fn the_election_finishes_and_its_recording_replays_to_the_real_state() {
    for (n, m) in [(2, 3), (3, 8), (4, 7), (5, 12), (8, 15)] {
        for seed in 0..4 {
            let scenario = parse(&format!("algorithm=elected&application=peterson&n={n}&m={m}&seed={seed}"));
            let run = race(&scenario.start(), conditions(seed, 120_000)).unwrap();
            assert_eq!((run.ending, run.replays, run.is_violation()), (Ending::Finished, Some(true), false));
            assert_eq!(state(&scenario.with_steps(run.schedule, Vec::new())), json!(run.state));
        }
    }
}

#[test]
fn the_papers_algorithms_replay_whether_they_finish_or_hang() {
    for settings in [
        "mutex",
        "basic&application=peterson",
        "one-bit",
        "one-bit&mutex=cas",
        "mutex&repeat",
        "basic&mutex=cas",
    ] {
        for seed in 0..8 {
            let run =
                race(&parse(&format!("n=2&algorithm={settings}")).start(), conditions(seed, 100)).unwrap();
            assert_eq!(run.replays, Some(true), "{settings}");
        }
    }
}

#[test]
fn threads_that_take_the_steps_of_a_finding_are_proved_to_have_hung() {
    for finding in [
        include_str!("../../web/findings/late-release.json"),
        include_str!("../../web/findings/erased-labels.json"),
    ] {
        let scenario = parse(finding);
        let run = forced_race(&scenario.start(), scenario.schedule.iter().map(|id| vec![*id]));
        assert_eq!((run.ending, run.replays, run.schedule), (Ending::Hung, Some(true), scenario.schedule));
    }
}

#[test]
fn a_slow_run_is_not_called_hung() {
    let mut slow = conditions(0, 1);
    slow.delay = 2000;
    let run = race(&parse("n=2").start(), slow).unwrap();
    assert_eq!((run.ending, run.replays), (Ending::TimedOut, Some(true)));
}

#[test]
fn a_full_log_keeps_what_replays() {
    let (scenario, mut short) = (parse("n=3"), conditions(1, 120_000));
    short.log_limit = 6;
    let run = race(&scenario.start(), short).unwrap();
    assert_eq!((run.ending, run.replays), (Ending::Finished, None));
    assert!((1..=18).contains(&run.schedule.len()));
    assert_eq!(scenario.with_steps(run.schedule, Vec::new()).validate(), Ok(()));
}

/// Writes its identity, and walks in.
#[derive(Clone, PartialEq, Eq, Hash)]
struct NoLock;

impl Mutex for NoLock {
    fn request(&self, me: Id) -> Request {
        Request::Write(Local::from_index(0), Some(me))
    }

    fn advance(&mut self, _: Id, _: usize, _: &[Option<Id>]) -> bool {
        true
    }

    fn release(&mut self, _: usize) {}

    fn line(&self) -> MutexLine {
        MutexLine::Claim
    }
}

#[test]
fn both_detectors_catch_a_broken_lock() {
    let scenario = parse("algorithm=mutex&repeat&n=2");
    let start = System::new(&scenario.permutations, |id| Process::with_mutex(scenario.config, id, NoLock));
    let [p1, p2] = [0, 1].map(Id::from_index);
    let found = |run: Run| (run.violations.contains(Property::MutualExclusion), run.lost_updates);
    assert_eq!(found(forced_race(&start, [vec![p1], vec![p2], vec![p1, p2]])), (true, 1));
    assert_eq!(found(forced_race(&start, [p1, p1, p2, p2].map(|id| vec![id]))), (false, 0));
}

#[test]
fn the_library_gives_every_thread_the_same_memory() {
    let threads: Vec<_> = View::scrambled(4, 7, 3)
        .unwrap()
        .into_iter()
        .map(|view| std::thread::spawn(|| desanonymize(view)))
        .collect();
    let memories: Vec<_> = threads.into_iter().map(|thread| thread.join().unwrap()).collect();
    memories.iter().for_each(|memory| memory.write(memory.rank(), u32::MAX - memory.rank() as u32));
    for memory in &memories {
        assert_eq!((1..=7).map(|name| memory.read(name)).collect::<Vec<_>>(), [!1, !2, !3, !4, 0, 0, 0]);
    }
    assert_eq!(View::scrambled(3, 6, 0).unwrap_err(), SetupError::NotAdmitted(7));
}

#[test]
fn the_library_takes_every_coprime_size_if_asked_and_keeps_its_old_refusals() {
    let views = View::scrambled_coprime(4, 9, 1).unwrap();
    let threads: Vec<_> = views.into_iter().map(|view| std::thread::spawn(|| desanonymize(view))).collect();
    let memories: Vec<_> = threads.into_iter().map(|thread| thread.join().unwrap()).collect();
    memories.iter().for_each(|memory| memory.write(memory.rank() + 5, memory.rank() as u32));
    for memory in &memories {
        assert_eq!((1..=9).map(|name| memory.read(name)).collect::<Vec<_>>(), [0, 0, 0, 0, 0, 1, 2, 3, 4]);
    }
    let refusals = [(4, 9), (4, 3)].map(|(n, m)| View::scrambled(n, m, 0).unwrap_err());
    assert_eq!(refusals, [11, 5].map(SetupError::NotAdmitted));
    assert!(matches!(View::scrambled(4, 2, 0), Err(SetupError::Size(ConfigError::TooFewRegisters { .. }))));
    let refusals = [(6, 8), (2, 64)].map(|(n, m)| View::scrambled_coprime(n, m, 0).unwrap_err());
    assert_eq!(refusals, [11, 63].map(SetupError::CommonFactor));
    assert!(View::scrambled_coprime(4, 3, 0).unwrap_err().to_string().contains("set m to 5"));
}
