//! The top bar.

use desanon_sim::Spelled;
use yew::prelude::*;

use crate::browser::js;
use crate::model::{Action, Dialog, Page, Theme};
use crate::widgets::{button, el, icon_button, link, words};

const HALF_MOON: &str = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zm0 2v14a7 7 0 0 1 0-14z";

pub fn view(page: &Page) -> Html {
    let open = |label, dialog| button("quiet", label, page.click(Action::Dialog(Some(dialog))));
    let (left, right) = if page.options.embed {
        (vec![], vec![link("Open in the playground", page.run.link()), open("Help", Dialog::Help)])
    } else if page.preferences.presenting {
        (vec![], vec![button("quiet", "Leave the presentation", page.click(Action::Present(false)))])
    } else {
        (
            vec![open("Lessons", Dialog::Lessons), open("Findings", Dialog::Findings)],
            vec![
                open("Open", Dialog::Open),
                open("Share", Dialog::Share),
                open("Embed", Dialog::Embed),
                open("Export", Dialog::Export),
                button("quiet", "Present", page.click(Action::Present(true))),
                open("Help", Dialog::Help),
                theme_button(page),
            ],
        )
    };
    el("header", "top", [words("h1", "", "desanon"), el("div", "menus", left), el("div", "tools", right)])
}

fn theme_button(page: &Page) -> Html {
    let (now, next) = match page.preferences.theme {
        Some(Theme::Dark) => ("dark", Theme::Light),
        Some(Theme::Light) => ("light", Theme::Auto),
        _ => ("as the system", Theme::Dark),
    };
    let page = page.clone();
    let change = Callback::from(move |_| {
        js::remember("theme", next.name());
        page.dispatch(Action::Theme(next));
    });
    icon_button("quiet icon", &format!("Theme: {now}"), HALF_MOON, false, change)
}
