//! Turns the present scenario into a lesson, and checks that it can be solved.

use desanon_model::{EmbedCode, LessonForm, Open, Same};
use desanon_sim::lesson::{Goal, Setting};
use desanon_sim::{Scenario, Spelled};
use desanon_web::messages::{Reply, Request, Solved, ids};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::downloads::{CopyableLink, DownloadScenario};
use crate::browser::worker::use_worker;
use crate::browser::{address, js};
use crate::components::program::{ExerciseFields, SampleVerdict};
use crate::components::widgets::{
    Alert, Button, Checkbox, Choice, Copyable, NumberField, Select, TextField, click, field, tick,
    use_timeline,
};

/// The form as it was when the check was asked for, and the lesson that it made.
struct Check {
    form: LessonForm,
    lesson: Result<Scenario, String>,
}

#[autoprops]
#[component]
pub fn Author(form: &LessonForm, on_change: &Callback<LessonForm>, on_open: &Callback<Open>) -> Html {
    let (timeline, last_check) = (use_timeline(), use_state(|| None::<Same<Check>>));
    let check = Option::clone(&last_check).filter(|check| check.form == *form);
    let search = use_worker(check.clone(), |check| {
        Some(Request::Solve(
            check.as_ref()?.lesson.as_ref().ok().filter(|_| !form.is_exercise())?.to_fragment(),
        ))
    });
    let onclick = {
        let (form, timeline) = (form.clone(), timeline.clone());
        move |_| {
            last_check.set(Some(Same::new(Check { lesson: form.compose(&timeline), form: form.clone() })))
        }
    };
    let verdict = use_node_ref();
    let node = verdict.clone();
    use_effect_with((check.clone(), search.reply.clone()), move |_| node.cast().iter().for_each(js::reveal));
    let base = form.base(&timeline);
    let (summary, program) = (base.summary(), base.program.as_ref().map(|setup| setup.source.clone()));
    // Given steps need every setting locked, so one that is unticked has to stay in sight.
    let is_shown =
        |setting: &Setting| program.is_none() || setting.applies_in(base) || !form.locked.contains(setting);
    let settings: Vec<Setting> = Setting::ALL.iter().map(|(setting, _)| *setting).filter(is_shown).collect();
    html! {
        <div class="stack">
            <p class="note">
                { format!("The lesson starts from {summary}.") }
                if !form.is_exercise() { { " If the present run meets your goal, it becomes the solution." } }
            </p>
            <div class="row"><Button label="Clear the form" onclick={click(on_change, LessonForm::default())} /></div>
            <Fields form={form.clone()} title={timeline.setup.title.clone()} goals={LessonForm::offered_goals(&timeline)}
                steps={timeline.execution.len()} program={program.clone()} {settings} {on_change} />
            <div class="row at-hand"><Button class="primary" label="Check that it can be solved" {onclick} /></div>
            if let Some(check) = check {
                <div class="stack author-verdict" ref={verdict}>{ match (&check.lesson, search.reply.as_deref()) {
                    (Err(cause), _) | (_, Some(Reply::Failed(cause))) => html! { <Alert text={cause.clone()} /> },
                    (Ok(exercise), _) if form.is_exercise() => html! {
                        <>
                            <SampleVerdict exercise={exercise.clone()} sample={form.sample.clone()} />
                            { handouts(exercise.clone(), on_open) }
                        </>
                    },
                    (Ok(lesson), Some(Reply::Solved(solved))) => result(lesson.clone(), solved, form, on_open),
                    _ => html! { <div role="status"><p class="note">{ "Searching…" }</p></div> },
                } }</div>
            }
        </div>
    }
}

