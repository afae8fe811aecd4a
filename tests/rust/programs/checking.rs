use desanon_check::{Classes, Options, Search, Verdict};
use desanon_sim::{AnyProcess, Execution, Lap, Property, Scenario, Spelled};

use crate::support::{check, example, failure, ids, parse, program};

/// Also gives the messages of the warnings.
fn check_within(scenario: &Scenario, mebibytes: usize) -> (desanon_check::Report, Vec<String>) {
    let mut search = Search::new(&scenario.start_any(), Options::with_mebibytes(mebibytes));
    while search.advance(usize::MAX) {}
    let warnings = AnyProcess::review(&search.machines(), search.is_complete());
    (search.finish(), warnings.into_iter().map(|it| format!("line {}: {}", it.line, it.message)).collect())
}

fn failing(scenario: &Scenario) -> Vec<&'static str> {
    let report = check(scenario);
    assert!(report.complete);
    report.failures().map(|(property, _)| property.name()).collect()
}

#[test]
fn the_examples_have_their_verdicts() {
    for (name, settings, expected) in [
        ("peterson", "", &[][..]),
        ("filter", "n=3", &[]),
        ("bakery", "", &[]),
        ("look-then-flag", "", &["mutual-exclusion", "no-starvation"]),
        ("algorithm-1", "", &["termination"]),
    ] {
        assert_eq!(failing(&program(&example(name), settings)), expected, "{name}");
    }
}

#[test]
fn algorithm_1_as_a_program_is_doomed_at_the_same_step() {
    let wiring = "permutations=1,2,3;2,3,1";
    let scenarios = [program(&example("algorithm-1"), wiring), parse(&format!("algorithm=basic&{wiring}"))];
    assert_eq!(
        scenarios.map(|it| failure(&check(&it), Property::Termination).unwrap().doomed_at),
        [Some(28); 2]
    );
}

#[test]
fn a_program_has_the_properties_that_its_text_asks_for() {
    let properties = |top: &str, body: &str| {
        let report = check(&program(&format!("{top}\ndef process(i):\n    {body}"), ""));
        report.verdicts.iter().map(|(property, _)| property.name()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(properties("", "pass"), "assertion termination");
    assert_eq!(properties("", "critical()"), "mutual-exclusion assertion termination");
    assert_eq!(properties("", "while True: critical()"), "mutual-exclusion assertion progress no-starvation");
    assert_eq!(properties("", "while True: read(1)"), "assertion");
    assert_eq!(
        properties("def invariant(r): return 1", "adopt({})"),
        "agreement invariant assertion termination"
    );
    assert_eq!(
        properties("require('wait-freedom')", "while True: critical()"),
        "mutual-exclusion assertion wait-freedom"
    );
}

#[test]
fn local_work_before_the_first_step_fails_at_step_0() {
    let source =
        "x = shared(0)\ndef process(i):\n    assert i == 0\n    x = 1\ndef invariant(r):\n    return x";
    let (report, run) = (check(&program(source, "")), Execution::replay_any(&program(source, "")).unwrap());
    let sentence = desanon_sim::narration::sentence(run.end());
    assert_eq!(run.end().failures(), [(Property::Invariant, 0), (Property::Assertion, 0)]);
    assert!(sentence.contains("this breaks assertion: p2, line 3"), "{sentence}");
    let lengths =
        [Property::Assertion, Property::Invariant].map(|it| failure(&report, it).unwrap().schedule.len());
    assert_eq!(lengths, [0, 0]);
}

#[test]
fn a_process_may_stay_out_for_ever() {
    let take_turns = "turn = shared(0)\ndef process(i):\n    while True:\n        noncritical()\n        \
                      while turn != i: pass\n        critical()\n        turn = 1 - i";
    let scenario = program(take_turns, "");
    let counterexample =
        failure(&check(&scenario), Property::Progress).unwrap().to_scenario(&scenario, Property::Progress);
    let lap = Lap::of(Execution::replay_any(&counterexample).unwrap().end().system(), &counterexample.cycle)
        .unwrap();
    assert_eq!((lap.is_endless(), lap.resting, lap.starved), (true, ids(&[1]), ids(&[2])));
    assert_eq!(failing(&program(&take_turns.replace("noncritical()", "pass"), "")), [""; 0]);
}

#[test]
fn an_unbounded_variable_is_named_and_a_failure_on_the_way_is_kept() {
    let endless = example("bakery").replace("for _ in range(ROUNDS):", "while True:");
    let (report, warnings) = check_within(&program(&endless, ""), 16);
    assert!(report.verdicts.iter().all(|(_, verdict)| *verdict == Verdict::Inconclusive));
    assert!(matches!(&warnings[..], [only] if only.contains("`number` kept growing")), "{warnings:?}");

    let (report, _) = check_within(&program(&endless.replace("choosing[i] = True", "pass"), ""), 16);
    assert!(!report.complete && failure(&report, Property::MutualExclusion).is_some());

    let (report, warnings) = check_within(&program(&example("filter"), "n=5"), 16);
    assert_eq!((report.complete, warnings), (false, Vec::new()));
}

#[test]
fn a_critical_section_that_nobody_reaches_earns_a_warning() {
    let closed = program("x = shared(0)\ndef process(i):\n    if x:\n        critical()", "");
    assert_eq!(check_within(&closed, 16).1, ["line 4: no schedule reaches this critical section"]);
    assert_eq!(check_within(&program(&example("peterson"), ""), 16).1, [""; 0]);
}

#[test]
fn the_memory_limit_counts_large_values() {
    let list_bytes = 900 * 16;
    for body in ["k += 1; mine = [k] * 900; x = 0; k = mine[0]", "k += 1; x = (k,) * 900"] {
        let source = format!("x = shared(0)\ndef process(i):\n    k = 0\n    while i == 0:\n        {body}");
        let (report, _) = check_within(&program(&source, ""), 16);
        assert!(
            report.out_of_memory && report.states * list_bytes < 16 << 20,
            "{body}: {} states",
            report.states
        );
    }
}

#[test]
fn processes_are_renamed_only_where_they_are_alike() {
    let count = |source: &str, settings| {
        let (classes, total) = Classes::of(&program(source, settings));
        assert_eq!(Some(classes.collect::<std::collections::HashSet<_>>().len()), total);
        total.unwrap()
    };
    assert_eq!(count("def process(me): pass", "n=3&m=3"), 10);
    assert_eq!(count("def process(me): pass\ndef invariant(results): return 1", "n=3&m=3"), 36);
    assert_eq!(count(&example("peterson"), "algorithm=elected"), 6);
}
