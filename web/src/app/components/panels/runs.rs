//! What real threads did: counts, plots, and ways into the stepper.

use desanon_core::Id;
use desanon_model::{Batch, Edit, RaceEnding, RaceResult, Same, Screen};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::widgets::{Bar, Bars, Button, Choice, Select, Who, click, grouped, tint};

/// Runs that the list offers by number, besides those that went wrong.
const LISTED: usize = 200;
const NOT_KEPT: &str = "That run was not kept, to save memory. Open an earlier one, or race fewer runs.";

#[autoprops]
#[component]
pub fn Runs(
    batch: &Same<Batch>,
    n: usize,
    is_over: bool,
    on_edit: &Callback<Edit>,
    on_screen: &Callback<Screen>,
) -> Html {
    let results = batch.results();
    let on_pick = Callback::from({
        let (batch, on_edit, on_screen) = (batch.clone(), on_edit.clone(), on_screen.clone());
        move |run: usize| match batch.results().get(run).and_then(RaceResult::schedule) {
            Some(steps) => on_edit.emit(Edit::ShowRecording(steps)),
            None => on_screen.emit(Screen::Refuse(NOT_KEPT.to_owned())),
        }
    });
    let plot = |title: &'static str, unit: &'static str, value: fn(&RaceResult) -> u64| {
        let bars =
            Vec::from_iter(results.iter().map(|run| Bar { value: value(run), is_flagged: run.went_wrong() }));
        let on_pick = is_over.then(|| on_pick.clone());
        html! { <Bars {title} {unit} {bars} first="run 1" last={format!("run {}", results.len())} {on_pick} /> }
    };
    html! {
        if results.len() > 1 {
            if let Some(run) = results.iter().position(RaceResult::went_wrong).filter(|_| is_over) {
                <div class="row"><Button label="Open the first run that went wrong" onclick={click(&on_pick, run)} /></div>
            }
            <div class="stack">
                { shares(batch, n) }
                { plot("Steps in each run", "", |run| run.steps) }
                { plot("Time of each run", " µs", |run| run.microseconds) }
                if is_over {
                    <p class="note">{ "Click a run to open it in the stepper. A mark on top means that it went wrong." }</p>
                    <Select label="Open a run" choices={choices(results)} chosen=""
                        on_change={move |run: String| run.parse().into_iter().for_each(|run| on_pick.emit(run))} />
                }
            </div>
        }
    }
}

fn choices(results: &[RaceResult]) -> Vec<Choice> {
    let is_listed = |(number, run): &(usize, &RaceResult)| {
        run.recording.is_some() && (*number < LISTED || run.went_wrong())
    };
    let runs = results.iter().enumerate().filter(is_listed).take(2 * LISTED).map(|(number, run)| {
        Choice::new(number, format!("run {}: {}, {} steps", number + 1, run.ending.name(), run.steps))
    });
    [Choice::new("", "choose…")].into_iter().chain(runs).collect()
}

/// Counts, each with a bar for its share of the batch.
fn shares(batch: &Batch, n: usize) -> Html {
    let share = |label: Html, class: String, count: usize| {
        let style = format!("width:{}%", (count * 100).div_ceil(batch.results().len()));
        html! { <li {class}><span>{ label }</span><span class="share"><i {style} /></span><span>{ count }</span></li> }
    };
    let endings = [(RaceEnding::Finished, "fine"), (RaceEnding::Hung, "wrong"), (RaceEnding::TimedOut, "")];
    html! {
        <>
            <figure class="plot">
                <figcaption>{ "How they ended" }</figcaption>
                <ul class="shares">
                    for (ending, class) in endings {
                        { share(ending.name().into(), class.to_owned(), batch.count(|run| run.ending == ending)) }
                    }
                </ul>
            </figure>
            <figure class="plot" hidden={batch.count(|run| run.leader.is_some()) == 0}>
                <figcaption>{ "Who led" }</figcaption>
                <ul class="shares">
                    for id in Id::all(n) {
                        { share(html! { <Who {id} /> }, tint(id), batch.count(|run| run.leader == Some(id.index()))) }
                    }
                </ul>
            </figure>
        </>
    }
}

/// `batch` has at least one run.
#[autoprops]
#[component]
pub fn Summary(batch: &Same<Batch>) -> Html {
    let (results, count_ending) = (batch.results(), |ending| batch.count(|run| run.ending == ending));
    let count_replays = |replays| batch.count(|run| run.replays == replays);
    let (alike, differing, cut) =
        (count_replays(Some(true)), count_replays(Some(false)), count_replays(None));
    let [finished, hung, timed_out] =
        [RaceEnding::Finished, RaceEnding::Hung, RaceEnding::TimedOut].map(count_ending);
    let headline = match results {
        [run] => format!("The run {}, after {} steps.", run.ending.name(), grouped(run.steps)),
        _ => format!("{} runs: {finished} finished, {hung} hung, {timed_out} timed out.", results.len()),
    };
    let recordings = if results.len() == 1 {
        "The recording replays".to_owned()
    } else {
        format!("{alike} recordings replay")
    };
    let broken = batch.count(|run| !run.violations.is_empty());
    html! {
        <div class={classes!("callout", "race-summary", if batch.count(RaceResult::went_wrong) > 0 { "bad" } else { "good" })}>
            <strong>{ headline }</strong>
            if let Some(first) = results.iter().flat_map(|run| &run.violations).next() {
                <p>{ format!("✗ {broken} broke safety, first of all {first}.") }</p>
            } else {
                <p>{ "✓ No safety property failed, and the plain counter lost no update." }</p>
            }
            if alike > 0 {
                <p>{ format!("✓ {recordings} to the very memory and maps that the threads left.") }</p>
            }
            if differing > 0 {
                <p>{ format!("✗ {differing} replay to something else. That is a fault in desanon.") }</p>
            }
            if cut > 0 {
                <p>{ format!("{cut} filled a log, so only their start replays.") }</p>
            }
            if results.iter().any(|run| run.is_out_of_room) {
                <p>{ "A thread wrote more different values than there is room for, which stopped its run." }</p>
            }
            if timed_out > 0 {
                <p>{ "A run that timed out is not proved to have hung; it may only be slow." }</p>
            }
        </div>
    }
}
