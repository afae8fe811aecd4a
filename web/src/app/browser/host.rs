//! What an embed hears from its host, and tells it.

use desanon_core::Id;
use desanon_sim::StateReport;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

use super::js;
use crate::model::{Action, Page, Tone};

#[derive(Serialize)]
#[serde(tag = "type")]
enum News<'a> {
    #[serde(rename = "desanon:change")]
    Change { link: String, step: usize, steps: usize, state: StateReport },
    #[serde(rename = "desanon:error")]
    Error { message: &'a str },
}

fn tell(news: &News<'_>) {
    js::tell_host(&serde_json::to_string(news).unwrap_or_default());
}

fn action(command: &str, argument: String) -> Action {
    let number = argument.trim_start_matches('p').parse().ok();
    match (command, number) {
        ("load", _) => Action::OpenText(argument),
        ("step", _) if argument.is_empty() => Action::Forward,
        ("step", Some(number)) if let Some(id) = Id::new(number) => Action::Step(id),
        ("seek", Some(step)) => Action::Seek(step),
        ("play", _) => Action::Play(true),
        ("pause", _) => Action::Play(false),
        _ => Action::Refuse(
            "The page around this one sent a message that means nothing here. Send desanon:load with a scenario, \
             desanon:step with a process number, desanon:seek with a step, desanon:play or desanon:pause."
                .to_owned(),
        ),
    }
}

#[hook]
pub fn use_host(page: &Page) {
    let first = page.clone();
    use_effect_with((), move |()| {
        if first.options.embed {
            let listen = move |command: String, argument| first.dispatch(action(&command, argument));
            js::serve_host(Closure::<dyn Fn(String, String)>::new(listen).into_js_value());
        }
    });
    let now = page.clone();
    use_effect_with(page.revision, move |_| {
        if now.options.embed {
            let (run, state) = (&now.run, StateReport::of(now.run.system()));
            tell(&News::Change { link: run.link(), step: run.cursor(), steps: run.execution.len(), state });
        }
    });
    let error = page.notice.clone().filter(|notice| notice.tone == Tone::Error && page.options.embed);
    use_effect_with(error, |error| {
        error.iter().for_each(|notice| tell(&News::Error { message: &notice.text }))
    });
}
