//! The link, its QR code, and the file.

use std::rc::Rc;

use desanon_sim::Scenario;
use desanon_web::messages::{Reply, Request};
use yew::prelude::*;

use crate::browser::js;
use crate::browser::worker::Worker;
use crate::model::{Action, PageProps};
use crate::widgets::{alert, button, copyable, el, image, note, text_field, when, words};

/// Mail and chat cut links somewhere from here on.
const LONG: usize = 2000;

#[component]
pub fn Share(PageProps { page }: &PageProps) -> Html {
    let link = page.run.link();
    let reply = use_state(|| None::<Reply>);
    let news = reply.clone();
    use_effect_with((), |()| js::copy_field("share"));
    use_effect_with(link.clone(), move |link| {
        let worker = Worker::ask(&Request::Qr(link.clone()), Rc::new(move |reply| news.set(Some(reply))));
        move || drop(worker)
    });
    el(
        "div",
        "stack",
        [
            note(
                "The link holds the whole scenario: settings, wiring, every step, and where you are. No server keeps anything.",
            ),
            copyable("share", "Link", link.clone()),
            length_warning(&link),
            text_field("Title", &page.run.base.title, 1, page.change(Action::Title)),
            el("div", "row", [download(page.run.scenario())]),
            match &*reply {
                Some(Reply::Qr(Some(svg))) => image("qr", "The link as a QR code", svg),
                Some(Reply::Qr(None)) => note("This link is too long for a QR code."),
                Some(Reply::Failed(message)) => alert(message),
                _ => Html::default(),
            },
        ],
    )
}

pub fn length_warning(link: &str) -> Html {
    when(link.len() > LONG, || {
        words(
            "p",
            "callout",
            &format!(
                "This link has {} characters, and mail or chat may cut it. Send the file as well.",
                link.len()
            ),
        )
    })
}

/// A file's name, from its title.
pub fn file_name(scenario: &Scenario, ending: &str) -> String {
    let words: Vec<&str> = scenario
        .title
        .split(|it: char| !it.is_ascii_alphanumeric())
        .filter(|it| !it.is_empty())
        .take(8)
        .collect();
    let stem = if words.is_empty() { "desanon".to_owned() } else { words.join("-").to_ascii_lowercase() };
    format!("{stem:.80}{ending}")
}

pub fn download(scenario: Scenario) -> Html {
    button(
        "",
        "Download the file",
        Callback::from(move |_| js::download(&file_name(&scenario, ".json"), &scenario.to_json())),
    )
}
