//! A lesson in which the student writes the program. A worker judges it as the marking will.

use desanon_model::recent::Recent;
use desanon_model::{Edit, Open, Same, Screen};
use desanon_sim::Scenario;
use desanon_web::messages::{Reply, Request};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::recent::earlier_answers;
use crate::browser::worker::{use_settled, use_worker};
use crate::components::lesson::{Attempt, Card};
use crate::components::widgets::{Button, click};

/// `scenario` has the student's settings, and the latest text that is not wrong.
#[autoprops]
#[component]
pub fn ExerciseCard(
    assignment: &Same<Scenario>,
    scenario: &Same<Scenario>,
    first_mistake: &Option<String>,
    is_embed: bool,
    on_edit: &Callback<Edit>,
    on_open: &Callback<Open>,
    on_screen: &Callback<Screen>,
) -> Html {
    let is_wrong = first_mistake.is_some();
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
        _ if let Some(mistake) = first_mistake => {
            (None, Some(format!("Not yet: the program has mistakes. {mistake}")))
        }
        _ if is_judged => (None, Some("Checking…".to_owned())),
        _ => (None, Some("Your program is checked when it is marked.".to_owned())),
    };
    let goals = assignment.lesson.as_ref().map_or(0, |lesson| lesson.goal.len());
    let attempt = Attempt { met: vec![verdict.is_some(); goals], verdict, note, is_solution: false };
    let earlier = use_memo(assignment.clone(), |assignment| earlier_answers(assignment));
    let is_untouched = !is_wrong && scenario.program == assignment.program;
    let open = |answer: &Recent| click(on_open, Open::Text(answer.fragment.clone()));
    let guidance = html! {
        if let Some(latest) = earlier.first().filter(|_| is_untouched) {
            <Button class="primary" label="Go on with your earlier answer" onclick={open(latest)} />
        }
    };
    let aid = html! {
        if !earlier.is_empty() {
            <details class="earlier">
                <summary>{ "Your earlier answers" }</summary>
                <ul class="menu">
                    for answer in earlier.iter() { <li><Button label={answer.label.clone()} onclick={open(answer)} /></li> }
                </ul>
            </details>
        }
    };
    html! {
        <Card assignment={assignment.clone()} title={assignment.title.clone()} {attempt} {guidance} {aid} {is_embed}
            {on_edit} {on_open} {on_screen} />
    }
}
