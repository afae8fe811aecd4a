//! "Run on real threads": the controls, and getting the isolation that they need.

use desanon_model::{Dials, Edit, Live, RaceOrder, Same, Screen};
use desanon_sim::Scenario;
use desanon_sim::lesson::Panel;
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::runs::{Runs, Summary};
use crate::browser::on_demand::use_the_rest;
use crate::browser::race::{RaceRequest, use_race};
use crate::browser::{address, isolation, js};
use crate::components::widgets::{
    Alert, Button, Choice, NumberField, Select, click, once_loaded, use_timeline,
};

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub scenario: Same<Scenario>,
    pub is_in_front: bool,
    /// The picture follows the threads.
    pub is_live: bool,
    /// That shows a hang.
    pub is_stuck: bool,
    pub on_live: Callback<Live>,
    pub on_edit: Callback<Edit>,
    pub on_screen: Callback<Screen>,
}

#[component]
pub fn ThreadsPanel(props: &Props) -> Html {
    let order_before_reload = *use_memo((), |()| isolation::take_order());
    let is_wanted = props.is_in_front || order_before_reload.is_some();
    once_loaded(use_the_rest(is_wanted), || controls_on_demand(props, order_before_reload))
}

#[inline(never)]
fn controls_on_demand(panel: &Props, order_before_reload: Option<RaceOrder>) -> Html {
    html! { <Controls panel={panel.clone()} {order_before_reload} /> }
}

#[autoprops]
#[component]
fn Controls(panel: &Props, order_before_reload: &Option<RaceOrder>) -> Html {
    let Props { scenario, on_live, on_edit, on_screen, .. } = panel;
    let (is_live, is_stuck, order_before_reload) = (panel.is_live, panel.is_stuck, *order_before_reload);
    let dials = use_state(|| order_before_reload.map_or_else(Dials::default, |order| order.dials));
    let (request, is_stopped) = (use_state(|| None::<Same<RaceRequest>>), use_state(|| false));
    let on_start = Callback::from({
        let (scenario, on_live) = (scenario.clone(), on_live.clone());
        let (request, is_stopped) = (request.setter(), is_stopped.setter());
        move |order: RaceOrder| {
            on_live.emit(if order.is_live && js::is_isolated() { Live::Start } else { Live::Stop });
            request.set(Some(Same::new(RaceRequest { scenario: scenario.clone(), order })));
            is_stopped.set(false);
        }
    });
    let (on_resume, on_panel) = (on_start.clone(), on_screen.reform(Screen::Panel));
    use_effect_with((), move |()| {
        if let Some(order) = order_before_reload {
            on_panel.emit(Panel::Threads);
            on_resume.emit(order);
        }
    });

    // Results belong to the settings, the wiring and the program. Threads belong to the scenario that started them.
    let forget = request.setter();
    use_effect_with((scenario.config, scenario.permutations.clone(), scenario.program.clone()), move |_| {
        move || forget.set(None)
    });
    let request = Option::clone(&request);
    let is_wanted = request.as_ref().is_some_and(|request| {
        js::is_isolated()
            && !*is_stopped
            && request.scenario == *scenario
            && (is_live || !request.order.is_live)
    });
    let report = use_race(request.clone(), is_wanted, is_stuck, on_live);
    let is_running = is_wanted && !report.as_ref().is_some_and(|report| report.is_over);
    let running = request.as_ref().map(|request| request.order).filter(|_| is_running);
    let batch =
        report.as_ref().map(|report| report.batch.clone()).filter(|batch| !batch.results().is_empty());
    let runs_done = batch.as_ref().map_or(0, |batch| batch.results().len());

    let on_stop = on_live.reform(move |_| {
        is_stopped.set(true);
        Live::Stop
    });
    let button = |class: &'static str, label: &'static str, is_live| {
        if running.is_some_and(|order| order.is_live == is_live) {
            html! { <Button {class} label="Stop" onclick={&on_stop} /> }
        } else {
            html! { <Button {class} {label} onclick={click(&on_start, RaceOrder { is_live, dials: *dials })} /> }
        }
    };
    let turn = dials.setter();
    html! {
        <div class="stack">
            if batch.is_none() {
                <p class="note">
                    { "A web worker for each process runs the same code on one SharedArrayBuffer. Nothing schedules \
                       them but your computer." }
                </p>
            }
            <div class="row">
                { button("primary", "Run on real threads", true) }
                <span class="note">{ "slowed, and live in the picture" }</span>
            </div>
            if let Some(request) = request.filter(|_| !js::is_isolated()) {
                <Isolation {request} has_reloaded={order_before_reload.is_some()} />
            }
            if let Some(text) = report.and_then(|report| report.error) { <Alert {text} /> }
            <DialFields dials={*dials} disabled={is_running} on_change={move |dials| turn.set(dials)} />
            <div class="row">{ button("", "Race at full speed", false) }</div>
            <div class="stack">
                if let Some(order) = running {
                    <label class="field wide">
                        <span>{ format!("{runs_done} of {} runs", order.runs()) }</span>
                        <progress max={order.runs().to_string()} value={runs_done.to_string()} />
                    </label>
                }
                <div role="status">
                    if let Some(batch) = batch.clone().filter(|_| !is_running) { <Summary {batch} /> }
                </div>
                if let Some(batch) = batch {
                    <Runs {batch} n={scenario.config.n()} is_over={!is_running} {on_edit} {on_screen} />
                }
            </div>
        </div>
    }
}

