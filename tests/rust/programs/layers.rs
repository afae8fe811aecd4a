//! A named program on top of a desanonymization.

use desanon_core::Id;
use desanon_sim::{Execution, Policy, Property, Scenario, Scheduler, Spelled};
use serde_json::json;

use crate::support::{check, example, failure, program, state, vectors};

const SOUND: [&str; 3] = ["algorithm=elected", "algorithm=repaired", "algorithm=basic&mutex=cas"];

fn failing(scenario: &Scenario) -> Vec<&'static str> {
    let report = check(scenario);
    assert!(report.complete);
    let mut names: Vec<_> = report.failures().map(|(property, _)| property.name()).collect();
    names.sort();
    names
}

#[test]
fn a_sound_layer_changes_no_verdict() {
    let mut compared = 0;
    for (alone, _) in vectors("programs").into_iter().filter(|(it, _)| !it.is_wired() && it.config.n() == 2) {
        let renamed = |name| if name == "mutual-exclusion" { "application" } else { name };
        let mut expected: Vec<_> = failing(&alone).into_iter().map(renamed).collect();
        expected.sort();
        for layer in SOUND {
            let on_top =
                program(&alone.program.as_ref().unwrap().source, &format!("{layer}&seed={compared}"));
            assert_eq!(failing(&on_top), expected, "{} on {layer}", alone.title);
            compared += 1;
        }
    }
    assert_eq!(compared, 27);
}

#[test]
fn three_processes_on_the_election_keep_their_verdicts() {
    assert_eq!(
        failing(&program(&example("filter"), "algorithm=elected&n=3&m=5&permutations=rotation")),
        [""; 0]
    );
}

#[test]
fn a_layer_that_hangs_is_noticed_whatever_the_program_asks_for() {
    let counter = "count = shared(0)\ndef process(i):\n    count += 1";
    for (source, property) in [
        (counter.to_owned(), Property::Termination),
        (format!("require('wait-freedom')\n{counter}"), Property::Arrival),
        (example("peterson"), Property::NoStarvation),
    ] {
        for layer in ["algorithm=basic", "algorithm=one-bit", "algorithm=one-bit&mutex=cas"] {
            let scenario = program(&source, layer);
            let report = check(&scenario);
            let counterexample = failure(&report, property).expect(layer).to_scenario(&scenario, property);
            let end = Execution::replay_any(&counterexample).unwrap().end().clone();
            let is_below = |id: &Id| end.system().process(*id).program().is_none();
            assert!(
                counterexample.cycle.iter().any(is_below) || !end.failures().is_empty(),
                "{layer}: {source}"
            );
        }
    }
}

#[test]
fn registers_start_with_their_own_values_and_processes_are_numbered_by_rank() {
    let source =
        "a = shared([7, 'b'])\nc = shared(None)\ndef process(i):\n    return i, list(a), cas(c, 0, 1), c";
    for layer in SOUND {
        let scenario = program(source, layer);
        let mut execution = Execution::new(scenario.start_any());
        Scheduler::new(Policy::Random, 1).run(&mut execution, 10_000);
        for process in
            state(&scenario.with_steps(execution.schedule(), Vec::new()))["processes"].as_array().unwrap()
        {
            assert_eq!(
                process["result"],
                json!(format!("({}, [7, 'b'], False, None)", process["rank"].as_u64().unwrap() - 1))
            );
        }
    }
}

#[test]
fn without_its_labels_basic_hangs_as_under_petersons_lock() {
    assert_eq!(
        failing(&program(&example("peterson"), "algorithm=basic&mutex=cas&unlabelled=true")),
        ["no-starvation", "progress"]
    );
}
