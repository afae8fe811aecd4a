//! The pickers for the algorithm, the sizes and the wiring.

use desanon_core::{MAX_PROCESSES, MAX_REGISTERS, sizes};
use desanon_sim::Spelled;
use desanon_sim::lesson::Setting;
use yew::prelude::*;

use crate::model::{Action, Dialog, Page};
use crate::widgets::{button, checkbox, el, group, options, select, when, words};

const ALGORITHMS: &[(&str, &str)] = &[
    ("mutex", "The mutex alone"),
    ("basic", "Algorithm 1 (paper)"),
    ("one-bit", "Algorithm 3 (paper)"),
    ("repaired", "Repaired (ours)"),
];

pub fn view(page: &Page) -> Html {
    if Setting::ALL.iter().all(|(setting, _)| page.is_locked(*setting)) {
        return Html::default();
    }
    let change = |setting| page.change(move |value| Action::Set(setting, value));
    let pick = |label, setting: Setting, options: Vec<(String, String)>| {
        select(label, &options, &setting.value(&page.run.base), page.is_locked(setting), change(setting))
    };
    let tick = |label, setting: Setting| {
        checkbox(label, setting.value(&page.run.base) == "true", page.is_locked(setting), change(setting))
    };
    let numbers =
        |from: usize, to| (from..=to).map(|number| (number.to_string(), number.to_string())).collect();
    let pickers = vec![
        pick("Algorithm", Setting::Algorithm, options(ALGORITHMS)),
        pick("Mutex", Setting::Mutex, options(&[("rw", "read/write"), ("cas", "compare-and-swap")])),
        pick("Application", Setting::Application, options(&[("none", "none"), ("peterson", "Peterson")])),
        tick("repeat", Setting::Repeat),
        tick("unlabelled", Setting::Unlabelled),
        pick("Processes n", Setting::N, numbers(2, MAX_PROCESSES)),
        pick("Registers m", Setting::M, numbers(1, MAX_REGISTERS)),
        when(!page.is_locked(Setting::Permutations), || {
            button("", "Wiring…", page.click(Action::Dialog(Some(Dialog::Wiring))))
        }),
        admission(page),
    ];
    let open = page.preferences.settings_open;
    let onclick = page.click(Action::ShowSettings(!open));
    el(
        "div",
        if open { "settings open" } else { "settings" },
        [
            html! { <button type="button" class="fold" aria-expanded={open.to_string()} {onclick}>{ "Settings" }</button> },
            group("pickers", "Settings", pickers),
        ],
    )
}

/// Whether the paper admits this size, and if not, why, and which it does.
fn admission(page: &Page) -> Html {
    let (n, m) = (page.run.config().n(), page.run.config().m());
    if sizes::is_admitted(n, m) {
        return words("span", "admission good", &format!("✓ {m} ∈ M({n})"));
    }
    let cause = sizes::shared_factor(n, m)
        .map_or("one register is too few".to_owned(), |it| format!("it has the factor {it}"));
    let above = sizes::next_admitted(n, m).filter(|next| *next <= MAX_REGISTERS);
    let offer = above
        .or_else(|| (1..m).rev().find(|it| sizes::is_admitted(n, *it)))
        .filter(|_| !page.is_locked(Setting::M));
    let take = |next: usize| {
        button("", &format!("Use m = {next}"), page.click(Action::Set(Setting::M, next.to_string())))
    };
    el(
        "span",
        "admission warn",
        [
            format!("⚠ {m} ∉ M({n}): {cause}. It runs, but may fail.").into(),
            offer.map(take).unwrap_or_default(),
        ],
    )
}
