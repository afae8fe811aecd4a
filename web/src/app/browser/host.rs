//! What an embed hears from its host, and tells it.

use desanon_model::{Action, Model, Tone};
use desanon_sim::StateReport;
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

use super::{address, js};

#[derive(Serialize)]
#[serde(tag = "type")]
enum News<'a> {
    #[serde(rename = "desanon:change")]
    Change { link: String, step: usize, steps: usize, state: StateReport },
    #[serde(rename = "desanon:error")]
    Error { message: &'a str },
}

/// Hosts get what JSON would give them: `null` and plain objects.
fn tell(news: &News<'_>) {
    js::tell_host(news.serialize(&Serializer::json_compatible()).unwrap_throw());
}

#[hook]
pub fn use_host(model: &Model, dispatch: &Callback<Action>) {
    let (is_embed, dispatch) = (model.options.is_embed, dispatch.clone());
    use_effect_with((), move |()| {
        if is_embed {
            let listen = move |command: String, argument| {
                dispatch.emit(Action::HostDrives);
                dispatch.emit(Action::from_host(&command, argument));
            };
            js::serve_host(Closure::<dyn Fn(String, String)>::new(listen).into_js_value());
        }
    });
    use_effect_with(is_embed.then(|| model.timeline().clone()), |timeline| {
        if let Some(timeline) = timeline {
            tell(&News::Change {
                link: timeline.link(&address::site()),
                step: timeline.cursor(),
                steps: timeline.execution.len(),
                state: StateReport::of(timeline.system()),
            });
        }
    });
    use_effect_with(model.notice.clone().filter(|notice| is_embed && notice.tone == Tone::Error), |error| {
        if let Some(error) = error {
            tell(&News::Error { message: &error.text });
        }
    });
}
