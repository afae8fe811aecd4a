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
            let action = event.dyn_ref().and_then(|event| action_for(&latest.borrow(), event));
            if let Some(action) = action {
                event.prevent_default();
                dispatch.emit(action);
            }
        });
        move || drop(listener)
    });
}

fn action_for(model: &Model, event: &KeyboardEvent) -> Option<Action> {
    let target = event.target_dyn_into::<Element>();
    let is_in = |selector| target.as_ref().is_some_and(|it| matches!(it.closest(selector), Ok(Some(_))));
    model.action_for(KeyPress {
        key: &event.key(),
        has_shift: event.shift_key(),
        has_control: event.ctrl_key() || event.meta_key(),
        has_alt: event.alt_key(),
        focus: Focus {
            takes_all: is_in("select, textarea, input[type=number], .editor"),
            takes_arrows: is_in("input, [role=tablist]"),
            takes_space: is_in("button, a, input, summary"),
        },
    })
}
