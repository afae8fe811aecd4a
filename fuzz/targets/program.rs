//! Any text, as a program. It is refused with printable messages, or it runs, and each step has a sentence.
#![no_main]

use desanon_core::Id;
use desanon_sim::{Draft, Execution, Scenario, StateReport, narration};

const STEPS: usize = 40;

libfuzzer_sys::fuzz_target!(|source: &str| {
    let draft = Draft::of_program(source);
    match draft.clone().finish() {
        Ok(scenario) => run(&scenario, source.as_bytes()),
        Err(error) => {
            let mistakes = draft.mistakes().map(|mistakes| mistakes.to_string()).unwrap_or_default();
            assert!(!error.to_string().contains(char::is_control) && !mistakes.contains('\u{1b}'));
        }
    }
});

/// The bytes of `choices` say who moves.
fn run(scenario: &Scenario, choices: &[u8]) {
    let mut execution = Execution::new(scenario.start_any());
    for choice in choices.iter().rev().take(STEPS) {
        let id = Id::from_index(usize::from(*choice) % scenario.config.n());
        if execution.push(id).is_some() {
            assert!(!narration::sentence(execution.end()).is_empty());
        }
    }
    let recorded = scenario.with_steps(execution.schedule(), Vec::new());
    let reopened = Scenario::parse(&recorded.to_fragment()).expect("its link opens");
    let replayed = Execution::replay_any(&reopened).expect("its steps replay");
    assert_eq!(StateReport::of(replayed.end().system()), StateReport::of(execution.end().system()));
}
