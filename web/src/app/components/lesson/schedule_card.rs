//! A lesson about a schedule: judges the run on show at each step.

use std::cell::RefCell;

use desanon_model::lesson::{Guidance, Stages};
use desanon_model::{Edit, Open, Same, Screen, Timeline};
use desanon_sim::Scenario;
use desanon_sim::lesson::{Judge, Judgement};
use desanon_web::messages::{Reply, Request, Solved};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::card::{Attempt, Card};
use super::guidance::GuidanceView;
use crate::browser::worker::use_worker;
use crate::components::widgets::{Toggle, click};

/// `assignment` is the lesson's scenario as it was opened. At each step, only the judge runs.
#[autoprops]
#[component]
pub fn ScheduleCard(
    assignment: &Same<Scenario>,
    timeline: &Same<Timeline>,
    guidance: &Option<Guidance>,
    shows_next_move: bool,
    is_by_chance: bool,
    is_embed: bool,
    on_edit: &Callback<Edit>,
    on_open: &Callback<Open>,
    on_screen: &Callback<Screen>,
) -> Html {
    let goals = assignment.lesson.as_ref().map_or(&[][..], |lesson| &lesson.goal);
    let judge = use_memo(assignment.clone(), |_| RefCell::new(Judge::new(goals)));
    let judgement = judge.borrow_mut().judge(&timeline.execution, timeline.cursor());
    let is_solved = judgement.solved_at().is_some();
    let question = is_solved
        .then(|| (timeline.config(), timeline.setup.permutations.clone(), timeline.setup.program.clone()));
    let search = use_worker(question, |question| {
        question.as_ref().map(|_| Request::Solve(timeline.to_scenario().to_fragment()))
    });
    let fewest = match search.reply.as_deref() {
        Some(Reply::Solved(Solved::By { steps, is_shortest: true })) => Some(steps.len()),
        _ => None,
    };
    let note = "It is too early to tell whether the run has hung. Take more steps.";
    let attempt = Attempt {
        met: judgement.met.iter().map(Option::is_some).collect(),
        verdict: verdict(timeline, &judgement, fewest),
        note: judgement.inconclusive.then(|| note.to_owned()),
        is_solution: timeline.is_solution,
    };
    let stages = use_memo(timeline.setup.clone(), |_| Stages::of(timeline));
    let stage = Option::as_ref(&stages).and_then(|stages| stages.at(timeline));
    let guidance = html! { <GuidanceView guidance={guidance.clone()} {stage} {shows_next_move} {is_by_chance} {on_edit} /> };
    // The moves would give away a solution that its author has hidden.
    let aid = html! {
        if assignment.lesson.as_ref().is_some_and(|lesson| lesson.checker && !lesson.solution.is_empty()) {
            <Toggle is_pressed={shows_next_move} onclick={click(on_screen, Screen::NextMove(!shows_next_move))}>
                { "Show the next move" }
            </Toggle>
        }
    };
    html! {
        <Card assignment={assignment.clone()} title={timeline.setup.title.clone()} {attempt} {guidance} {aid} {is_embed}
            {on_edit} {on_open} {on_screen} />
    }
}

fn verdict(timeline: &Timeline, judgement: &Judgement, fewest: Option<usize>) -> Option<String> {
    let steps = judgement.solved_at()?.saturating_sub(timeline.given());
    let steps = if steps == 1 { "1 step".to_owned() } else { format!("{steps} steps") };
    let mut text = if timeline.is_solution {
        format!("That was the solution, in {steps}. Start again, and try it yourself.")
    } else {
        format!("Solved in {steps}.")
    };
    if let Some(cycle) = &judgement.cycle {
        text += &format!(" Steps {} to {} can repeat for ever.", cycle.start + 1, cycle.end);
    }
    if let Some(fewest) = fewest {
        text += &format!(" The fewest possible: {fewest}.");
    }
    Some(text)
}
