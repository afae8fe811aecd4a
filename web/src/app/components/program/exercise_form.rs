//! What the author of an exercise chooses, and whether a sample answer passes.

use desanon_model::LessonForm;
use desanon_model::program::definitions;
use desanon_sim::lesson::Goal;
use desanon_sim::{Property, Scenario};
use desanon_web::messages::{Reply, Request};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::worker::use_worker;
use crate::components::widgets::{Alert, Checkbox, NumberField, TextField, field, tick};

/// `program` is what students start from.
#[autoprops]
#[component]
pub fn ExerciseFields(form: &LessonForm, program: &String, on_change: &Callback<LessonForm>) -> Html {
    let mut names = definitions(program);
    // One that the program has lost stays in sight, so that it can be unticked.
    names.extend(form.fixed.iter().filter(|name| !names.contains(name)).cloned().collect::<Vec<_>>());
    let on_states = field(form, on_change, |form, states: Option<u64>| {
        form.max_states = states.unwrap_or(form.max_states)
    });
    html! {
        <>
            if form.edits_an_exercise() {
                <Checkbox label="Keep the program that students start from" checked={form.keeps_program}
                    on_change={field(form, on_change, |form, is_on| form.keeps_program = is_on)} />
            }
            if !form.keeps_program {
                <p class="note">
                    { "Students start from the program on show. To change a part that is fixed, leave the lesson; this form \
                       stays as it is." }
                </p>
            }
            <div class="row" role="group" aria-label="Fixed parts">
                <span class="label">{ "Students may not change" }</span>
                for name in names {
                    <Checkbox label={name.clone()} checked={form.fixed.contains(&name)}
                        on_change={field(form, on_change, move |form, is_on| tick(&mut form.fixed, name.clone(), is_on))} />
                }
            </div>
            <TextField label="Built-ins that students may not call, such as cas" value={form.forbidden.clone()} rows=1
                is_code=true on_change={field(form, on_change, |form, text| form.forbidden = text)} />
            <NumberField label="Most states of an answer" value={form.max_states} min=1 max={u64::MAX} on_change={on_states} />
            <TextField label="A sample answer, to try. It stays out of the lesson." value={form.sample.clone()} rows=6
                is_code=true on_change={field(form, on_change, |form, text| form.sample = text)} />
        </>
    }
}

/// It judges the exercise's own program too, which should not pass.
#[autoprops]
#[component]
pub fn SampleVerdict(exercise: &Scenario, sample: &String) -> Html {
    let lesson = exercise.to_fragment();
    let own = use_worker(lesson.clone(), |link| {
        Some(Request::Judge { lesson: link.clone(), answer: link.clone() })
    });
    let has_sample = !sample.trim().is_empty();
    let sample = use_worker((lesson, sample.clone()), |(lesson, program)| {
        has_sample.then(|| Request::JudgeSample { lesson: lesson.clone(), program: program.clone() })
    });
    html! {
        <div class="stack" role="status">
            { match sample.reply.as_deref() {
                Some(Reply::Judged(None)) => html! { <p class="callout good">{ "The sample answer passes." }</p> },
                Some(Reply::Judged(Some(reason))) => html! { <p class="callout bad">{ format!("The sample answer does not pass: {reason}.") }</p> },
                Some(Reply::Failed(message)) => html! { <Alert text={message.clone()} /> },
                _ if has_sample => html! { <p class="note">{ "Checking…" }</p> },
                _ => html! { <p class="callout">{ "Give a sample answer, to be sure that it can be solved." }</p> },
            } }
            for loophole in loopholes(exercise) { <p class="callout">{ loophole }</p> }
            if let Some(Reply::Judged(None)) = own.reply.as_deref() {
                <p class="callout warn">{ "The program that students start from already passes. Take its solution out." }</p>
            }
        </div>
    }
}

/// How an answer could meet the goals without solving the task.
fn loopholes(exercise: &Scenario) -> impl Iterator<Item = &'static str> {
    let goals = exercise.lesson.as_ref().map_or(&[][..], |lesson| &lesson.goal);
    let asks_to_get_on =
        goals.iter().any(|goal| matches!(goal, Goal::Holds(property) if !property.is_safety()));
    let waiting = "An answer in which a process can wait for ever may meet these goals. Add termination or progress as a goal.";
    let writing = "An answer can write any shared variable, also a fixed one. So an invariant should test what the \
                   processes return, and not only a variable.";
    [
        (!asks_to_get_on).then_some(waiting),
        goals.contains(&Goal::Holds(Property::Invariant)).then_some(writing),
    ]
    .into_iter()
    .flatten()
}
