//! A lesson beside the picture: its text, its hints, and how the attempt stands.

use desanon_model::{Dialog, Edit, Open, Same, Screen, content};
use desanon_sim::Scenario;
use desanon_sim::lesson::{Lesson, Panel, warning};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::widgets::{Button, Copyable, Prose, click, use_timeline};
use crate::browser::address;
use crate::browser::files::open_lesson;

#[derive(Clone, PartialEq, Eq)]
pub struct Attempt {
    /// For each goal.
    pub met: Vec<bool>,
    /// Once it is solved.
    pub verdict: Option<String>,
    /// Until then.
    pub note: Option<String>,
    /// It is the lesson's solution, and not the student's.
    pub is_solution: bool,
}

/// `assignment` is the lesson's scenario as it was opened.
#[autoprops]
#[component]
pub fn Card(
    assignment: &Same<Scenario>,
    title: &String,
    attempt: &Attempt,
    is_embed: bool,
    on_edit: &Callback<Edit>,
    on_open: &Callback<Open>,
    on_screen: &Callback<Screen>,
    #[prop_or_default] children: &Html,
) -> Html {
    let (verdict, on_solved) = (&attempt.verdict, on_screen.reform(Screen::Solved));
    use_effect_with((verdict.is_some() && !attempt.is_solution).then(|| title.clone()), move |title| {
        title.iter().for_each(|title| on_solved.emit(title.clone()));
    });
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
                { children.clone() }
                <Prose text={lesson.text.clone()} />
                { challenge(lesson, attempt) }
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
                    </div>
                }
                if lesson.is_exercise() || is_solved && !attempt.is_solution {
                    <HandIn />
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
                    if !lesson.is_exercise() {
                        <Button label="Start again" onclick={click(on_edit, Edit::Reset)} />
                    }
                    <Button class="quiet" label="Glossary" onclick={click(on_screen, Screen::Dialog(Some(Dialog::Help)))} />
                    if !is_embed {
                        <Button class="quiet" label="Leave the lesson" onclick={click(on_open, Open::LeaveLesson)} />
                    }
                </div>
            </div>
        </div>
    }
}

fn challenge(lesson: &Lesson, attempt: &Attempt) -> Html {
    html! {
        <div class="challenge">
            <h3>{ "Your challenge" }</h3>
            <Prose text={lesson.challenge.clone()} />
            <ul class="goals">
                for (goal, met) in lesson.goal.iter().zip(&attempt.met) {
                    if *met {
                        <li class="good">{ format!("✓ Done: {}", goal.describe()) }</li>
                    } else {
                        <li>{ format!("○ To do: {}", goal.describe()) }</li>
                    }
                }
            </ul>
            if !lesson.forbidden.is_empty() {
                <p class="note">{ format!("You may not use {}.", lesson.forbidden.join(" or ")) }</p>
            }
            if let Some(note) = &attempt.note { <p class="standing-note">{ note }</p> }
        </div>
    }
}

#[component]
fn HandIn() -> Html {
    let timeline = use_timeline();
    let is_exercise = timeline.setup.lesson.as_ref().is_some_and(Lesson::is_exercise);
    let mut answer = if is_exercise {
        timeline.to_saved().with_steps(Vec::new(), Vec::new())
    } else {
        timeline.bare_run()
    };
    answer.title.clone_from(&timeline.setup.title);
    html! {
        <details>
            <summary>{ "Hand in your answer" }</summary>
            if timeline.wrong_text.is_some() {
                <p class="callout warn">{ "Your program has mistakes, so this link would earn no mark." }</p>
            } else if is_exercise {
                <p class="note">{ "This link holds your program as it is now. If you change that, copy the link again." }</p>
            }
            <Copyable id="answer" label="Answer link" text={format!("{}#{}", address::site(), answer.to_fragment())} />
        </details>
    }
}