#[autoprops]
#[component]
fn DialFields(dials: &Dials, disabled: bool, on_change: &Callback<Dials>) -> Html {
    let dials = *dials;
    let on_runs = on_change.reform(move |runs: Option<u64>| Dials {
        runs: runs.map_or(dials.runs, |runs| runs.clamp(1, Dials::MOST_RUNS as u64) as usize),
        ..dials
    });
    let select = |label: &'static str, times: &[(u32, &str)], time: u32, turn: fn(Dials, u32) -> Dials| {
        let on_change = on_change.reform(move |value: String| turn(dials, value.parse().unwrap_or(time)));
        html! { <Select {label} choices={Choice::list(times)} chosen={time.to_string()} {disabled} {on_change} /> }
    };
    html! {
        <div class="dials">
            <NumberField label="Runs" value={dials.runs as u64} min=1 max={Dials::MOST_RUNS as u64} on_change={on_runs} />
            { select("Give up after", &Dials::TIMEOUTS, dials.timeout, |dials, timeout| Dials { timeout, ..dials }) }
            { select("Jitter", &Dials::JITTERS, dials.jitter, |dials, jitter| Dials { jitter, ..dials }) }
            { select("Pause before a write", &Dials::WRITE_PAUSES, dials.write_pause,
                |dials, write_pause| Dials { write_pause, ..dials }) }
        </div>
    }
}

/// Reloads the page into isolation, once at most, or says why there is none to be had.
#[autoprops]
#[component]
fn Isolation(request: &Same<RaceRequest>, has_reloaded: bool) -> Html {
    let timeline = use_timeline();
    let refusal = use_state(|| has_reloaded.then(|| "this browser does not isolate it here".to_owned()));
    let (on_show, refuse) = (timeline.clone(), refusal.setter());
    use_effect_with(request.clone(), move |request| {
        if !has_reloaded {
            isolation::reload_isolated(
                &on_show,
                request.order,
                Callback::from(move |cause| refuse.set(Some(cause))),
            );
        }
    });
    let Some(cause) = &*refusal else { return Html::default() };
    let text = format!(
        "Real threads need an isolated page, and this one is not: {cause}. Nothing is simulated in their place."
    );
    let href = timeline.link(&format!("{}?open=threads", address::site()));
    html! {
        <div class="stack">
            <Alert {text} />
            <p><a {href} target="_blank" rel="noopener">{ "Open in a new tab" }</a></p>
        </div>
    }
}
