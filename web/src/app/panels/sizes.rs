//! A table of n against m, in which M(n) appears. Each cell is a search; none knows of factors.

use std::rc::Rc;

use desanon_core::{Algorithm, Config, Settings};
use desanon_sim::lesson::Panel;
use desanon_sim::{Permutations, Scenario};
use desanon_web::messages::{Reply, Request, Scope};
use yew::prelude::*;

use crate::browser::worker::Worker;
use crate::model::{Action, Page};
use crate::widgets::{alert, button, el, grouped, note, scroller, table, when, words};

const MOST_M: usize = 7;
const CELLS: usize = 3 * MOST_M;
const MEBIBYTES: usize = 160;

/// The read/write mutex alone, taken again and again, with each process's names one register further on.
fn scenario(cell: usize) -> Option<Scenario> {
    let (n, m) = (2 + cell / MOST_M, 1 + cell % MOST_M);
    let mut settings = Settings::new(Algorithm::Mutex);
    settings.repeat = true;
    Some(Scenario::new(Config::new(settings, n, m).ok()?, Permutations::rotation(n, m)))
}

#[hook]
pub fn use_size_table(page: &Page) -> Html {
    let replies = use_state(Vec::<Rc<Reply>>::new);
    let running = use_state(|| false);
    let next = Some(replies.len()).filter(|cell| *running && *cell < CELLS);
    let known = replies.clone();
    use_effect_with(next, move |next| {
        let hear = move |reply| {
            if !matches!(reply, Reply::Progress(_)) {
                known.set(known.iter().cloned().chain([Rc::new(reply)]).collect());
            }
        };
        let ask = |it: Scenario| Request::Check {
            link: it.to_fragment(),
            scope: Scope::FromStart,
            mebibytes: MEBIBYTES,
        };
        let worker = next.and_then(scenario).map(|it| Worker::ask(&ask(it), Rc::new(hear)));
        move || drop(worker)
    });

    let heading =
        [Html::from("n \\ m")].into_iter().chain((1..=MOST_M).map(|m| m.to_string().into())).collect();
    let row = |row: usize| {
        let cell = |at: usize| {
            replies
                .get(at)
                .map_or_else(|| if next == Some(at) { "…" } else { "" }.into(), |it| cell(page, at, it))
        };
        [Html::from((row + 2).to_string())]
            .into_iter()
            .chain((row * MOST_M..(row + 1) * MOST_M).map(cell))
            .collect()
    };
    let rows = [heading].into_iter().chain((0..CELLS / MOST_M).map(row)).collect();
    let failure = replies
        .iter()
        .find_map(|reply| if let Reply::Failed(message) = &**reply { Some(alert(message)) } else { None });
    let (is_empty, is_full) = (replies.is_empty() && next.is_none(), replies.len() == CELLS);
    let onclick = Callback::from(move |_| {
        if is_full {
            replies.set(Vec::new());
        }
        running.set(next.is_none());
    });
    el(
        "div",
        "stack sizes",
        [
            words("h2", "", "Which sizes work?"),
            note(
                "Check the read/write mutex for exclusion and progress at each size, under the rotated wiring.",
            ),
            el(
                "div",
                "row",
                [button("", if next.is_some() { "Pause the table" } else { "Fill in the table" }, onclick)],
            ),
            when(!is_empty, || scroller("", "Sizes", table("Processes n against registers m", rows))),
            when(!is_empty, || {
                note(
                    "✓ holds. ✗ can get stuck, or lets two in. ↻ can livelock. ? is too large to finish here. Press a \
                 failure to see it. Which m fail for each n? M(n) is the rest, but for one surprise.",
                )
            }),
            failure.unwrap_or_default(),
        ],
    )
}

fn cell(page: &Page, at: usize, reply: &Reply) -> Html {
    let Reply::Checked(checked) = reply else { return "?".into() };
    let size = format!("n = {}, m = {}", 2 + at / MOST_M, 1 + at % MOST_M);
    let states = grouped(checked.progress.states);
    let failure = checked
        .verdicts
        .iter()
        .filter(|(name, _)| name != "no-starvation")
        .find_map(|(name, it)| Some((name, it.as_ref()?)));
    let Some((name, failure)) = failure else {
        let (class, sign, verdict) =
            if checked.complete { ("good", "✓", "holds") } else { ("", "?", "inconclusive") };
        let label = AttrValue::from(format!("{size}: {verdict}, over {states} states"));
        return html! { <span {class} role="img" aria-label={&label} title={&label}>{ sign }</span> };
    };
    let label = AttrValue::from(format!("{size}: {name} fails: {}", failure.description));
    let onclick = page.click(Action::OpenWith(failure.link.clone(), Panel::Check));
    let sign = if failure.description.starts_with("livelock") { "↻" } else { "✗" };
    html! { <button type="button" class="quiet bad" aria-label={&label} title={&label} {onclick}>{ sign }</button> }
}
