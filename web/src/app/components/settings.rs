//! The pickers for the algorithm, the sizes and the wiring.

use std::ops::RangeInclusive;

use desanon_core::{Config, MAX_PROCESSES, MAX_REGISTERS, sizes};
use desanon_model::{Dialog, Screen, Setup};
use desanon_sim::Spelled;
use desanon_sim::lesson::Setting;
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::widgets::{Button, Checkbox, Choice, Select, click};

const ALGORITHMS: &[(&str, &str)] = &[
    ("mutex", "The mutex alone"),
    ("basic", "Algorithm 1 (paper)"),
    ("one-bit", "Algorithm 3 (paper)"),
    ("repaired", "Repaired (ours)"),
];
const MUTEXES: &[(&str, &str)] = &[("rw", "read/write"), ("cas", "compare-and-swap")];
const APPLICATIONS: &[(&str, &str)] = &[("none", "none"), ("peterson", "Peterson")];

/// On a narrow screen, the pickers fold away unless it `is_open`.
#[autoprops]
#[component]
pub fn Settings(
    config: &Config,
    locked: &Vec<Setting>,
    is_open: bool,
    on_setup: &Callback<Setup>,
    on_screen: &Callback<Screen>,
) -> Html {
    if locked.len() == Setting::ALL.len() {
        return Html::default();
    }
    let select = |label: &'static str, setting, choices: Vec<Choice>, chosen: String| {
        let on_change = on_setup.reform(move |value| Setup::Change(setting, value));
        html! { <Select {label} {choices} {chosen} disabled={locked.contains(&setting)} {on_change} /> }
    };
    let checkbox = |setting: Setting, checked: bool| {
        let on_change = on_setup.reform(move |is_on: bool| Setup::Change(setting, is_on.to_string()));
        html! { <Checkbox label={setting.name()} {checked} disabled={locked.contains(&setting)} {on_change} /> }
    };
    let numbers = |range: RangeInclusive<usize>| range.map(|number| Choice::new(number, number)).collect();
    let settings = config.settings();
    html! {
        <div class={classes!("settings", is_open.then_some("open"))}>
            <button type="button" class="fold" aria-expanded={is_open.to_string()}
                onclick={click(on_screen, Screen::ShowSettings(!is_open))}>{ "Settings" }</button>
            <div class="pickers" role="group" aria-label="Settings">
                { select("Algorithm", Setting::Algorithm, Choice::list(ALGORITHMS), settings.algorithm.name().into()) }
                { select("Mutex", Setting::Mutex, Choice::list(MUTEXES), settings.mutex.name().into()) }
                { select("Application", Setting::Application, Choice::list(APPLICATIONS), settings.application.name().into()) }
                { checkbox(Setting::Repeat, settings.repeat) }
                { checkbox(Setting::Unlabelled, settings.unlabelled) }
                { select("Processes n", Setting::N, numbers(2..=MAX_PROCESSES), config.n().to_string()) }
                { select("Registers m", Setting::M, numbers(1..=MAX_REGISTERS), config.m().to_string()) }
                if !locked.contains(&Setting::Permutations) {
                    <Button label="Wiring…" onclick={click(on_screen, Screen::Dialog(Some(Dialog::Wiring)))} />
                }
                <Admission n={config.n()} m={config.m()} may_change={!locked.contains(&Setting::M)} {on_setup} />
            </div>
        </div>
    }
}

/// Whether the paper admits this size, and if not, why, and which it does.
#[autoprops]
#[component]
fn Admission(n: usize, m: usize, may_change: bool, on_setup: &Callback<Setup>) -> Html {
    if sizes::is_admitted(n, m) {
        return html! { <span class="admission good">{ format!("✓ {m} ∈ M({n})") }</span> };
    }
    let cause = sizes::shared_factor(n, m)
        .map_or("one register is too few".to_owned(), |factor| format!("it has the factor {factor}"));
    let above = sizes::next_admitted(n, m).filter(|next| *next <= MAX_REGISTERS);
    let nearest = above.or_else(|| (1..m).rev().find(|below| sizes::is_admitted(n, *below)));
    html! {
        <span class="admission warn">
            { format!("⚠ {m} ∉ M({n}): {cause}. It runs, but may fail.") }
            if let Some(nearest) = nearest.filter(|_| may_change) {
                <Button label={format!("Use m = {nearest}")}
                    onclick={click(on_setup, Setup::Change(Setting::M, nearest.to_string()))} />
            }
        </span>
    }
}
