use std::collections::HashSet;

use desanon_check::{Classes, Kind, Options, Search, Survey, Verdict};
use desanon_sim::{Execution, Fate, Property, System, Target};

use crate::support::{check, failure, parse, vectors};

#[test]
fn classes_are_counted_up_to_renaming() {
    assert_eq!(
        [(2, 3), (2, 5), (2, 7), (3, 5)].map(|(n, m)| Classes::total(n, m)),
        [5, 73, 2636, 2467].map(Some)
    );
    assert_eq!(Classes::total(16, 64), None);
    assert_eq!(Classes::new(3, 4).collect::<HashSet<_>>().len(), Classes::total(3, 4).unwrap());
}

#[test]
fn every_adversary_hangs_basic_and_none_hangs_the_repair() {
    for (algorithm, failing) in [("basic", 5), ("repaired", 0)] {
        let config = parse(&format!("algorithm={algorithm}&n=2&m=3")).config;
        let mut survey = Survey::default();
        Classes::new(2, 3).for_each(|class| {
            survey.add(Search::new(&System::start(config, &class), Options::default()).run())
        });
        assert_eq!(survey.failing_classes(Property::Termination), failing);
        assert_eq!(survey.report(true).unwrap().verdict(Property::Agreement), Some(&Verdict::Holds));
        assert_eq!(survey.report(false).unwrap().verdict(Property::Agreement), Some(&Verdict::Inconclusive));
    }
}

#[test]
fn the_livelock_is_found_in_the_first_layer_and_the_rest_is_inconclusive() {
    let (scenario, _) = &vectors("findings")[3];
    let report = Search::new(&scenario.start(), Options::with_mebibytes(32)).run();
    assert!(report.out_of_memory && !report.complete);
    let livelock = failure(&report, Property::Termination).unwrap();
    assert_eq!((livelock.kind, livelock.doomed_at), (Kind::Livelock, None));
    assert_eq!(report.verdict(Property::MutualExclusion), Some(&Verdict::Inconclusive));
}

#[test]
fn a_search_that_is_stopped_anywhere_never_says_holds_and_invents_no_failure() {
    let start = parse("algorithm=repaired&application=peterson&n=2&m=3").start();
    for budget in (0..900).step_by(7) {
        let mut search = Search::new(&start, Options::default());
        assert!(search.advance(budget));
        assert!(search.finish().verdicts.iter().all(|(_, verdict)| *verdict == Verdict::Inconclusive));
    }
}

#[test]
fn the_step_that_dooms_a_counterexample_is_the_one_that_the_simulator_finds() {
    let scenario = parse("algorithm=one-bit&n=2&m=3&permutations=rotation");
    let report = check(&scenario);
    let hang = failure(&report, Property::Termination).unwrap();
    let execution = Execution::replay(&hang.to_scenario(&scenario, Property::Termination)).unwrap();
    assert_eq!(Fate::dooming_step(&execution, execution.len(), Target::End, 100_000), hang.doomed_at);
    let from = |steps| Search::new(execution.frame(steps).system(), Options::default()).run();
    let doomed_at = |steps| failure(&from(steps), Property::Termination).unwrap().doomed_at;
    assert_eq!([doomed_at(hang.doomed_at.unwrap() - 1), doomed_at(execution.len())], [Some(1), Some(0)]);
}

#[test]
fn the_largest_system_stops_at_the_limit() {
    let report = Search::new(&parse("n=16&m=64&mutex=cas").start(), Options::with_mebibytes(48)).run();
    assert!(report.out_of_memory && report.states > 1000, "{}", report.states);
}
