//! Hears the keyboard. The model says what a key means.

use desanon_model::{Action, Focus, KeyPress, Model};
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};
use yew::prelude::*;

use super::js;

#[hook]
pub fn use_keys(model: &Model, dispatch: &Callback<Action>) {
    let latest = use_mut_ref(|| model.clone());
    latest.replace(model.clone());
    use_effect_with(dispatch.clone(), move |dispatch| {
        let (dispatch, options) = (dispatch.clone(), EventListenerOptions::enable_prevent_default());
        let listener = EventListener::new_with_options(&js::window(), "keydown", options, move |event| {
            let Some(event) = event.dyn_ref::<KeyboardEvent>() else { return };
            let (key, code, model) = (event.key(), event.code(), latest.borrow().clone());
            let press = key_press(event, &key, &code);
            if let Some(action) = model.action_for(press) {
                event.prevent_default();
                dispatch.emit(action);
            } else if model.hands_back(press) {
                js::hand_back(&key);
            }
        });
        move || drop(listener)
    });
}

fn key_press<'a>(event: &KeyboardEvent, key: &'a str, code: &'a str) -> KeyPress<'a> {
    let target = event.target_dyn_into::<Element>();
    let is_in = |selector| target.as_ref().is_some_and(|it| matches!(it.closest(selector), Ok(Some(_))));
    KeyPress {
        key,
        code,
        has_shift: event.shift_key(),
        has_control: event.ctrl_key() || event.meta_key(),
        has_alt: event.alt_key(),
        focus: Focus {
            takes_all: is_in("select, textarea, input[type=number], .editor"),
            takes_arrows: is_in("input, [role=tablist]"),
            takes_space: is_in("button, a, input, summary"),
        },
    }
}
