//! "Check every schedule".

use std::rc::Rc;

use desanon_sim::{Property, Scenario, Spelled};
use desanon_web::messages::{Checked, Counterexample, Progress, Reply, Request, Scope};
use yew::prelude::*;

use super::sizes::use_size_table;
use crate::browser::worker::Worker;
use crate::model::{Action, Page, PageProps};
use crate::plots::bars;
use crate::widgets::{alert, button, el, grouped, note, options, select, status, when, words};

const MEBIBYTES: usize = 512;
const SCOPES: [(Scope, &str, &str); 3] = [
    (Scope::FromStart, "start", "from the start"),
    (Scope::FromHere, "here", "from this step: can it still finish?"),
    (Scope::AllPermutations, "all", "from the start, with every wiring"),
];

/// What was asked, and the latest answer.
struct Search {
    scenario: Rc<Scenario>,
    scope: Scope,
    reply: Reply,
}

#[component]
pub fn CheckPanel(PageProps { page }: &PageProps) -> Html {
    let sizes = use_size_table(page);
    let choice = use_state(|| 0);
    let search = use_state(|| None::<Search>);
    let worker = use_mut_ref(|| None::<Worker>);
    let is_current = |it: &&Search| {
        let same_wiring =
            it.scope == Scope::AllPermutations || it.scenario.permutations == page.run.base.permutations;
        it.scenario.config == page.run.config() && same_wiring
    };
    let current = search.as_ref().filter(is_current);
    let (stale, old) = (search.clone(), worker.clone());
    use_effect_with(search.is_some() && current.is_none(), move |is_stale| {
        if *is_stale {
            old.take();
            stale.set(None);
        }
    });

    let is_running = current.is_some_and(|it| matches!(it.reply, Reply::Progress(_)));
    let (run, news, scope) = (page.clone(), search.clone(), SCOPES[*choice].0);
    let onclick = Callback::from(move |_| {
        if is_running {
            return worker.borrow().iter().for_each(|it| it.send(&Request::Stop, None));
        }
        let steps = run.run.execution.marks(0).take(run.run.cursor()).map(|mark| mark.process).collect();
        let scenario = Rc::new(run.run.base.with_steps(steps, Vec::new()));
        let request = Request::Check { link: scenario.to_fragment(), scope, mebibytes: MEBIBYTES };
        let (news, slot) = (news.clone(), worker.clone());
        let hear = move |reply| {
            // A worker never gives its memory back, so it ends with its search.
            if !matches!(reply, Reply::Progress(_)) {
                slot.take();
            }
            news.set(Some(Search { scenario: scenario.clone(), scope, reply }));
        };
        hear(Reply::Progress(Progress::default()));
        worker.replace(Some(Worker::ask(&request, Rc::new(hear))));
    });
    let chosen = SCOPES[*choice].1;
    let choose = Callback::from(move |value: String| {
        choice.set(SCOPES.iter().position(|it| it.1 == value).unwrap_or(0))
    });
    el(
        "div",
        "stack",
        [
            when(current.is_none(), || {
                note(
                    "One run shows one schedule. The checker tries them all, and brings back the shortest that fails.",
                )
            }),
            select(
                "Search",
                &options(&SCOPES.map(|(_, value, text)| (value, text))),
                chosen,
                is_running,
                choose,
            ),
            el(
                "div",
                "row",
                [button("primary", if is_running { "Stop" } else { "Check every schedule" }, onclick)],
            ),
            match current.map(|it| &it.reply) {
                Some(Reply::Progress(progress)) => running(progress),
                Some(Reply::Failed(message)) => alert(message),
                _ => Html::default(),
            },
            status(match current {
                Some(search @ Search { reply: Reply::Checked(checked), .. }) => {
                    verdicts(page, search, checked)
                }
                _ => Html::default(),
            }),
            match current.map(|it| &it.reply) {
                Some(Reply::Progress(progress) | Reply::Checked(Checked { progress, .. })) => {
                    depths(progress)
                }
                _ => Html::default(),
            },
            sizes,
        ],
    )
}

fn running(progress: &Progress) -> Html {
    let classes = match progress.classes {
        Some((done, Some(total))) => format!(", {done} of {total} wirings"),
        Some((done, None)) => format!(", {done} wirings"),
        None => String::new(),
    };
    el(
        "div",
        "",
        [
            words("p", "count", &format!("{} states{classes}…", grouped(progress.states))),
            when(!progress.failing.is_empty(), || {
                note(&format!("Already failing: {}. Stop shows how.", progress.failing.join(", ")))
            }),
        ],
    )
}

fn depths(progress: &Progress) -> Html {
    let values: Vec<(u64, bool)> = progress.depths.iter().map(|count| (*count, false)).collect();
    when(values.len() > 1, || {
        bars(
            "States by depth",
            &values,
            "",
            ["0 steps".to_owned(), format!("{} steps", values.len() - 1)],
            None,
        )
    })
}

fn verdicts(page: &Page, search: &Search, checked: &Checked) -> Html {
    let (scenario, progress) = (&search.scenario, &checked.progress);
    let wiring = match (search.scope, progress.classes) {
        (_, Some((count, _))) if checked.complete => {
            format!("all {} classes of permutations", grouped(count as u64))
        }
        (_, Some((count, _))) => format!("{} classes of permutations, not all", grouped(count as u64)),
        (Scope::FromHere, _) => {
            format!("the permutations {}, from step {} on", scenario.permutations, scenario.schedule.len())
        }
        _ => format!("the permutations {}", scenario.permutations),
    };
    let ending = match (checked.complete, checked.out_of_memory) {
        (true, _) => "The search is complete".to_owned(),
        (false, true) => {
            format!("It stopped at its limit of {MEBIBYTES} MiB; the command line can go further")
        }
        (false, false) => "It was stopped early".to_owned(),
    };
    let row = |(name, failure): &(String, Option<Counterexample>)| {
        let applies = Property::from_name(name).is_ok_and(|it| it.applies_to(scenario.config.settings()));
        Some(match failure {
            Some(failure) => el(
                "li",
                "callout bad",
                [
                    words("strong", "", &format!("✗ {name} fails")),
                    words("p", "", &failure.description),
                    button("", "Watch the counterexample", page.click(Action::Watch(failure.link.clone()))),
                ],
            ),
            None if !applies => return None,
            None if checked.complete => words("li", "good", &format!("✓ {name} holds")),
            None => words("li", "", &format!("? {name} is inconclusive")),
        })
    };
    let (failing, rest): (Vec<_>, Vec<_>) =
        checked.verdicts.iter().partition(|(_, failure)| failure.is_some());
    let (states, time) = (grouped(progress.states), grouped(progress.milliseconds));
    el(
        "div",
        "stack",
        [
            el("ul", "verdicts", failing.into_iter().chain(rest).filter_map(row)),
            words(
                "p",
                "note scope",
                &format!("For {}, and {wiring}: {states} states in {time} ms. {ending}.", scenario.summary()),
            ),
        ],
    )
}
