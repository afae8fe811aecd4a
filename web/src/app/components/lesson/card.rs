//! What every lesson has: its text, its challenge, how the attempt stands, and its hints.

use desanon_model::{Dialog, Edit, Open, Same, Screen, content};
use desanon_sim::Scenario;
use desanon_sim::lesson::{Lesson, Panel, warning};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::hand_in::HandIn;
use crate::browser::files::open_lesson;
use crate::browser::js;
use crate::components::widgets::{Button, Prose, click, with_code};

/// In characters. In one column, a longer text is cut short until it is asked for, so that the picture stays in sight.
const LONGEST_UNFOLDED_TEXT: usize = 160;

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

/// `assignment` is the lesson's scenario as it was opened. Until it is solved, `guidance` stands below the challenge,
/// and `aid` beside the button for hints.
#[autoprops]
#[component]
pub fn Card(
    assignment: &Same<Scenario>,
    title: &String,
    attempt: &Attempt,
    is_embed: bool,
    #[prop_or_default] guidance: &Html,
    #[prop_or_default] aid: &Html,
    on_edit: &Callback<Edit>,
    on_open: &Callback<Open>,
    on_screen: &Callback<Screen>,
) -> Html {
    let (is_solved, on_solved) = (attempt.verdict.is_some(), on_screen.reform(Screen::Solved));
    use_effect_with((is_solved && !attempt.is_solution).then(|| title.clone()), move |title| {
        title.iter().for_each(|title| on_solved.emit(title.clone()));
    });
    let (hints_shown, aids) = (use_state(|| 0), use_node_ref());
    let Some(lesson) = &assignment.lesson else { return Html::default() };
    let (hints, shown) = (lesson.hints.len(), *hints_shown);
    // After a lecturer's own lesson, handing in is the next thing to do.
    let has_answer = lesson.is_exercise() || is_solved && !attempt.is_solution;
    let hands_in_next = has_answer && is_solved && !content::is_built_in(title);
    let node = aids.clone();
    let on_epilogue = (!lesson.epilogue.is_empty())
        .then(|| Callback::from(move |_| node.cast().iter().for_each(js::reveal)));
    html! {
        <div class="lesson" role="group" aria-label="Lesson">
            <Reading assignment={assignment.clone()} title={title.clone()} {is_embed} />
            <div class="task stack" role="group" aria-label="Task" tabindex="0">
                { challenge(lesson, attempt) }
                <div class="progress">
                    if let Some(note) = &attempt.note { <p class="callout standing-note">{ with_code(note) }</p> }
                    <div role="status">
                        if let Some(verdict) = &attempt.verdict {
                            <div class="callout good stack">
                                <p class="verdict">{ verdict }</p>
                                { ways_on(assignment, is_embed, on_epilogue, on_open, on_screen) }
                                if hands_in_next { <HandIn /> }
                            </div>
                        } else {
                            { guidance.clone() }
                        }
                    </div>
                </div>
                <div class="aids stack" ref={aids}>
                    if is_solved { <Prose text={lesson.epilogue.clone()} /> }
                    if has_answer && !hands_in_next { <HandIn /> }
                    <div class="row">
                        if !is_solved {
                            if hints > 0 {
                                <Button label={if shown < hints { "Hint" } else { "Hide the hints" }}
                                    onclick={move |_| hints_shown.set((shown + 1) % (hints + 1))} />
                            }
                            { aid.clone() }
                        }
                        if !lesson.solution.is_empty() {
                            <Button label="Watch the solution" onclick={click(on_edit, Edit::PlaySolution)} />
                        }
                        if !lesson.is_exercise() {
                            <Button label="Start again" onclick={click(on_edit, Edit::Reset)} />
                        }
                    </div>
                    <Hints hints={lesson.hints[..if is_solved { 0 } else { shown.min(hints) }].to_vec()} />
                    <div class="row exits">
                        <Button class="quiet" label="Glossary" onclick={click(on_screen, Screen::Dialog(Some(Dialog::Help)))} />
                        if !is_embed {
                            <Button class="quiet" label="Leave the lesson" onclick={click(on_open, Open::LeaveLesson)} />
                        }
                    </div>
                </div>
            </div>
        </div>
    }
}