/// `title`, `steps` and `program` are those of the run on show.
#[autoprops]
#[component]
fn Fields(
    form: &LessonForm,
    title: &String,
    goals: &Vec<Goal>,
    steps: usize,
    program: &Option<String>,
    settings: &Vec<Setting>,
    on_change: &Callback<LessonForm>,
) -> Html {
    let text = |label: &'static str, value: &String, rows: usize, change: fn(&mut LessonForm, String)| {
        html! { <TextField {label} value={value.clone()} {rows} on_change={field(form, on_change, change)} /> }
    };
    let on_given = field(form, on_change, move |form, given: Option<u64>| {
        form.given = given.unwrap_or(0).min(steps as u64) as usize
    });
    html! {
        <>
            { text("Title", form.title.as_ref().unwrap_or(title), 1, |form, title| form.title = Some(title)) }
            { text("Text to read first", &form.text, 3, |form, text| form.text = text) }
            { text("The challenge, in your words", &form.challenge, 2, |form, text| form.challenge = text) }
            if program.is_some() && form.goals.is_empty() {
                <p class="note">{ "With a goal that holds under every schedule, students write the program. With another, they find a schedule." }</p>
            }
            { goal_pickers(form, goals, on_change) }
            if let Some(program) = program.clone().filter(|_| form.is_exercise()) {
                <ExerciseFields form={form.clone()} {program} {on_change} />
            } else {
                <NumberField label="Steps of this run that are given" value={form.given.min(steps) as u64} max={steps as u64}
                    on_change={on_given} />
            }
            <div class="row" role="group" aria-label="Locked settings">
                <span class="label">{ "Locked" }</span>
                for &setting in settings {
                    <Checkbox label={setting.name()} checked={form.locked.contains(&setting)}
                        on_change={field(form, on_change, move |form, is_on| tick(&mut form.locked, setting, is_on))} />
                }
            </div>
            { text("Hints, one to a line", &form.hints, 2, |form, text| form.hints = text) }
            if !form.is_exercise() {
                { text("Captions, one to a line, like “12: p2 is delayed here”", &form.captions, 2,
                    |form, text| form.captions = text) }
                <Checkbox label="Let students watch the solution" checked={form.reveals_solution}
                    on_change={field(form, on_change, |form, is_on| form.reveals_solution = is_on)} />
                if form.reveals_solution {
                    { text("Stages of the solution, one to a line, like “14: Run p2 until it has decided to write”", &form.stages, 2,
                        |form, text| form.stages = text) }
                }
            }
            { text("Text to read afterwards", &form.epilogue, 2, |form, text| form.epilogue = text) }
            <Checkbox label="Let students use the checker" checked={form.checker}
                on_change={field(form, on_change, |form, is_on| form.checker = is_on)} />
        </>
    }
}

/// One for each goal, and one for a further goal.
fn goal_pickers(form: &LessonForm, offered: &[Goal], on_change: &Callback<LessonForm>) -> Html {
    let picker = |position: usize| {
        let label = match position {
            0 => "The goal is that".to_owned(),
            1 => "and also that".to_owned(),
            _ => format!("and, as goal {}, that", position + 1),
        };
        let chosen = form.goals.get(position);
        let goals = offered.iter().chain(chosen.filter(|goal| !offered.contains(goal)));
        let choices =
            [Choice::new("", "—")].into_iter().chain(goals.map(|goal| Choice::new(goal, goal.describe())));
        let on_change =
            field(form, on_change, move |form, goal: String| form.choose_goal(position, goal.parse().ok()));
        html! { <Select {label} choices={Vec::from_iter(choices)} chosen={chosen.map(Goal::to_string).unwrap_or_default()} {on_change} /> }
    };
    html! { <div class="row">{ for (0..=form.goals.len()).map(picker) }</div> }
}

fn result(mut scenario: Scenario, solved: &Solved, form: &LessonForm, on_open: &Callback<Open>) -> Html {
    let Some(lesson) = &mut scenario.lesson else { return Html::default() };
    let verdict = match solved {
        Solved::By { steps, is_shortest } => {
            if lesson.solution.is_empty() {
                lesson.solution = [scenario.schedule.clone(), ids(steps)].concat();
            }
            format!(
                "It can be solved in {} steps{}.",
                steps.len(),
                if *is_shortest { ", and in no fewer" } else { "" }
            )
        }
        _ if !lesson.solution.is_empty() => "The present run solves it.".to_owned(),
        Solved::Impossible if Setting::ALL.iter().all(|(setting, _)| lesson.locked.contains(setting)) => {
            let text =
                "No schedule meets this goal. Choose another goal or other settings, or give fewer steps.";
            return html! { <Alert {text} /> };
        }
        Solved::Impossible => {
            "No schedule meets it under these settings, so students would have to change an unlocked one."
                .to_owned()
        }
        Solved::Inconclusive => {
            "Inconclusive: the search was too large. Play a solution yourself, to be sure that there is one."
                .to_owned()
        }
    };
    let class = classes!("callout", (!lesson.solution.is_empty()).then_some("good"));
    if !form.reveals_solution {
        lesson.solution.clear();
        lesson.captions.retain(|caption| caption.step <= lesson.given);
    }
    html! { <><div role="status"><p {class}>{ verdict }</p></div>{ handouts(scenario, on_open) }</> }
}

fn handouts(scenario: Scenario, on_open: &Callback<Open>) -> Html {
    let site = address::site();
    html! {
        <div class="stack">
            <CopyableLink id="lesson-link" label="Lesson link" link={format!("{site}#{}", scenario.to_fragment())} />
            <Copyable id="lesson-embed" label="Embed code" text={EmbedCode::without_options(&scenario).iframe(&site)} />
            <div class="row">
                <DownloadScenario scenario={scenario.clone()} />
                <Button label="Try it" onclick={click(on_open, Open::Scenario(scenario.into()))} />
            </div>
            <p class="note">
                { "The lesson lives in this link and this file, so an earlier link keeps the earlier lesson. Keep the file. To \
                   mark what students hand in, choose Lessons, and then Mark a class." }
            </p>
        </div>
    }
}
