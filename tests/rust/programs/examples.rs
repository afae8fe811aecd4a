//! The library, and the programs that "Edit this algorithm" gives.

use desanon_core::{Access, Machine};
use desanon_model::examples::{BLANK, Example, GROUPS};
use desanon_model::{Action, Model, Options, Preferences, Program};
use desanon_sim::{Execution, Policy, Property, Scenario, Scheduler, Spelled};

use crate::support::{check, example, parse, path, program};

fn examples() -> impl Iterator<Item = &'static Example> {
    GROUPS.iter().flat_map(|(_, examples)| *examples)
}

fn failing(scenario: &Scenario) -> Vec<Property> {
    let report = check(scenario);
    assert!(report.complete);
    report.failures().map(|(property, _)| property).collect()
}

#[test]
fn every_file_is_in_the_library_with_a_credit_and_two_sentences() {
    assert_eq!(std::fs::read_dir(path("../examples")).unwrap().count(), examples().count());
    for example in examples() {
        assert!(example.title().ends_with(')'), "{}", example.title());
        assert_eq!(example.text().matches('.').count(), 2, "{}", example.title());
    }
}

#[test]
fn the_checker_gives_each_example_its_stated_verdicts() {
    for example in examples() {
        let scenario = parse(&example.link(None));
        assert_eq!(scenario.program.as_ref().unwrap().program.code().warnings(), []);
        assert_eq!(failing(&scenario), example.fails, "{}", example.title());
        assert_eq!(failing(&program(example.source, "")), example.fails, "{}, at n = 2", example.title());
    }
    assert_eq!(failing(&program(BLANK, "")), [Property::MutualExclusion]);
}

#[test]
fn named_examples_keep_their_verdicts_on_top_of_the_election() {
    for example in examples().filter(|example| example.is_named()) {
        let scenario = parse(&Example { n: 2, ..*example }.link(Some("elected")));
        let expected: Vec<Property> =
            example.fails.iter().map(|it| scenario.property_of_program(*it)).collect();
        assert_eq!(failing(&scenario), expected, "{}", example.title());
    }
}

#[test]
fn dekkers_lock_has_a_short_link() {
    let dekker = examples().find(|example| example.title().starts_with("Dekker")).unwrap();
    let link = format!("https://example.org/courses/desanon/#{}", parse(&dekker.link(None)).to_fragment());
    assert!(link.len() <= 600, "{}", link.len());
}

fn edited(scenario: &Scenario) -> Model {
    let options = Options::parse("");
    let preferences = Preferences::recall(&options, &|_| None);
    Model::new(options, preferences, &scenario.to_fragment()).apply(Action::Program(Program::FromAlgorithm))
}

/// The kind of each step of a run, and the register that it reaches. Then who is done, and with which map.
fn accesses(scenario: &Scenario) -> Vec<String> {
    let mut system = scenario.start_any();
    let describe = |id| {
        let step = system.step(id).unwrap();
        let kind = std::mem::discriminant::<Access>(&step.access);
        let process = system.process(id);
        format!("{id} {kind:?} {:?} {} {:?}", step.access.target(), process.access().is_none(), process.map())
    };
    scenario.schedule.iter().copied().map(describe).collect()
}

#[test]
fn each_twin_takes_the_accesses_of_its_algorithm_under_the_same_schedules() {
    let algorithms = [
        "algorithm=mutex",
        "algorithm=mutex&repeat",
        "algorithm=basic",
        "algorithm=repaired",
        "algorithm=elected",
    ];
    let sizes = ["n=2&m=3", "n=2&m=4", "n=3&m=5", "n=4&m=7", "n=5&m=8"];
    let policies = Policy::ALL.iter().map(|(policy, _)| *policy).filter(|policy| *policy != Policy::ByHand);
    for (algorithm, size) in algorithms.iter().flat_map(|algorithm| sizes.map(|size| (algorithm, size))) {
        for (seed, policy) in (0..10).zip(policies.clone().cycle()) {
            let mut built_in = parse(&format!("{algorithm}&{size}&seed={seed}"));
            let mut execution = Execution::new(built_in.start());
            Scheduler::new(policy, seed).run(&mut execution, 800);
            built_in.schedule = execution.schedule();
            let twin = edited(&built_in).timeline().to_scenario();
            assert!(twin.program.is_some());
            assert_eq!(accesses(&twin), accesses(&built_in), "{algorithm}&{size}&seed={seed}");
        }
    }
}

#[test]
fn the_twins_follow_the_late_write_too() {
    let finding = std::fs::read_to_string(path("../web/findings/late-release.json")).unwrap();
    for algorithm in ["basic", "repaired"] {
        let mut built_in = parse(&finding.replace("basic", algorithm));
        let mut execution = Execution::replay(&built_in).unwrap();
        Scheduler::new(Policy::RoundRobin, 0).run(&mut execution, 100);
        (built_in.schedule, built_in.cycle) = (execution.schedule(), Vec::new());
        assert_eq!(accesses(&edited(&built_in).timeline().to_scenario()), accesses(&built_in));
    }
}

#[test]
fn the_rest_say_why_they_have_no_twin() {
    for (settings, cause) in
        [("algorithm=one-bit", "bit and its value apart"), ("mutex=cas", "only a register's owner")]
    {
        let model = edited(&parse(settings));
        assert!(model.notice.as_ref().unwrap().text.contains(cause) && model.timeline().text().is_none());
    }
}

#[test]
fn the_election_breaks_without_any_one_of_its_waits() {
    let election = example("elected");
    let lines: Vec<&str> = election.lines().collect();
    let waits: Vec<usize> = (0..lines.len()).filter(|at| lines[*at].contains("# Wait")).collect();
    assert_eq!(waits.len(), 3);
    for first in waits {
        let without = [&lines[..first], &lines[first + 3..]].concat().join("\n");
        assert_ne!(failing(&program(&without, "n=3&m=5")), [], "{}", lines[first]);
    }
}

#[test]
fn the_editor_has_help_for_each_built_in() {
    let help = std::fs::read_to_string(path("../web/editor/words.js")).unwrap();
    desanon_lang::outline::built_ins()
        .for_each(|name| assert!(help.contains(&format!("[\"{name}(")), "{name}"));
}
