//! A lesson beside the picture: its text, its hints, and how the attempt stands.

use std::rc::Rc;

use desanon_sim::Scenario;
use desanon_sim::lesson::{Judgement, Lesson, Panel, judge, warning};
use desanon_web::messages::{Reply, Request, Solved};
use yew::prelude::*;

use crate::browser::worker::Worker;
use crate::browser::{js, location};
use crate::content;
use crate::model::{Action, Dialog, Page, PageProps};
use crate::widgets::{button, copyable, el, note, prose, scroller, status, when, words};

#[component]
pub fn LessonCard(PageProps { page }: &PageProps) -> Html {
    let run = &page.run;
    let lesson = run.base.lesson.clone().unwrap_or_else(|| Lesson::new(Vec::new()));
    let hints = use_state(|| 0_usize);
    let fewest = use_state(|| None::<usize>);
    let judgement = use_memo(page.revision, |_| judge(&lesson.goal, &run.execution, run.cursor()));
    let warning = use_memo(page.opened, |_| page.set.as_deref().and_then(warning));
    let is_solved = judgement.solved_at().is_some();

    let (student, best) = (page.clone(), fewest.clone());
    use_effect_with((is_solved, run.is_solution), move |(is_solved, is_solution)| {
        best.set(None);
        if *is_solved && !is_solution {
            let mut preferences = student.preferences.clone();
            // Another tab may have solved others meanwhile.
            js::recall("solved").unwrap_or_default().lines().for_each(|title| preferences.add_solved(title));
            preferences.add_solved(&student.run.base.title);
            js::remember("solved", &preferences.solved);
            student.dispatch(Action::Solved(student.run.base.title.clone()));
        }
        let hear = move |reply| {
            if let Reply::Solved(Solved::By { steps, shortest: true }) = reply {
                best.set(Some(steps.len()));
            }
        };
        let worker = is_solved
            .then(|| Worker::ask(&Request::Solve(student.run.scenario().to_fragment()), Rc::new(hear)));
        move || drop(worker)
    });

    let shown = *hints;
    let content = el(
        "div",
        "stack",
        [
            words("h2", "", if run.base.title.is_empty() { "Lesson" } else { &run.base.title }),
            warning
                .iter()
                .map(|text| words("p", "callout bad", &format!("For its author: {text}.")))
                .collect(),
            prose(&lesson.text),
            challenge(&lesson, &judgement),
            status(when(is_solved, || verdict(page, &lesson, &judgement, *fewest))),
            when(is_solved, || afterwards(page, &lesson)),
            status(when(shown > 0 && !is_solved, || {
                el("ol", "hints", lesson.hints.iter().take(shown).map(|it| words("li", "", it)))
            })),
            el(
                "div",
                "row",
                [
                    when(!lesson.hints.is_empty() && !is_solved, || {
                        let label = if shown < lesson.hints.len() { "Hint" } else { "Hide the hints" };
                        let next = (shown + 1) % (lesson.hints.len() + 1);
                        button("", label, Callback::from(move |_| hints.set(next)))
                    }),
                    when(
                        page.set
                            .as_ref()
                            .and_then(|set| set.lesson.as_ref())
                            .is_some_and(|it| !it.solution.is_empty()),
                        || button("", "Watch the solution", page.click(Action::Solution)),
                    ),
                    button("", "Start again", page.click(Action::Reset)),
                    button("quiet", "Glossary", page.click(Action::Dialog(Some(Dialog::Help)))),
                    when(!page.options.embed, || {
                        let free = run.base.with_steps(run.execution.schedule(), Vec::new());
                        button(
                            "quiet",
                            "Leave the lesson",
                            page.click(Action::Open(Ok(Rc::new(with_scheduler(free))))),
                        )
                    }),
                ],
            ),
        ],
    );
    scroller("lesson", "Lesson", content)
}

/// Lessons are played by hand; the playground should play by itself.
fn with_scheduler(mut scenario: Scenario) -> Scenario {
    scenario.scheduler = desanon_sim::Policy::default();
    scenario
}

fn challenge(lesson: &Lesson, judgement: &Judgement) -> Html {
    let goal = |(goal, met): (&desanon_sim::lesson::Goal, &Option<usize>)| match met {
        Some(_) => words("li", "good", &format!("✓ Done: {}", goal.describe())),
        None => words("li", "", &format!("○ To do: {}", goal.describe())),
    };
    el(
        "div",
        "challenge",
        [
            words("h3", "", "Your challenge"),
            prose(&lesson.challenge),
            el("ul", "goals", lesson.goal.iter().zip(&judgement.met).map(goal)),
            when(judgement.inconclusive, || {
                note("Too many futures are left to tell whether it has hung. Take more steps.")
            }),
        ],
    )
}

fn verdict(page: &Page, lesson: &Lesson, judgement: &Judgement, fewest: Option<usize>) -> Html {
    let steps = judgement.solved_at().unwrap_or(0).saturating_sub(lesson.given);
    let mut text = match page.run.is_solution {
        true => format!("That was the solution, in {steps} steps. Start again, and try it yourself."),
        false => format!("Solved in {steps} steps."),
    };
    if let Some(cycle) = &judgement.cycle {
        text += &format!(" Steps {} to {} can repeat for ever.", cycle.start + 1, cycle.end);
    }
    if let Some(fewest) = fewest {
        text += &format!(" The fewest possible: {fewest}.");
    }
    words("p", "callout good verdict", &text)
}

fn afterwards(page: &Page, lesson: &Lesson) -> Html {
    let next = content::LESSONS.iter().skip_while(|(_, title)| *title != page.run.base.title).nth(1);
    let mut answer = page.run.base.with_steps(page.run.execution.schedule(), Vec::new());
    answer.title.clone_from(&page.run.base.title);
    let follow = |link: &String| {
        button("", "Open the follow-up", page.click(Action::OpenWith(link.clone(), Panel::Check)))
    };
    let go_on =
        |(file, _): &(&'static str, _)| button("primary", "Next lesson", content::open_lesson(page, file));
    el(
        "div",
        "stack",
        [
            prose(&lesson.epilogue),
            el(
                "div",
                "row",
                next.filter(|_| !page.options.embed)
                    .map(go_on)
                    .into_iter()
                    .chain(lesson.follow_up.iter().map(follow)),
            ),
            when(!page.run.is_solution, || {
                let link = format!("{}#{}", location::site_address(), answer.to_fragment());
                el(
                    "details",
                    "",
                    [words("summary", "", "Hand in your answer"), copyable("answer", "Answer link", link)],
                )
            }),
        ],
    )
}
