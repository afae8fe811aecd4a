//! Opens what is picked, dropped or pasted.

use desanon_sim::{MAX_BYTES, Scenario, Text};
use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

use super::js;
use crate::model::{Action, Page};

pub fn listen(page: Page) {
    let listener = move |name: String, bytes: Option<Uint8Array>| match bytes {
        Some(bytes) => open(&page, name, &bytes.to_vec()),
        None => page.dispatch(Action::Refuse(format!(
            "{name} could not be read. Choose a scenario file, not a folder."
        ))),
    };
    js::on_scenario(
        MAX_BYTES + 1,
        Closure::<dyn Fn(String, Option<Uint8Array>)>::new(listener).into_js_value(),
    );
}

fn open(page: &Page, name: String, bytes: &[u8]) {
    if bytes.len() > MAX_BYTES {
        let cause = "it is larger than 8 MiB, which is past the limit: shorten the schedule or the texts";
        page.dispatch(Action::refuse_to_open(&name, cause));
    } else if let Some(text) = Text::unicode(bytes) {
        page.dispatch(Action::open(&name, Scenario::parse(&text.content)));
    } else {
        open_in_legacy_encoding(page, name, bytes);
    }
}

fn open_in_legacy_encoding(page: &Page, name: String, bytes: &[u8]) {
    let on_error = {
        let (page, name) = (page.clone(), name.clone());
        js::listener(move |cause| page.dispatch(Action::refuse_to_open(&name, &cause)))
    };
    let page = page.clone();
    let on_text = Closure::once_into_js(move |text: String, encoding: String| {
        let scenario = Scenario::parse(&text);
        let is_whole = scenario.is_ok();
        page.dispatch(Action::open(&name, scenario));
        if is_whole {
            page.dispatch(Action::Remark(format!(
                "{name} was read as {encoding}, which is a guess. If its text looks wrong, save it as UTF-8."
            )));
        }
    });
    js::decode_legacy(bytes.to_vec(), on_text, on_error);
}