#[autoprops]
#[component]
fn Reading(assignment: &Same<Scenario>, title: &String, is_embed: bool) -> Html {
    let (is_whole, warning) =
        (use_state(|| false), use_memo(assignment.clone(), |assignment| warning(assignment)));
    let (reading, fits) = (use_node_ref(), use_state(|| false));
    let (node, measured) = (reading.clone(), fits.setter());
    use_effect_with((), move |()| {
        if !is_embed {
            js::start_reading("lesson-title");
        }
        measured.set(node.cast().is_some_and(|reading| js::shows_all_of_its_prose(&reading)));
    });
    let text = assignment.lesson.as_ref().map(|lesson| lesson.text.clone()).unwrap_or_default();
    let is_long = text.chars().count() > LONGEST_UNFOLDED_TEXT && !*fits;
    html! {
        <div class={classes!("reading", "stack", (is_long && !*is_whole).then_some("cut"))} role="group"
            aria-label="Introduction" tabindex="0" ref={reading}>
            <h2 id="lesson-title" tabindex="-1">{ if title.is_empty() { "Lesson" } else { title } }</h2>
            if let Some(warning) = &*warning {
                <p class="callout bad">{ format!("For its author: {warning}.") }</p>
            }
            <Prose {text} />
            if is_long {
                <Button class="read-on" label={if *is_whole { "Show less" } else { "Read on" }}
                    onclick={move |_| is_whole.set(!*is_whole)} />
            }
        </div>
    }
}

#[autoprops]
#[component]
fn Hints(hints: &Vec<String>) -> Html {
    let list = use_node_ref();
    let node = list.clone();
    use_effect_with(hints.len(), move |_| node.cast().iter().for_each(js::reveal));
    html! {
        <div role="status">
            if !hints.is_empty() {
                <ol class="hints" ref={list}>
                    for hint in hints { <li>{ hint }</li> }
                </ol>
            }
        </div>
    }
}

fn ways_on(
    assignment: &Scenario,
    is_embed: bool,
    on_epilogue: Option<Callback<MouseEvent>>,
    on_open: &Callback<Open>,
    on_screen: &Callback<Screen>,
) -> Html {
    let next_lesson = content::next_lesson(&assignment.title).filter(|_| !is_embed).map(|file| {
        let (on_open, on_screen) = (on_open.clone(), on_screen.clone());
        Callback::from(move |_| open_lesson(file, &on_open, &on_screen))
    });
    html! {
        <div class="row">
            if let Some(onclick) = on_epilogue { <Button class="to-epilogue" label="What it shows" {onclick} /> }
            if let Some(onclick) = next_lesson {
                <Button class="primary" label="Next lesson" {onclick} />
            }
            if let Some(link) = assignment.lesson.as_ref().and_then(|lesson| lesson.follow_up.clone()) {
                <Button label="Open the follow-up" onclick={click(on_open, Open::WithPanel(link, Panel::Check))} />
            }
        </div>
    }
}

fn challenge(lesson: &Lesson, attempt: &Attempt) -> Html {
    let forbidden: Vec<&str> = lesson
        .forbidden
        .iter()
        .map(|name| if name == "cas" { "cas (compare-and-swap)" } else { name })
        .collect();
    html! {
        <div class="challenge">
            <h3>{ "Your challenge" }</h3>
            <Prose text={lesson.challenge.clone()} />
            <ul class="goals">
                for (goal, met) in lesson.goal.iter().zip(&attempt.met) {
                    if *met {
                        <li class="good">{ format!("✓ Done: {}", goal.describe()) }</li>
                    } else if lesson.is_exercise() {
                        // Its goals are judged together, so one of them may hold already.
                        <li>{ format!("Needed: {}", goal.describe()) }</li>
                    } else {
                        <li>{ format!("○ To do: {}", goal.describe()) }</li>
                    }
                }
            </ul>
            if !lesson.forbidden.is_empty() {
                <p class="note">{ format!("You may not use {}.", forbidden.join(" or ")) }</p>
            }
        </div>
    }
}
