//! Keeps what the user types in the browser's storage, at every key.

use desanon_model::recent::{KEY, Recent};
use desanon_model::{Model, Same, Timeline};
use js_sys::Date;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::{address, js};

pub fn recent_programs() -> Vec<Recent> {
    Recent::all(&js::recall(KEY).unwrap_or_default())
}

/// A document has one entry, which follows its text.
#[hook]
pub fn use_kept_text(model: &Model) {
    let last = use_mut_ref(|| None::<(Same<()>, Recent)>);
    let (timeline, document, is_embed) =
        (model.timeline().clone(), model.document().clone(), model.options.is_embed);
    use_effect_with(model.edited_text().map(str::to_owned), move |text| {
        let Some(text) = text else { return };
        if !is_embed {
            js::promise_address(&address::address_of(&timeline));
        }
        let earlier = last.take().filter(|(of, _)| *of == document).map(|(_, entry)| entry);
        let entry = entry(&timeline, text);
        js::remember(KEY, &entry.added_to(&js::recall(KEY).unwrap_or_default(), earlier.as_ref()));
        last.replace(Some((document, entry)));
    });
}

fn entry(timeline: &Timeline, text: &str) -> Recent {
    let mut scenario = timeline.to_saved();
    (scenario.schedule, scenario.cycle, scenario.cursor) = (Vec::new(), Vec::new(), None);
    let first_line = text.lines().map(|line| line.trim_matches(['#', ' '])).find(|line| !line.is_empty());
    let name = Some(&*scenario.title).filter(|title| !title.is_empty()).or(first_line).unwrap_or("Empty");
    let time = String::from(Date::new_0().to_locale_string("default", &JsValue::UNDEFINED));
    Recent { label: format!("{name:.60} · {time}"), fragment: scenario.to_fragment() }
}
