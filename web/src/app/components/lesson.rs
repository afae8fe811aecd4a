//! A lesson beside the picture: its text, its hints, and how the attempt stands.

use std::cell::RefCell;

use desanon_model::{Dialog, Edit, Open, Same, Screen, Timeline, content};
use desanon_sim::Scenario;
use desanon_sim::lesson::{Goal, Judge, Judgement, Panel, warning};
use desanon_web::messages::{Reply, Request, Solved};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::widgets::{Button, Copyable, Prose, click, use_timeline};
use crate::browser::address;
use crate::browser::files::open_lesson;
use crate::browser::worker::use_worker;

/// `assignment` is the lesson's scenario as it was opened. At each step, only the judge runs.
#[autoprops]
#[component]
pub fn LessonCard(
    assignment: &Same<Scenario>,
    timeline: &Same<Timeline>,
    is_embed: bool,
    on_edit: &Callback<Edit>,
    on_open: &Callback<Open>,
    on_screen: &Callback<Screen>,
) -> Html {
    let goals = assignment.lesson.as_ref().map_or(&[][..], |lesson| &lesson.goal);
    let judge = use_memo(assignment.clone(), |_| RefCell::new(Judge::new(goals)));
    let judgement = judge.borrow_mut().judge(&timeline.execution, timeline.cursor());
    let is_solved = judgement.solved_at().is_some();

    let on_solved = on_screen.reform(Screen::Solved);
    use_effect_with(
        (is_solved && !timeline.is_solution).then(|| timeline.setup.title.clone()),
        move |title| {
            title.iter().for_each(|title| on_solved.emit(title.clone()));
        },
    );
    let question = is_solved
        .then(|| (timeline.config(), timeline.setup.permutations.clone(), timeline.setup.program.clone()));
    let search = use_worker(question, |question| {
        question.as_ref().map(|_| Request::Solve(timeline.to_scenario().to_fragment()))
    });
    let fewest = match search.reply.as_deref() {
        Some(Reply::Solved(Solved::By { steps, is_shortest: true })) => Some(steps.len()),
        _ => None,
    };
    html! {
        <Card assignment={assignment.clone()} title={timeline.setup.title.clone()} is_solution={timeline.is_solution}
            verdict={verdict(timeline, &judgement, fewest)} {judgement} {is_embed} {on_edit} {on_open} {on_screen} />
    }
}

fn verdict(timeline: &Timeline, judgement: &Judgement, fewest: Option<usize>) -> Option<String> {
    let steps = judgement.solved_at()?.saturating_sub(timeline.given());
    let mut text = if timeline.is_solution {
        format!("That was the solution, in {steps} steps. Start again, and try it yourself.")
    } else {
        format!("Solved in {steps} steps.")
    };
    if let Some(cycle) = &judgement.cycle {
        text += &format!(" Steps {} to {} can repeat for ever.", cycle.start + 1, cycle.end);
    }
    if let Some(fewest) = fewest {
        text += &format!(" The fewest possible: {fewest}.");
    }
    Some(text)
}

/// There is a `verdict` once it is solved.
#[autoprops]
#[component]
fn Card(
    assignment: &Same<Scenario>,
    title: &String,
    judgement: &Judgement,
    verdict: &Option<String>,
    is_solution: bool,
    is_embed: bool,
    on_edit: &Callback<Edit>,
    on_open: &Callback<Open>,
    on_screen: &Callback<Screen>,
) -> Html {
    let hints_shown = use_state(|| 0);
    let warning = use_memo(assignment.clone(), |assignment| warning(assignment));
    let Some(lesson) = &assignment.lesson else { return Html::default() };
    let (is_solved, hints, shown) = (verdict.is_some(), lesson.hints.len(), *hints_shown);
    let next_lesson = content::next_lesson(&assignment.title).filter(|_| !is_embed).map(|file| {
        let (on_open, on_screen) = (on_open.clone(), on_screen.clone());
        Callback::from(move |_| open_lesson(file, &on_open, &on_screen))
    });
    html! {
        <div class="lesson" role="group" aria-label="Lesson" tabindex="0">
            <div class="stack">
                <h2>{ if title.is_empty() { "Lesson" } else { title } }</h2>
                if let Some(warning) = &*warning {
                    <p class="callout bad">{ format!("For its author: {warning}.") }</p>
                }
                <Prose text={lesson.text.clone()} />
                { challenge(&lesson.challenge, &lesson.goal, judgement) }
                <div role="status">
                    if let Some(verdict) = verdict {
                        <p class="callout good verdict">{ verdict }</p>
                    }
                </div>
                if is_solved {
                    <div class="stack">
                        <Prose text={lesson.epilogue.clone()} />
                        <div class="row">
                            if let Some(onclick) = next_lesson {
                                <Button class="primary" label="Next lesson" {onclick} />
                            }
                            if let Some(link) = lesson.follow_up.clone() {
                                <Button label="Open the follow-up" onclick={click(on_open, Open::WithPanel(link, Panel::Check))} />
                            }
                        </div>
                        if !is_solution {
                            <HandIn />
                        }
                    </div>
                }
                <div role="status">
                    if shown > 0 && !is_solved {
                        <ol class="hints">
                            for hint in lesson.hints.iter().take(shown) { <li>{ hint }</li> }
                        </ol>
                    }
                </div>
                <div class="row">
                    if hints > 0 && !is_solved {
                        <Button label={if shown < hints { "Hint" } else { "Hide the hints" }}
                            onclick={move |_| hints_shown.set((shown + 1) % (hints + 1))} />
                    }
                    if !lesson.solution.is_empty() {
                        <Button label="Watch the solution" onclick={click(on_edit, Edit::PlaySolution)} />
                    }
                    <Button label="Start again" onclick={click(on_edit, Edit::Reset)} />
                    <Button class="quiet" label="Glossary" onclick={click(on_screen, Screen::Dialog(Some(Dialog::Help)))} />
                    if !is_embed {
                        <Button class="quiet" label="Leave the lesson" onclick={click(on_open, Open::LeaveLesson)} />
                    }
                </div>
            </div>
        </div>
    }
}

fn challenge(text: &str, goals: &[Goal], judgement: &Judgement) -> Html {
    html! {
        <div class="challenge">
            <h3>{ "Your challenge" }</h3>
            <Prose text={text.to_owned()} />
            <ul class="goals">
                for (goal, met) in goals.iter().zip(&judgement.met) {
                    if met.is_some() {
                        <li class="good">{ format!("✓ Done: {}", goal.describe()) }</li>
                    } else {
                        <li>{ format!("○ To do: {}", goal.describe()) }</li>
                    }
                }
            </ul>
            if judgement.inconclusive {
                <p class="note">{ "Too many futures are left to tell whether it has hung. Take more steps." }</p>
            }
        </div>
    }
}

#[component]
fn HandIn() -> Html {
    let timeline = use_timeline();
    let mut answer = timeline.bare_run();
    answer.title.clone_from(&timeline.setup.title);
    html! {
        <details>
            <summary>{ "Hand in your answer" }</summary>
            <Copyable id="answer" label="Answer link" text={format!("{}#{}", address::site(), answer.to_fragment())} />
        </details>
    }
}
