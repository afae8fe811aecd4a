//! Keeps what the user types in the browser's storage, at every key.

use desanon_model::recent::{KEY, Recent, SEPARATOR, is_replaced};
use desanon_model::{Model, Same, Screen, Timeline};
use desanon_sim::Scenario;
use js_sys::Date;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::js;

pub fn recent_programs() -> Vec<Recent> {
    Recent::all(&js::recall(KEY).unwrap_or_default())
}

/// What has been typed for this exercise, newest first, apart from what it holds.
pub fn earlier_answers(exercise: &Scenario) -> Vec<Recent> {
    recent_programs().iter().filter_map(|program| program.as_answer_to(exercise)).collect()
}

/// A document has one entry, which follows its text until that is replaced. A page that starts with such a text opens it in the editor.
#[hook]
pub fn use_kept_text(model: &Model, on_screen: &Callback<Screen>) {
    let (first, on_screen) = (model.timeline().clone(), on_screen.clone());
    use_effect_with((), move |()| {
        let fragment = first.text().map(|_| without_steps(first.to_saved()));
        if fragment
            .is_some_and(|fragment| recent_programs().iter().any(|program| program.fragment == fragment))
        {
            on_screen.emit(Screen::Editor(true));
        }
    });
    let last = use_mut_ref(|| None::<(Same<()>, String, Recent)>);
    let (timeline, document) = (model.timeline().clone(), model.document().clone());
    use_effect_with(model.edited_text().map(str::to_owned), move |text| {
        let Some(text) = text else { return };
        let earlier = last.take().filter(|(of, old, _)| *of == document && !is_replaced(old, text));
        let earlier = earlier.map(|(.., entry)| entry);
        let entry = entry(&timeline, text);
        js::remember(KEY, &entry.added_to(&js::recall(KEY).unwrap_or_default(), earlier.as_ref()));
        last.replace(Some((document, text.clone(), entry)));
    });
}

fn entry(timeline: &Timeline, text: &str) -> Recent {
    let scenario = timeline.to_saved();
    let first_line = text.lines().map(|line| line.trim_matches(['#', ' '])).find(|line| !line.is_empty());
    let name = Some(&*scenario.title)
        .filter(|title| !title.is_empty() && scenario.lesson.is_some())
        .or(first_line)
        .unwrap_or("Empty");
    let time = String::from(Date::new_0().to_locale_string("default", &JsValue::UNDEFINED));
    Recent { label: format!("{name:.60}{SEPARATOR}{time}"), fragment: without_steps(scenario.clone()) }
}

fn without_steps(mut scenario: Scenario) -> String {
    (scenario.schedule, scenario.cycle, scenario.cursor) = (Vec::new(), Vec::new(), None);
    scenario.to_fragment()
}
