//! "Check every schedule".

use desanon_model::{Open, Question, Same, Scope};
use desanon_web::messages::{Checked, Progress, Reply, Request};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::sizes::SizeTable;
use crate::browser::on_demand::use_the_rest;
use crate::browser::worker::use_worker;
use crate::components::widgets::{
    Alert, Bar, Bars, Button, Choice, SEARCH_MEBIBYTES, Select, click, count_of_states, findings_so_far,
    grouped, once_loaded, verdicts,
};

const SCOPES: &[(&str, &str)] = &[
    ("start", "from the start"),
    ("here", "from this step: can it still finish?"),
    ("all", "from the start, with every wiring"),
];

/// The table of sizes is about the paper's mutex. Beside a user's program, it would pass for that program's verdicts.
#[autoprops]
#[component]
pub fn CheckPanel(
    question: &Option<Same<Question>>,
    is_in_front: bool,
    offers_sizes: bool,
    on_ask: &Callback<Scope>,
    on_open: &Callback<Open>,
) -> Html {
    once_loaded(use_the_rest(is_in_front), || checker_on_demand(question, offers_sizes, on_ask, on_open))
}

#[inline(never)]
fn checker_on_demand(
    question: &Option<Same<Question>>,
    offers_sizes: bool,
    on_ask: &Callback<Scope>,
    on_open: &Callback<Open>,
) -> Html {
    html! { <Checker question={question.clone()} {offers_sizes} {on_ask} {on_open} /> }
}

#[autoprops]
#[component]
fn Checker(
    question: &Option<Same<Question>>,
    offers_sizes: bool,
    on_ask: &Callback<Scope>,
    on_open: &Callback<Open>,
) -> Html {
    let chosen = use_state(|| "start".to_owned());
    let scope = match chosen.as_str() {
        "here" => Scope::FromHere,
        "all" => Scope::AllPermutations,
        _ => Scope::FromStart,
    };
    let search = use_worker(question.clone(), |question| {
        let Question { scenario, scope, .. } = question.as_deref()?;
        Some(Request::Check {
            link: scenario.to_fragment(),
            scope: *scope,
            mebibytes: SEARCH_MEBIBYTES,
            max_states: None,
        })
    });
    let (reply, no_progress) = (search.reply.clone(), Progress::default());
    let is_running = question.is_some() && !reply.as_deref().is_some_and(Reply::is_last);
    let progress = match reply.as_deref() {
        Some(Reply::Progress(progress) | Reply::Checked(Checked { progress, .. })) => progress,
        _ => &no_progress,
    };
    let (label, onclick) = if is_running {
        ("Stop", Callback::from(move |_| search.stop()))
    } else {
        ("Check every schedule", click(on_ask, scope))
    };
    html! {
        <div class="stack">
            if question.is_none() {
                <p class="note">
                    { "One run shows one schedule. The checker tries them all, and brings back the shortest that fails." }
                </p>
            }
            <Select label="Search" choices={Choice::list(SCOPES)} chosen={String::clone(&chosen)} disabled={is_running}
                on_change={move |value| chosen.set(value)} />
            <div class="row"><Button class="primary" {label} {onclick} /></div>
            if is_running {
                { findings_so_far(progress, on_open) }
            } else if let Some(Reply::Failed(message)) = reply.as_deref() {
                <Alert text={message.clone()} />
            }
            <div role="status">
                if let (Some(question), Some(Reply::Checked(checked))) = (question, reply.as_deref()) {
                    <div class="stack">
                        { verdicts(checked, on_open) }
                        <p class="note scope">{ extent(question, checked) }</p>
                    </div>
                }
            </div>
            if progress.depths.len() > 1 {
                <Bars title="States by depth" first="0 steps" last={format!("{} steps", progress.depths.len() - 1)}
                    bars={Vec::from_iter(progress.depths.iter().map(|&value| Bar { value, is_flagged: false }))} />
            }
            if offers_sizes { <SizeTable {on_open} /> }
        </div>
    }
}

/// Exactly what was searched.
fn extent(question: &Question, checked: &Checked) -> String {
    let (scenario, progress) = (&question.scenario, &checked.progress);
    let wiring = match progress.classes.map(|classes| grouped(classes.done as u64)) {
        Some(count) if checked.is_complete => format!(", and every wiring ({count} that really differ)"),
        Some(count) => format!(", and {count} different wirings, not all"),
        None if scenario.is_wired() => format!(", and the wiring {}", scenario.permutations),
        None => String::new(),
    };
    let start = match question.scope {
        Scope::FromHere => format!(", from step {} on", scenario.schedule.len()),
        _ => String::new(),
    };
    let ending = if checked.is_complete {
        "The search is complete".to_owned()
    } else if checked.is_out_of_memory {
        format!("It stopped at its limit of {SEARCH_MEBIBYTES} MiB; the command line can go further")
    } else {
        "It was stopped early".to_owned()
    };
    let (states, time) = (count_of_states(progress.states), grouped(progress.milliseconds));
    format!("For {}{wiring}{start}: {states} in {time} ms. {ending}.", scenario.summary())
}
