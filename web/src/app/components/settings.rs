//! The pickers for the algorithm, the sizes and the wiring.

use desanon_core::{Algorithm, Config, MAX_PROCESSES, MAX_REGISTERS};
use desanon_model::picture::Admission;
use desanon_model::{Dialog, Screen, Setup};
use desanon_sim::description::Caveat;
use desanon_sim::lesson::Setting;
use desanon_sim::{Spelled, algorithm_title};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::widgets::{Button, Checkbox, Choice, Select, click};

const MUTEXES: &[(&str, &str)] = &[("rw", "read/write"), ("cas", "compare-and-swap")];
const APPLICATIONS: &[(&str, &str)] = &[("none", "none"), ("peterson", "Peterson")];

/// On a narrow screen, the pickers fold away unless it `is_open`.
#[autoprops]
#[component]
pub fn Settings(
    config: &Config,
    admission: &Option<Admission>,
    caveat: &Option<Caveat>,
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
    let algorithms =
        Algorithm::ALL.iter().map(|(algorithm, name)| Choice::new(name, algorithm_title(*algorithm)));
    let settings = config.settings();
    let process_counts = (2..=MAX_PROCESSES).map(|n| Choice::new(n, n));
    let is_admitted = |m| settings.algorithm.admits(config.n(), m);
    let sizes =
        (1..=MAX_REGISTERS).map(|m| Choice::new(m, format!("{m}{}", if is_admitted(m) { " ✓" } else { "" })));
    html! {
        <div class={classes!("settings", is_open.then_some("open"))}>
            <button type="button" class="fold" aria-expanded={is_open.to_string()}
                onclick={click(on_screen, Screen::ShowSettings(!is_open))}>{ "Settings" }</button>
            <div class="pickers" role="group" aria-label="Settings">
                { select("Algorithm", Setting::Algorithm, algorithms.collect(), settings.algorithm.name().into()) }
                if Setting::Mutex.applies_to(settings) {
                    { select("Mutex", Setting::Mutex, Choice::list(MUTEXES), settings.mutex.name().into()) }
                }
                { select("Application", Setting::Application, Choice::list(APPLICATIONS), settings.application.name().into()) }
                { checkbox(Setting::Repeat, settings.repeat) }
                { checkbox(Setting::Unlabelled, settings.unlabelled) }
                { select("Processes n", Setting::N, process_counts.collect(), config.n().to_string()) }
                { select("Registers m", Setting::M, sizes.collect(), config.m().to_string()) }
                if !locked.contains(&Setting::Permutations) {
                    <Button label="Wiring…" onclick={click(on_screen, Screen::Dialog(Some(Dialog::Wiring)))} />
                }
                if let Some(admission) = admission {
                    <span class={classes!("admission", if admission.is_admitted { "good" } else { "warn" })}>
                        { &admission.text }
                        if let Some(m) = admission.better_size.filter(|_| !locked.contains(&Setting::M)) {
                            <Button label={format!("Use m = {m}")}
                                onclick={click(on_setup, Setup::Change(Setting::M, m.to_string()))} />
                        }
                    </span>
                }
                if let Some(Caveat { text, instead, .. }) = caveat {
                    <span class="caveat warn">
                        { format!("⚠ {text}.") }
                        if !locked.contains(&Setting::Algorithm) {
                            <Button label={format!("Use {instead}")}
                                onclick={click(on_setup, Setup::Change(Setting::Algorithm, instead.to_string()))} />
                        }
                    </span>
                }
            </div>
        </div>
    }
}
