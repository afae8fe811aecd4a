//! The side: tabs for the code, the checker and real threads.

mod check;
mod code;
mod listing;
mod runs;
mod sizes;
mod threads;

use desanon_sim::Spelled;
use desanon_sim::lesson::Panel;
use yew::prelude::*;

use crate::browser::js;
use crate::model::{Action, Page, Part};
use crate::widgets::{el, when};

const TABS: [(Panel, Part, &str); 3] = [
    (Panel::Code, Part::Code, "Code"),
    (Panel::Check, Part::Check, "Check"),
    (Panel::Threads, Part::Threads, "Threads"),
];

pub fn shown(page: &Page) -> impl Iterator<Item = (Panel, &'static str)> {
    let asked_for =
        |panel| page.run.base.lesson.as_ref().is_some_and(|it| it.panel == panel && panel != Panel::Code);
    TABS.into_iter()
        .filter(move |(panel, part, _)| page.options.shows(*part) || asked_for(*panel))
        .map(|(panel, _, name)| (panel, name))
}

pub fn view(page: &Page) -> Html {
    let tabs: Vec<(Panel, &str)> = shown(page).collect();
    let Some(first) = tabs.first() else { return Html::default() };
    let position = tabs.iter().position(|(panel, _)| *panel == page.panel);
    let current = position.map_or(first.0, |_| page.panel);
    let neighbour = |offset: usize| tabs[(position.unwrap_or(0) + offset) % tabs.len()].0;
    let (left, right, keys) = (neighbour(tabs.len() - 1), neighbour(1), page.clone());
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        let panel = match event.key().as_str() {
            "ArrowLeft" => left,
            "ArrowRight" => right,
            _ => return,
        };
        keys.dispatch(Action::Panel(panel));
        js::focus(&format!("tab-{}", panel.name()));
    });
    let tab = |(panel, label): &(Panel, &str)| {
        let (name, is_current) = (panel.name(), *panel == current);
        html! {
            <button type="button" role="tab" id={format!("tab-{name}")} aria-controls={format!("panel-{name}")}
                aria-selected={is_current.to_string()} tabindex={if is_current { "0" } else { "-1" }}
                onclick={page.click(Action::Panel(*panel))}>{ *label }</button>
        }
    };
    // A hidden panel stays mounted, so that its search or its threads go on.
    let body = |(panel, _): &(Panel, &str)| {
        let content = match panel {
            Panel::Check => html! { <check::CheckPanel page={page.clone()} /> },
            Panel::Threads => html! { <threads::ThreadsPanel page={page.clone()} /> },
            _ => when(current == Panel::Code, || code::view(&page.run)),
        };
        let name = panel.name();
        html! {
            <div key={name} class="panel" role="tabpanel" id={format!("panel-{name}")} aria-labelledby={format!("tab-{name}")}
                tabindex="0" hidden={*panel != current}>{ content }</div>
        }
    };
    el(
        "div",
        "aside",
        [
            html! { <div class="tabs" role="tablist" aria-label="Panels" {onkeydown}>{ for tabs.iter().map(tab) }</div> },
            el("div", "panels", tabs.iter().map(body)),
        ],
    )
}
