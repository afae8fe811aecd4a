//! Opens what is picked, dropped or pasted, and the lessons of the site.

use desanon_model::{Action, Open, Screen};
use desanon_sim::{MAX_BYTES, Text};
use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

use super::js;

/// It listens for as long as the page lasts. An embed shows only what its host gives it.
#[hook]
pub fn use_dropped_files(is_embed: bool, dispatch: &Callback<Action>) {
    let dispatch = dispatch.clone();
    use_effect_with((), move |()| {
        let listener = move |name: String, bytes: Option<Uint8Array>| match bytes {
            Some(bytes) => open(&dispatch, name, &bytes.to_vec()),
            None => dispatch.emit(Action::Screen(Screen::Refuse(format!(
                "{name} could not be read. Choose a scenario file, not a folder."
            )))),
        };
        if !is_embed {
            let listener = Closure::<dyn Fn(String, Option<Uint8Array>)>::new(listener);
            js::on_scenario(MAX_BYTES + 1, listener.into_js_value());
        }
    });
}

/// `file` is one of `content::LESSONS`.
pub fn open_lesson(file: &str, on_open: &Callback<Open>, on_screen: &Callback<Screen>) {
    let (on_text, on_error) = (on_open.reform(Open::Text), on_screen.reform(Screen::Refuse));
    js::fetch_text(&format!("lessons/{file}"), js::listener(on_text), js::listener(on_error));
}

fn open(dispatch: &Callback<Action>, name: String, bytes: &[u8]) {
    if bytes.len() > MAX_BYTES {
        let cause = "it is larger than 8 MiB, which is past the limit: shorten the schedule or the texts";
        dispatch.emit(Action::Screen(Screen::cannot_open(&name, cause)));
    } else if let Some(text) = Text::unicode(bytes) {
        dispatch.emit(Action::Open(Open::File { name, text: text.content, guessed_encoding: None }));
    } else {
        open_in_legacy_encoding(dispatch.clone(), name, bytes);
    }
}

fn open_in_legacy_encoding(dispatch: Callback<Action>, name: String, bytes: &[u8]) {
    let on_error = dispatch.reform({
        let name = name.clone();
        move |cause: String| Action::Screen(Screen::cannot_open(&name, cause))
    });
    let on_text = Closure::once_into_js(move |text: String, encoding: String| {
        dispatch.emit(Action::Open(Open::File { name, text, guessed_encoding: Some(encoding) }));
    });
    js::decode_legacy(bytes.to_vec(), on_text, js::listener(on_error));
}
