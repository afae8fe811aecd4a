//! The dialogs. There is one `<dialog>`, which the browser makes modal and gives the focus back from.

mod author;
mod embed;
mod export;
mod help;
mod menus;
mod open;
mod share;
mod wiring;

use yew::prelude::*;

use crate::model::{Action, Dialog, Page};
use crate::widgets::{button, el, when};

/// What people have typed into the dialogs, by field. It outlives them, so that closing one loses nothing.
#[derive(Clone, PartialEq)]
struct Form(UseStateHandle<Vec<(&'static str, String)>>);

impl Form {
    fn get<'a>(&'a self, key: &str, otherwise: &'a str) -> &'a str {
        self.0.iter().find(|(name, _)| *name == key).map_or(otherwise, |(_, value)| value)
    }

    fn is_on(&self, key: &str, otherwise: bool) -> bool {
        self.get(key, if otherwise { "true" } else { "false" }) == "true"
    }

    fn setter(&self, key: &'static str) -> Callback<String> {
        let fields = self.0.clone();
        Callback::from(move |value| {
            let mut new = (*fields).clone();
            new.retain(|(name, _)| *name != key);
            new.push((key, value));
            fields.set(new);
        })
    }
}

#[derive(PartialEq, Properties)]
struct FormProps {
    page: Page,
    form: Form,
}

/// A hook and not a component, which would weigh more.
#[hook]
pub fn use_dialogs(page: &Page) -> Html {
    let form = Form(use_state(Vec::new));
    let (title, content) = match page.dialog {
        None => ("", Html::default()),
        Some(Dialog::Lessons) => ("Lessons", menus::lessons(page)),
        Some(Dialog::Findings) => ("Findings", menus::findings(page)),
        Some(Dialog::Wiring) => ("Wiring", wiring::view(page, &form)),
        Some(Dialog::Open) => ("Open a scenario", open::view(page, &form)),
        Some(Dialog::Share) => ("Share this moment", html! { <share::Share page={page.clone()} /> }),
        Some(Dialog::Embed) => ("Embed it in a page", embed::view(page, &form)),
        Some(Dialog::Export) => {
            ("Export", html! { <export::Export page={page.clone()} form={form.clone()} /> })
        }
        Some(Dialog::Author) => {
            ("Make a lesson", html! { <author::Author page={page.clone()} form={form.clone()} /> })
        }
        Some(Dialog::Help) => ("Help and glossary", help::view(page)),
    };
    let closer = page.clone();
    let oncancel = Callback::from(move |event: Event| {
        // A file picker that is dismissed sends an event of the same name, which bubbles.
        if !event.bubbles() {
            closer.dispatch(Action::Dialog(None));
        }
    });
    html! {
        <dialog aria-labelledby="dialog-title" data-wanted={page.dialog.map(|_| "")} {oncancel}>
            { when(page.dialog.is_some(), || el("div", "sheet", [
                el("div", "head", [html! { <h2 id="dialog-title">{ title }</h2> }, button("", "Close", page.click(Action::Dialog(None)))]),
                crate::app::notice(page),
                content,
            ])) }
        </dialog>
    }
}
