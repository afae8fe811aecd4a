//! The pickers for the algorithm, the sizes and the wiring.

use desanon_core::{Algorithm, MAX_PROCESSES, MAX_REGISTERS};
use desanon_model::picture::Admission;
use desanon_model::{Dialog, Same, Screen, Setup};
use desanon_sim::description::Caveat;
use desanon_sim::lesson::Setting;
use desanon_sim::{ProgramSetup, Scenario, Spelled, algorithm_title};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::widgets::{Button, Checkbox, Choice, Select, click};

const MUTEXES: &[(&str, &str)] = &[("rw", "read/write"), ("cas", "compare-and-swap")];
const APPLICATIONS: &[(&str, &str)] = &[("none", "none"), ("peterson", "Peterson")];

/// On a narrow screen, the pickers fold away unless it `is_open`.
#[autoprops]
#[component]
pub fn Settings(
    scenario: &Same<Scenario>,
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
    let (config, settings) = (scenario.config, scenario.config.settings());
    let select = |label: &'static str, setting: Setting, choices: Vec<Choice>| {
        let on_change = on_setup.reform(move |value| Setup::Change(setting, value));
        html! {
            if setting.applies_in(scenario) {
                <Select {label} {choices} chosen={setting.value(scenario)} disabled={locked.contains(&setting)} {on_change} />
            }
        }
    };
    let checkbox = |setting: Setting| {
        let on_change = on_setup.reform(move |is_on: bool| Setup::Change(setting, is_on.to_string()));
        let checked = setting.value(scenario) == true.to_string();
        html! {
            if setting.applies_in(scenario) {
                <Checkbox label={setting.name()} {checked} disabled={locked.contains(&setting)} {on_change} />
            }
        }
    };
    let has_program = scenario.program.is_some();
    let process_counts = (2..=MAX_PROCESSES).map(|n| Choice::new(n, n));
    let is_admitted = |m| admission.is_some() && settings.algorithm.admits(config.n(), m);
    let sizes =
        (1..=MAX_REGISTERS).map(|m| Choice::new(m, format!("{m}{}", if is_admitted(m) { " ✓" } else { "" })));
    html! {
        <div class={classes!("settings", is_open.then_some("open"))}>
            <button type="button" class="fold" aria-expanded={is_open.to_string()}
                onclick={click(on_screen, Screen::ShowSettings(!is_open))}>{ "Settings" }</button>
            <div class="pickers" role="group" aria-label="Settings">
                { select(if has_program { "Runs on" } else { "Algorithm" }, Setting::Algorithm, algorithms(has_program)) }
                { select("Mutex", Setting::Mutex, Choice::list(MUTEXES)) }
                { select("Application", Setting::Application, Choice::list(APPLICATIONS)) }
                { checkbox(Setting::Repeat) }
                { checkbox(Setting::Unlabelled) }
                { select("Processes n", Setting::N, process_counts.collect()) }
                { select("Registers m", Setting::M, sizes.collect()) }
                if Setting::Permutations.applies_in(scenario) && !locked.contains(&Setting::Permutations) {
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

/// A program runs on an ordinary memory, or on one of those that give names.
fn algorithms(has_program: bool) -> Vec<Choice> {
    let offered = Algorithm::ALL.iter().filter(|(it, _)| !has_program || ProgramSetup::gives_names(*it));
    let none = has_program.then(|| Choice::new(ProgramSetup::NO_ALGORITHM, "An ordinary memory"));
    none.into_iter()
        .chain(offered.map(|(algorithm, name)| Choice::new(name, algorithm_title(*algorithm))))
        .collect()
}
