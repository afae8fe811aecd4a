//! A lesson in which the student writes the program. A worker judges it as the marking will.

use desanon_model::{Edit, Open, Same, Screen};
use desanon_sim::Scenario;
use desanon_web::messages::{Reply, Request};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::recent::earlier_answer;
use crate::browser::worker::{use_settled, use_worker};
use crate::components::lesson::{Attempt, Card};
use crate::components::widgets::{Button, click};

/// `scenario` has the student's settings, and the latest text that is not wrong.
#[autoprops]
#[component]
pub fn ExerciseCard(
    assignment: &Same<Scenario>,
    scenario: &Same<Scenario>,
    is_wrong: bool,
    is_embed: bool,
    on_edit: &Callback<Edit>,
    on_open: &Callback<Open>,
    on_screen: &Callback<Screen>,
) -> Html {
    let is_judged = !is_wrong && assignment.lesson.as_ref().is_some_and(|lesson| lesson.checker);
    let answer =
        use_memo(scenario.clone(), |scenario| scenario.with_steps(Vec::new(), Vec::new()).to_fragment());
    let settled = use_settled(String::clone(&answer)).filter(|_| is_judged);
    let judge = use_worker((assignment.clone(), settled), |(assignment, answer)| {
        Some(Request::Judge { lesson: assignment.to_fragment(), answer: answer.clone()? })
    });
    let (verdict, note) = match judge.reply.as_deref() {
        Some(Reply::Judged(None)) => (Some("Solved: the checker has tried every schedule.".to_owned()), None),
        Some(Reply::Judged(Some(reason))) => (None, Some(format!("Not yet: {reason}."))),
        Some(Reply::Failed(message)) => (None, Some(message.clone())),
        _ if is_wrong => (None, Some("Not yet: the program has mistakes.".to_owned())),
        _ if is_judged => (None, Some("Checking…".to_owned())),
        _ => (None, Some("Your program is checked when it is marked.".to_owned())),
    };
    let goals = assignment.lesson.as_ref().map_or(0, |lesson| lesson.goal.len());
    let attempt = Attempt { met: vec![verdict.is_some(); goals], verdict, note, is_solution: false };
    let earlier = use_memo(assignment.clone(), |assignment| earlier_answer(assignment));
    let is_untouched = !is_wrong && scenario.program == assignment.program;
    let guidance = html! {
        if let Some(link) = Option::clone(&earlier).filter(|_| is_untouched) {
            <Button label="Go on with your earlier answer" onclick={click(on_open, Open::Text(link))} />
        }
    };
    html! {
        <Card assignment={assignment.clone()} title={assignment.title.clone()} {attempt} {guidance} {is_embed}
            {on_edit} {on_open} {on_screen} />
    }
}
