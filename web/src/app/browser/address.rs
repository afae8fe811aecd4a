//! The address bar: it follows the model, and the model hears when the user changes it.

use desanon_model::address::{Address, Write};
use desanon_model::{Action, Model, Open, Program, Timeline};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::Date;
use yew::prelude::*;

use super::js;

/// Browsers ignore or refuse a flood of changes to the history.
const LEAST_GAP_MS: f64 = 250.0;
/// Past this, writing the link would cost a frame, so it waits until the run has been left alone.
const LONG_RUN: usize = 10_000;

/// The site's address, without options or scenario.
pub fn site() -> String {
    Address::of(&js::address()).site.to_owned()
}

/// The scenario in the address, without a `#` before it.
pub fn fragment() -> String {
    Address::of(&js::address()).fragment.to_owned()
}

/// The address at which this page, with its options, shows `timeline`.
pub fn address_of(timeline: &Timeline) -> String {
    Address::of(&js::address()).with_fragment(&timeline.to_saved().to_fragment())
}

#[hook]
pub fn use_address(model: &Model, dispatch: &Callback<Action>) {
    use_effect_with(dispatch.clone(), |dispatch| {
        let dispatch = dispatch.clone();
        let listener = EventListener::new(&js::window(), "hashchange", move |_| {
            dispatch.emit(Action::Open(Open::Address(fragment())));
            if let Some(text) = js::take_last_keys(false) {
                dispatch.emit(Action::Program(Program::Write(text)));
            }
        });
        move || drop(listener)
    });

    let (written_at, dispatch) = (use_mut_ref(|| 0.0), dispatch.clone());
    use_effect_with(
        (model.address_writes(), model.address_bar.new_entries()),
        move |(writes, new_entries)| {
            let mut timeout = None;
            if *new_entries > 0 {
                // These cannot wait, since Back may be the next thing to happen.
                writes.iter().for_each(write);
                dispatch.emit(Action::EntriesWritten(*new_entries));
            } else if let Some(due) = writes.first().cloned() {
                let is_long = due.timeline.execution.len() > LONG_RUN;
                let waited = if is_long { 0.0 } else { Date::now() - *written_at.borrow() };
                timeout =
                    Some(Timeout::new((LEAST_GAP_MS - waited).clamp(0.0, LEAST_GAP_MS) as u32, move || {
                        write(&due);
                        written_at.replace(Date::now());
                    }));
            }
            move || drop(timeout)
        },
    );
}

fn write(write: &Write) {
    if js::write_address(&address_of(&write.timeline), write.is_new_entry) {
        write.timeline.text().into_iter().for_each(js::note_in_address);
    }
}
