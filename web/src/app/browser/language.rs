//! The language is no part of the first picture. The build cuts it out of the page (`crates/xtask/src/split.rs`), so
//! whatever needs it has to wait here until it has been loaded.

use std::cell::{Cell, RefCell};

use desanon_model::{Action, Screen};
use wasm_bindgen::prelude::*;
use yew::Callback;

use super::js;

thread_local! {
    static IS_LOADED: Cell<bool> = const { Cell::new(false) };
    /// The action that needs the language, and all that came after it.
    static WAITING: RefCell<Vec<Action>> = const { RefCell::new(Vec::new()) };
}

/// Tells `on_done` once it is there, or why it is not.
pub fn load(on_done: impl FnOnce(Result<(), String>) + 'static) {
    let on_done = Closure::once_into_js(move |failure: Option<String>| {
        IS_LOADED.set(failure.is_none());
        on_done(failure.map_or(Ok(()), Err));
    });
    js::load_language(&wasm_bindgen::exports(), on_done);
}

/// Passes `action` on, in its turn. If the language does not arrive, an action that needs it is refused.
pub fn dispatch_when_ready(action: Action, dispatch: &Callback<Action>) {
    let is_first = WAITING.with_borrow(Vec::is_empty);
    if is_first && (IS_LOADED.get() || !action.needs_language()) {
        return dispatch.emit(action);
    }
    WAITING.with_borrow_mut(|waiting| waiting.push(action));
    if is_first {
        let dispatch = dispatch.clone();
        load(move |result| {
            for action in WAITING.take() {
                let failure = result.clone().err().filter(|_| action.needs_language());
                dispatch.emit(failure.map_or(action, |cause| Action::Screen(Screen::Refuse(cause))));
            }
        });
    }
}
