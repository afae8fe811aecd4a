//! The run follows the text.

use std::rc::Rc;

use desanon_core::Machine;
use desanon_lang::with_allowance;
use desanon_sim::lesson::Setting;
use desanon_sim::{Draft, Execution, Lap, Scenario};

use super::remarks::{mistakes, of_the_whole};
use crate::patience::{ACTION, MOST_COST, TOO_SLOW};
use crate::timeline::Timeline;
use crate::title;
use crate::wrong_text::{Remark, WrongText};

/// The run of `source`, with those of the old steps that still replay. If `source` is wrong, the old run stays.
#[inline(never)]
pub(crate) fn rewrite(old: &Timeline, source: &str, locked: &[Setting]) -> Timeline {
    let rewritten = with_allowance(ACTION, || Ok(with_steps_of(old, load(old, source, locked)?)));
    rewritten.unwrap_or_else(|| Err(of_the_whole(TOO_SLOW))).unwrap_or_else(|mistakes| {
        let mut timeline = old.clone();
        timeline.wrong_text =
            Some(Rc::new(WrongText { source: source.to_owned(), mistakes, has_picture: old.has_picture() }));
        timeline
    })
}

fn load(old: &Timeline, source: &str, locked: &[Setting]) -> Result<Scenario, Vec<Remark>> {
    let draft = Draft::of_program_in(source, &old.setup);
    let mut scenario = match draft.clone().finish() {
        Ok(scenario) => scenario,
        Err(_) if let Some(mistakes) = mistakes(&draft) => return Err(mistakes),
        Err(error) if locked.contains(&Setting::Algorithm) => return Err(of_the_whole(error)),
        // A program that has lost its last shared variable can only run alone.
        Err(error) => draft.without_algorithm().finish().map_err(|_| of_the_whole(error))?,
    };
    scenario.title = title::for_another_run(&scenario.title);
    Ok(scenario)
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
