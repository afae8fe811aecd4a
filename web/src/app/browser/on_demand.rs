//! The language, the editor, the checker, real threads and most dialogs are no part of the first picture. The build cuts
//! them out of the page (`crates/xtask/src/split`), so an action that needs the rest has to wait here until that has been loaded.

use std::cell::{Cell, RefCell};

use desanon_model::{Action, Screen};
use wasm_bindgen::prelude::*;
use yew::prelude::*;

use super::js;

thread_local! {
    static IS_LOADED: Cell<bool> = const { Cell::new(false) };
    /// The action that needs the rest, and all that came after it.
    static WAITING: RefCell<Vec<Action>> = const { RefCell::new(Vec::new()) };
}

/// Tells `on_done` once it is there, or why it is not.
pub fn load(on_done: impl FnOnce(Result<(), String>) + 'static) {
    let on_done = Closure::once_into_js(move |failure: Option<String>| {
        IS_LOADED.set(IS_LOADED.get() || failure.is_none());
        on_done(failure.map_or(Ok(()), Err));
    });
    js::load_the_rest(&wasm_bindgen::exports(), on_done);
}

/// Loads it when it `is_wanted`. Gives `None` until it is there, or has failed to come.
#[hook]
pub fn use_the_rest(is_wanted: bool) -> Option<Result<(), String>> {
    let outcome = use_state(|| None);
    let setter = outcome.setter();
    use_effect_with(is_wanted, move |is_wanted| {
        if *is_wanted && !IS_LOADED.get() {
            load(move |result| setter.set(Some(result)));
        }
    });
    if IS_LOADED.get() { Some(Ok(())) } else { Option::clone(&outcome) }
}

/// Passes `action` on, in its turn. If the rest does not arrive, an action that needs it is refused.
pub fn dispatch_when_ready(action: Action, dispatch: &Callback<Action>) {
    let is_first = WAITING.with_borrow(Vec::is_empty);
    if is_first && (IS_LOADED.get() || !action.needs_the_rest()) {
        return dispatch.emit(action);
    }
    WAITING.with_borrow_mut(|waiting| waiting.push(action));
    if is_first {
        let dispatch = dispatch.clone();
        load(move |result| {
            for action in WAITING.take() {
                let failure = result.clone().err().filter(|_| action.needs_the_rest());
                dispatch.emit(failure.map_or(action, |cause| Action::Screen(Screen::Refuse(cause))));
            }
        });
    }
}
