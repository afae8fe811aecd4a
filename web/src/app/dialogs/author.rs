//! Turns the present scenario into a lesson, and checks that it can be solved.

use std::rc::Rc;

use desanon_core::Id;
use desanon_sim::lesson::{Goal, Lesson, Setting, judge};
use desanon_sim::{Caption, Policy, Property, Scenario, Spelled};
use desanon_web::messages::{Reply, Request, Solved, ids};
use yew::prelude::*;

use super::share::{download, length_warning};
use super::{Form, FormProps, embed};
use crate::browser::location;
use crate::browser::worker::Worker;
use crate::model::{Action, Page, Run};
use crate::widgets::{
    alert, button, checkbox, copyable, el, group, note, number, select, status, text_field, words,
};

const GOAL_FIELDS: [(&str, &str); 2] = [("goal", "The goal is that"), ("second goal", "and also that")];

/// The goals that make sense for these settings, after an entry for none.
fn goals(run: &Run) -> Vec<(String, String)> {
    let (settings, n) = (run.config().settings(), run.config().n());
    let anyone = || [None].into_iter().chain(Id::all(n).map(Some));
    let mut goals = vec![Goal::Hang, Goal::Livelock, Goal::Overwrite, Goal::EraseLabel];
    if settings.repeat {
        goals.extend(anyone().map(Goal::Starve))
    } else {
        goals.insert(0, Goal::Finish)
    }
    goals.extend(
        anyone().map(Goal::Critical).chain(Id::all(n).flat_map(|id| [Goal::Rank(id, 1), Goal::Rank(id, n)])),
    );
    goals.extend(Property::SAFETY.iter().map(|property| Goal::Violate(*property)));
    [(String::new(), "—".to_owned())]
        .into_iter()
        .chain(goals.iter().map(|goal| (goal.to_string(), goal.describe())))
        .collect()
}

fn given(run: &Run, form: &Form) -> usize {
    form.get("given", "").parse().unwrap_or(0).min(run.execution.len())
}

/// The lesson that the form describes. The present run is its solution, if that meets the goal.
fn compose(run: &Run, form: &Form) -> Result<Scenario, String> {
    let chosen = GOAL_FIELDS.iter().map(|(key, _)| form.get(key, "")).filter(|goal| !goal.is_empty());
    let mut lesson = Lesson::new(chosen.filter_map(|goal| goal.parse().ok()).collect());
    if lesson.goal.is_empty() {
        return Err("Choose a goal.".to_owned());
    }
    let text = |key| form.get(key, "").trim().to_owned();
    (lesson.text, lesson.challenge, lesson.epilogue) = (text("text"), text("challenge"), text("epilogue"));
    lesson.hints = text("hints").lines().filter(|line| !line.trim().is_empty()).map(str::to_owned).collect();
    lesson.locked.retain(|setting| form.is_on(setting.name(), true));
    lesson.given = given(run, form);
    for line in text("captions").lines().filter(|line| !line.trim().is_empty()) {
        let caption = line
            .split_once(':')
            .and_then(|(step, text)| Some(Caption::new(step.trim().parse().ok()?, text.trim())));
        lesson.captions.push(caption.ok_or_else(|| {
            format!("The caption “{line}” has no step. Write it like “12: p2 is delayed here”.")
        })?);
    }
    let steps = run.execution.schedule();
    if judge(&lesson.goal, &run.execution, lesson.given).solved_at().is_some() {
        return Err("The given steps already meet the goal. Give fewer.".to_owned());
    } else if judge(&lesson.goal, &run.execution, steps.len()).solved_at().is_some() {
        lesson.solution.clone_from(&steps);
    } else if let Some(caption) = lesson.captions.iter().find(|caption| caption.step > lesson.given) {
        let step = caption.step;
        return Err(format!(
            "The caption on step {step} needs a solution to sit on. Play one first, or caption only given steps."
        ));
    }
    let mut scenario = run.base.with_steps(steps[..lesson.given].to_vec(), Vec::new());
    (scenario.title, scenario.scheduler, scenario.seed) =
        (form.get("title", &run.base.title).trim().to_owned(), Policy::ByHand, 0);
    scenario.lesson = Some(lesson);
    scenario.validate().map_err(|error| format!("This is not a lesson yet: {error}."))?;
    Ok(scenario)
}

/// The form as it was when the check was asked for, and what has come of it.
struct Check {
    of: Form,
    lesson: Result<Scenario, String>,
}

