//! The middle of the page: what is going on, the picture, and how things stand.

mod outcome;
mod processes;
mod registers;
mod tables;

use desanon_core::{Algorithm, Id};
use desanon_sim::Physical;
use yew::prelude::*;

use crate::content;
use crate::model::{Action, Page, Part, Run};
use crate::widgets::{el, group, scroller, toggle, when, who, words};

pub fn view(page: &Page) -> Html {
    let (n, m) = (page.run.config().n(), page.run.config().m());
    let picture = if page.preferences.table {
        tables::view(page)
    } else {
        let class =
            format!("board{}{}", if n > 3 { " many" } else { "" }, if m > 8 { " narrow" } else { "" });
        let style =
            format!("--m:{m};--n:{n};--beat:{}ms", crate::model::SPEEDS[page.speed].0.clamp(120, 520));
        html! { <div {class} {style}>{ registers::view(&page.run) }{ for Id::all(n).map(|id| processes::row(page, id)) }</div> }
    };
    el(
        "div",
        "stage",
        [
            lede(page),
            toolbar(page),
            scroller("picture", "Registers and processes", picture),
            outcome::view(&page.run),
            when(page.options.shows(Part::Properties), || outcome::properties(&page.run)),
        ],
    )
}

/// The registers from left to right: as they are, or in the order of the viewer's names.
fn columns(run: &Run) -> Vec<Physical> {
    run.base.view.map_or_else(
        || Physical::all(run.config().m()).collect(),
        |id| run.base.permutations.row(id).to_vec(),
    )
}

fn lede(page: &Page) -> Html {
    let scenario = &page.run.base;
    if scenario.lesson.is_some() {
        return Html::default();
    }
    let (n, m) = (scenario.config.n(), scenario.config.m());
    let (title, text) = match scenario.title.as_str() {
        // Many processes need the room, and are nobody's first visit.
        "" if page.options.embed || n > 4 => return Html::default(),
        "" => {
            let question = match scenario.config.settings().algorithm {
                Algorithm::Mutex => "Can they still take turns?",
                _ => "Can they agree on names?",
            };
            let text = format!(
                "{n} processes share {m} registers, each by its own secret wiring. {question} Press Play, or Step a process."
            );
            ("Same registers, different names", text)
        }
        title => (title, content::finding_note(scenario).unwrap_or_default().to_owned()),
    };
    el("div", "lede", [words("h2", "", title), when(!text.is_empty(), || words("p", "", &text))])
}

fn toolbar(page: &Page) -> Html {
    let (scenario, table) = (&page.run.base, page.preferences.table);
    let viewer = |view: Option<Id>| {
        toggle(view.map_or("everyone".into(), who), scenario.view == view, page.click(Action::View(view)))
    };
    let viewers = [None].into_iter().chain(Id::all(scenario.config.n()).map(Some)).map(viewer);
    let (class, source) = match scenario.config.settings().algorithm {
        Algorithm::Mutex => ("source", "The paper's mutex"),
        Algorithm::Basic => ("source", "The paper's Algorithm 1"),
        Algorithm::OneBit => ("source", "The paper's Algorithm 3"),
        _ => ("source ours", "Our repair, not the paper's"),
    };
    let is_cas = scenario.config.settings().mutex == desanon_core::MutexKind::Cas;
    let source = if is_cas {
        source.replace("paper's mutex", "mutex") + ", over compare-and-swap"
    } else {
        source.to_owned()
    };
    el(
        "div",
        "toolbar",
        [
            group(
                "segments",
                "Seen by",
                [words("span", "label", "Seen by")].into_iter().chain(viewers).collect(),
            ),
            words("span", class, &source),
            el(
                "div",
                "segments as-table",
                [toggle("As a table".into(), table, page.click(Action::Table(!table)))],
            ),
        ],
    )
}
