use std::path::PathBuf;

use desanon_check::{Failure, Options, Report, Search};
use desanon_core::{Algorithm, Application, Config, Id, MutexKind, Settings};
use desanon_sim::{
    Draft, Execution, InputError, Permutations, Policy, Property, Scenario, Scheduler, Spelled, StateReport,
};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

pub fn path(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(name)
}

pub fn lines(name: &str) -> Vec<Value> {
    std::fs::read_to_string(path(name))
        .unwrap()
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

pub fn vectors(name: &str) -> Vec<(Scenario, Value)> {
    let read = |line: Value| (parse(&line["scenario"].to_string()), line["expect"].clone());
    lines(&format!("vectors/{name}.jsonl")).into_iter().map(read).collect()
}

#[track_caller]
pub fn parse(text: &str) -> Scenario {
    Scenario::parse(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// `settings` are as in a typed link.
pub fn try_program(source: &str, settings: &str) -> Result<Scenario, InputError> {
    let mut draft = Draft::of_program(source);
    settings
        .split('&')
        .filter_map(|pair| pair.split_once('='))
        .try_for_each(|(key, value)| draft.set(key, value))?;
    draft.finish()
}

#[track_caller]
pub fn program(source: &str, settings: &str) -> Scenario {
    try_program(source, settings).unwrap_or_else(|error| panic!("{source}\n{settings}: {error}"))
}

pub fn example(name: &str) -> String {
    std::fs::read_to_string(path(&format!("../examples/{name}.py"))).unwrap()
}

pub fn state(scenario: &Scenario) -> Value {
    json!(StateReport::of(Execution::replay_any(scenario).unwrap().end().system()))
}

pub fn check(scenario: &Scenario) -> Report {
    Search::new(&scenario.start_any(), Options::default()).run()
}

pub fn failure(report: &Report, property: Property) -> Option<&Failure> {
    report.verdict(property)?.failure()
}

pub fn ids(numbers: &[usize]) -> Vec<Id> {
    numbers.iter().map(|number| Id::new(*number).unwrap()).collect()
}

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn any_choice<T: Spelled + std::fmt::Debug>() -> impl Strategy<Value = T> {
    select(T::ALL).prop_map(|(value, _)| value)
}

/// Any settings that fit, with up to `steps` steps by some scheduler.
pub fn scenarios(most_n: usize, most_m: usize, steps: usize) -> impl Strategy<Value = Scenario> {
    let choices = (
        any_choice::<Algorithm>(),
        any_choice::<MutexKind>(),
        any_choice::<Application>(),
        any::<[bool; 2]>(),
    );
    let config = (choices, 2..=most_n, 1..=most_m).prop_filter_map("fits", |(choices, n, m)| {
        let mut settings = Settings::new(choices.0);
        (settings.mutex, settings.application) = (choices.1, choices.2);
        let peterson = settings.application == Application::Peterson;
        settings.repeat = choices.3[0] && (peterson || settings.algorithm == Algorithm::Mutex);
        settings.unlabelled = choices.3[1] && peterson && settings.algorithm == Algorithm::Basic;
        Config::new(settings, n, m).ok()
    });
    (config, any::<u64>(), any_choice::<Policy>(), 0..=steps).prop_map(|(config, seed, policy, steps)| {
        let mut scenario = Scenario::new(config, Permutations::random(config.n(), config.m(), seed));
        let mut execution = Execution::new(scenario.start());
        Scheduler::new(policy, seed).run(&mut execution, steps);
        (scenario.schedule, scenario.scheduler, scenario.seed) = (execution.schedule(), policy, seed);
        scenario
    })
}
