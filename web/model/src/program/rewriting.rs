//! The run follows the text.

use std::rc::Rc;

use desanon_core::Machine;
use desanon_sim::lesson::Setting;
use desanon_sim::{Draft, Execution, InputError, Lap, Scenario};

use super::remarks::mistakes;
use crate::timeline::Timeline;
use crate::wrong_text::WrongText;

/// In steps of a built-in algorithm, and at each key. The steps past this are dropped.
const MOST_COST: usize = 200_000;
/// How the checker's titles start. One is not true of another text.
const COUNTEREXAMPLE: &str = "Counterexample to ";

/// The run of `source`, with those of the old steps that still replay. If `source` is wrong, the old run stays.
#[inline(never)]
pub(crate) fn rewrite(old: &Timeline, source: &str, locked: &[Setting]) -> Timeline {
    let draft = Draft::of_program_in(source, &old.setup);
    // A program that has lost its last shared variable can only run alone.
    let alone = |error: InputError| {
        let may_run_alone = !locked.contains(&Setting::Algorithm) && draft.mistakes().is_none();
        may_run_alone.then(|| draft.clone().without_algorithm().finish().ok()).flatten().ok_or(error)
    };
    match draft.clone().finish().or_else(alone) {
        Ok(mut scenario) => {
            if scenario.title.starts_with(COUNTEREXAMPLE) {
                scenario.title.clear();
            }
            with_steps_of(old, scenario)
        }
        Err(error) => {
            let (mut timeline, has_picture) = (old.clone(), old.has_picture());
            let mistakes = mistakes(&draft, &error);
            timeline.wrong_text =
                Some(Rc::new(WrongText { source: source.to_owned(), mistakes, has_picture }));
            timeline
        }
    }
}

/// `scenario` has no steps of its own. A cycle stays one only if it still closes.
pub(super) fn with_steps_of(old: &Timeline, mut scenario: Scenario) -> Timeline {
    let (mut execution, mut spent) = (Execution::new(scenario.start_any()), 0);
    for mark in old.execution.marks(0) {
        if spent > MOST_COST || execution.push(mark.process).is_none() {
            break;
        }
        spent += execution.end().system().process(mark.process).cost();
    }
    scenario.schedule = execution.schedule();
    let closes = |start: &usize| {
        let cycle = scenario.schedule.get(*start..).unwrap_or_default();
        Lap::of(execution.frame(*start).system(), cycle).is_some_and(|lap| lap.closes)
    };
    if let Some(start) = old.cycle_start.filter(closes) {
        scenario.cycle = scenario.schedule.split_off(start);
    }
    (scenario.cursor, scenario.view) = (Some(old.cursor().min(execution.len())), old.setup.view);
    Timeline::of(&scenario, execution)
}
