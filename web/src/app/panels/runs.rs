//! What real threads did: counts, plots, and ways into the stepper.

use desanon_core::Id;
use desanon_web::messages::{Examined, ids};
use yew::prelude::*;

use crate::model::{Action, Page};
use crate::plots::{bars, on_position};
use crate::widgets::{button, el, grouped, note, options, select, status, tint, when, who, words};

/// Runs that the list offers by number, besides all that went wrong.
const LISTED: usize = 200;

fn is_bad(run: &Examined) -> bool {
    !run.finished || !run.violations.is_empty() || run.replays == Some(false)
}

fn ending(run: &Examined) -> &'static str {
    match (run.finished, run.hung) {
        (true, _) => "finished",
        (_, true) => "hung",
        _ => "timed out",
    }
}

/// `planned` is set while the threads are at work.
pub fn view(page: &Page, runs: &[Examined], planned: Option<usize>) -> Html {
    let open = |run: &Examined| page.click(Action::Recorded(ids(&run.schedule)));
    el(
        "div",
        "stack",
        [
            planned.map_or_else(Html::default, |planned| {
                html! {
                    <label class="field wide">
                        { words("span", "", &format!("{} of {planned} runs", runs.len())) }
                        <progress max={planned.to_string()} value={runs.len().to_string()} />
                    </label>
                }
            }),
            status(when(planned.is_none() && !runs.is_empty(), || summary(runs))),
            when(planned.is_none(), || {
                let first = runs.iter().find(|run| is_bad(run)).filter(|_| runs.len() > 1);
                el("div", "row", first.map(|run| button("", "Open the first run that went wrong", open(run))))
            }),
            when(runs.len() > 1, || plots(page, runs, planned.is_none())),
        ],
    )
}

fn summary(runs: &[Examined]) -> Html {
    let count = |is_one: fn(&Examined) -> bool| runs.iter().filter(|run| is_one(run)).count();
    let (finished, hung) = (count(|run| run.finished), count(|run| run.hung));
    let (broken, differing) =
        (count(|run| !run.violations.is_empty()), count(|run| run.replays == Some(false)));
    let (cut, timed_out) = (count(|run| run.replays.is_none()), runs.len() - finished - hung);
    let headline = match runs {
        [run] => format!("The run {}, after {} steps.", ending(run), grouped(run.steps)),
        _ => format!("{} runs: {finished} finished, {hung} hung, {timed_out} timed out.", runs.len()),
    };
    let what = runs.iter().flat_map(|run| &run.violations).next().map_or("", String::as_str);
    let replayed = match runs.len() - cut - differing {
        0 => String::new(),
        1 if runs.len() == 1 => {
            "✓ The recording replays to the very memory and maps that the threads left.".to_owned()
        }
        count => format!("✓ {count} recordings replay to the very memory and maps that the threads left."),
    };
    let lines = [
        (broken > 0, format!("✗ {broken} broke safety, first of all {what}.")),
        (broken == 0, "✓ No safety property failed, and the plain counter lost no update.".to_owned()),
        (!replayed.is_empty(), replayed),
        (differing > 0, format!("✗ {differing} replay to something else. That is a fault in desanon.")),
        (cut > 0, format!("{cut} filled a log, so only their start replays.")),
        (timed_out > 0, "A run that timed out is not proved to have hung; it may only be slow.".to_owned()),
    ];
    let lines = lines.into_iter().filter(|(shown, _)| *shown).map(|(_, line)| words("p", "", &line));
    let class =
        if runs.iter().any(is_bad) { "callout race-summary bad" } else { "callout race-summary good" };
    el("div", class, [words("strong", "", &headline)].into_iter().chain(lines))
}

/// Counts, each with a bar for its share of `total`.
fn shares(title: &str, total: usize, rows: Vec<(Html, String, usize)>) -> Html {
    let row = |(label, class, count): (Html, String, usize)| {
        let bar = html! { <i style={format!("width:{}%", (count * 100).div_ceil(total))} /> };
        el(
            "li",
            &class,
            [el("span", "", [label]), el("span", "share", [bar]), words("span", "", &count.to_string())],
        )
    };
    el("figure", "plot", [words("figcaption", "", title), el("ul", "shares", rows.into_iter().map(row))])
}

fn plots(page: &Page, runs: &[Examined], is_over: bool) -> Html {
    let endings = [("finished", "fine"), ("hung", "wrong"), ("timed out", "")].map(|(name, class)| {
        (name.into(), class.to_owned(), runs.iter().filter(|run| ending(run) == name).count())
    });
    let led = |id: Id| (who(id), tint(id), runs.iter().filter(|run| run.leader == Some(id.index())).count());
    // Copying the recordings at every redraw of a running batch would slow it, so they open once it is over.
    let recordings: std::rc::Rc<Vec<Vec<u8>>> =
        runs.iter().filter(|_| is_over).map(|run| run.schedule.clone()).collect::<Vec<_>>().into();
    let opener = page.clone();
    let open = Callback::from(move |number: usize| {
        recordings.get(number).into_iter().for_each(|it| opener.dispatch(Action::Recorded(ids(it))));
    });
    let plot = |title, unit, value: fn(&Examined) -> u64| {
        let values: Vec<(u64, bool)> = runs.iter().map(|run| (value(run), is_bad(run))).collect();
        let (open, count) = (open.clone(), runs.len());
        let onclick = is_over.then(|| on_position(move |at| open.emit(at * count / 1000)));
        bars(title, &values, unit, ["run 1".to_owned(), format!("run {count}")], onclick)
    };
    let listed = runs
        .iter()
        .enumerate()
        .filter(|(number, run)| is_over && (*number < LISTED || is_bad(run)))
        .take(2 * LISTED);
    let listed = listed.map(|(number, run)| {
        (number.to_string(), format!("run {}: {}, {} steps", number + 1, ending(run), run.steps))
    });
    let list: Vec<(String, String)> = options(&[("", "choose…")]).into_iter().chain(listed).collect();
    el(
        "div",
        "stack",
        [
            shares("How they ended", runs.len(), endings.to_vec()),
            shares("Who led", runs.len(), Id::all(page.run.config().n()).map(led).collect()),
            plot("Steps in each run", "", |run| run.steps),
            plot("Time of each run", " µs", |run| run.microseconds),
            when(is_over, || {
                note("Click a run to open it in the stepper. A mark on top means that it went wrong.")
            }),
            when(is_over, || {
                select(
                    "Open a run",
                    &list,
                    "none",
                    false,
                    open.reform(|value: String| value.parse().unwrap_or(usize::MAX)),
                )
            }),
        ],
    )
}
