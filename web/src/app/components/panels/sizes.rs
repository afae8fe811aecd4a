//! A table of n against m, in which M(n) appears. Each cell is a search; none knows of factors.

use desanon_model::{Open, Same, Scope};
use desanon_sim::lesson::Panel;
use desanon_sim::{Property, Spelled};
use desanon_web::messages::{Reply, Request};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::worker::use_worker;
use crate::components::widgets::{Alert, Button, Table, click, grouped};

const LEAST_N: usize = 2;
const ROWS: usize = 3;
const MOST_M: usize = 7;
const CELLS: usize = ROWS * MOST_M;
const MEBIBYTES: usize = 160;

/// The n and m of a cell. The cells are counted row by row.
fn size(cell: usize) -> (usize, usize) {
    (LEAST_N + cell / MOST_M, 1 + cell % MOST_M)
}

/// The read/write mutex alone, taken again and again, with each process's names one register further on.
fn request(cell: usize) -> Request {
    let (n, m) = size(cell);
    let link = format!("algorithm=mutex&repeat&n={n}&m={m}&permutations=rotation");
    Request::Check { link, scope: Scope::FromStart, mebibytes: MEBIBYTES, max_states: None }
}

#[autoprops]
#[component]
pub fn SizeTable(on_open: &Callback<Open>) -> Html {
    let (replies, is_wanted) = (use_state(Vec::<Same<Reply>>::new), use_state(|| false));
    let searched_cell = Some(replies.len()).filter(|cell| *is_wanted && *cell < CELLS);
    let search = use_worker(searched_cell, |cell| cell.map(request));
    let earlier = replies.clone();
    use_effect_with(search.reply.filter(|reply| reply.is_last()), move |reply| {
        if let Some(reply) = reply {
            earlier.set(earlier.iter().chain([reply]).cloned().collect());
        }
    });

    let mut rows = vec![Vec::from_iter(["n \\ m".into()].into_iter().chain((1..=MOST_M).map(Html::from)))];
    for row in 0..ROWS {
        let cells = (row * MOST_M..(row + 1) * MOST_M).map(|cell| match replies.get(cell) {
            Some(reply) => result(cell, reply, on_open),
            None if searched_cell == Some(cell) => "…".into(),
            None => Html::default(),
        });
        rows.push([Html::from(LEAST_N + row)].into_iter().chain(cells).collect());
    }
    let error = replies
        .iter()
        .find_map(|reply| if let Reply::Failed(text) = &**reply { Some(text.clone()) } else { None });
    let (is_running, has_begun) = (searched_cell.is_some(), searched_cell.is_some() || !replies.is_empty());
    let onclick = move |_| {
        if replies.len() == CELLS {
            replies.set(Vec::new());
        }
        is_wanted.set(!is_running);
    };
    html! {
        <div class="stack sizes">
            <h2>{ "Which sizes suit the mutex?" }</h2>
            <p class="note">
                { "Check the read/write mutex for exclusion and progress at each size, under the rotated wiring." }
            </p>
            <div class="row">
                <Button label={if is_running { "Pause the table" } else { "Fill in the table" }} {onclick} />
            </div>
            if has_begun {
                <div role="group" aria-label="Sizes" tabindex="0">
                    <Table caption="Processes n against registers m" {rows} />
                </div>
                <p class="note">
                    { "✓ holds. ✗ can get stuck, or lets two in. ↻ can livelock. ? is too large to finish here. Press \
                       a failure to see it. Which m fail for each n? M(n) is the rest, but for one surprise." }
                </p>
            }
            if let Some(text) = error { <Alert {text} /> }
        </div>
    }
}

fn result(cell: usize, reply: &Reply, on_open: &Callback<Open>) -> Html {
    let Reply::Checked(checked) = reply else { return "?".into() };
    let (n, m) = size(cell);
    let mut verdicts =
        checked.verdicts.iter().filter(|verdict| verdict.property != Property::NoStarvation.name());
    let Some((property, failure)) = verdicts.find_map(|it| Some((&it.property, it.failure.as_ref()?))) else {
        let (class, sign, verdict) =
            if checked.is_complete { ("good", "✓", "holds") } else { ("", "?", "inconclusive") };
        let states = grouped(checked.progress.states);
        let label = AttrValue::from(format!("n = {n}, m = {m}: {verdict}, over {states} states"));
        return html! { <span {class} role="img" aria-label={&label} title={&label}>{ sign }</span> };
    };
    let label = AttrValue::from(format!("n = {n}, m = {m}: {property} fails: {}", failure.description));
    let onclick = click(on_open, Open::WithPanel(failure.link.clone(), Panel::Check));
    let sign = if failure.description.starts_with("livelock") { "↻" } else { "✗" };
    html! { <button type="button" class="quiet bad" aria-label={&label} title={&label} {onclick}>{ sign }</button> }
}