#[component]
pub(super) fn Author(FormProps { page, form }: &FormProps) -> Html {
    let (check, reply) = (use_state(|| None::<Check>), use_state(|| None::<Reply>));
    let current = check.as_ref().filter(|check| check.of == *form).map(|check| check.lesson.clone());
    let news = reply.clone();
    use_effect_with(current.clone().and_then(Result::ok), move |lesson| {
        news.set(None);
        let hear = Rc::new(move |reply| news.set(Some(reply)));
        let worker = lesson.as_ref().map(|lesson| Worker::ask(&Request::Solve(lesson.to_fragment()), hear));
        move || drop(worker)
    });
    let (asker, fields) = (page.clone(), form.clone());
    let ask = Callback::from(move |_| {
        check.set(Some(Check { lesson: compose(&asker.run, &fields), of: fields.clone() }))
    });

    let (run, choices) = (&page.run, goals(&page.run));
    let field = |label, key, rows| text_field(label, form.get(key, ""), rows, form.setter(key));
    let lock = |(_, name): &(Setting, &'static str)| {
        checkbox(name, form.is_on(name, true), false, form.setter(name))
    };
    el(
        "div",
        "stack",
        [
            note(&format!(
                "The lesson starts from {}. If the present run meets your goal, it becomes the solution.",
                run.base.summary()
            )),
            text_field("Title", form.get("title", &run.base.title), 1, form.setter("title")),
            field("Text to read first", "text", 3),
            field("The challenge, in your words", "challenge", 2),
            el(
                "div",
                "row",
                GOAL_FIELDS
                    .map(|(key, label)| select(label, &choices, form.get(key, ""), false, form.setter(key))),
            ),
            number(
                "number",
                "Steps of this run that are given",
                given(run, form),
                (0, run.execution.len()),
                None,
                form.setter("given"),
            ),
            group(
                "row",
                "Locked settings",
                [words("span", "label", "Locked")].into_iter().chain(Setting::ALL.iter().map(lock)).collect(),
            ),
            field("Hints, one to a line", "hints", 2),
            field("Captions, one to a line, like “12: p2 is delayed here”", "captions", 2),
            field("Text to read afterwards", "epilogue", 2),
            checkbox(
                "Let students watch the solution",
                form.is_on("reveal", true),
                false,
                form.setter("reveal"),
            ),
            el("div", "row", [button("primary", "Check that it can be solved", ask)]),
            match (current, &*reply) {
                (None, _) => Html::default(),
                (Some(Err(cause)), _) => alert(&cause),
                (_, Some(Reply::Failed(cause))) => alert(cause),
                (Some(Ok(lesson)), Some(Reply::Solved(solved))) => result(page, form, lesson, solved),
                _ => status(note("Searching…")),
            },
        ],
    )
}

fn result(page: &Page, form: &Form, mut scenario: Scenario, solved: &Solved) -> Html {
    let Some(lesson) = &mut scenario.lesson else { return Html::default() };
    let verdict = match solved {
        Solved::By { steps, shortest } => {
            if lesson.solution.is_empty() {
                lesson.solution = [scenario.schedule.clone(), ids(steps)].concat();
            }
            format!(
                "It can be solved in {} steps{}.",
                steps.len(),
                if *shortest { ", and in no fewer" } else { "" }
            )
        }
        _ if !lesson.solution.is_empty() => "The present run solves it.".to_owned(),
        Solved::Impossible if Setting::ALL.iter().all(|(it, _)| lesson.locked.contains(it)) => {
            return alert(
                "No schedule meets this goal. Choose another goal or other settings, or give fewer steps.",
            );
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
    let class = if lesson.solution.is_empty() { "callout" } else { "callout good" };
    if !form.is_on("reveal", true) {
        let given = lesson.given;
        lesson.solution.clear();
        lesson.captions.retain(|caption| caption.step <= given);
    }
    let link = format!("{}#{}", location::site_address(), scenario.to_fragment());
    el(
        "div",
        "stack",
        [
            status(words("p", class, &verdict)),
            copyable("lesson-link", "Lesson link", link.clone()),
            length_warning(&link),
            copyable("lesson-embed", "Embed code", embed::iframe(&scenario, &[])),
            el(
                "div",
                "row",
                [
                    download(scenario.clone()),
                    button("", "Try it", page.click(Action::Open(Ok(Rc::new(scenario))))),
                ],
            ),
            note("To mark the links that students hand in, run: desanon grade LESSON ANSWERS"),
        ],
    )
}
