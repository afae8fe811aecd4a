//! Keeps the address bar equal to the state. A new scenario is a new entry of the history; a step is not.

use gloo_timers::callback::Timeout;
use js_sys::Date;
use yew::prelude::*;

use super::js;
use crate::model::Page;

/// Browsers ignore or refuse a flood of changes to the history.
const LEAST_GAP_MS: f64 = 250.0;
/// Past this, writing the link would cost a frame, so it waits until the run has been left alone.
const LONG_RUN: usize = 10_000;

#[derive(Default)]
struct Written {
    at: f64,
    chapter: u32,
    /// A write that waits for its turn.
    pending: Option<(Timeout, Page)>,
}

#[hook]
pub fn use_address(page: &Page) {
    let written = use_mut_ref(Written::default);
    let page = page.clone();
    use_effect_with(page.revision, move |_| {
        let pending = written.borrow_mut().pending.take().map(|(_, page)| page);
        if page.options.embed || page.revision == page.address_revision {
            return;
        }
        if page.chapter != written.borrow().chapter {
            // Back should find the old scenario where it was left.
            pending.iter().for_each(|old| js::write_address(&old.run.scenario().to_fragment(), false));
            js::write_address(&page.run.scenario().to_fragment(), true);
            *written.borrow_mut() = Written { at: Date::now(), chapter: page.chapter, pending: None };
            return;
        }
        let since = if page.run.execution.len() > LONG_RUN { 0.0 } else { Date::now() - written.borrow().at };
        let wait = (LEAST_GAP_MS - since).clamp(0.0, LEAST_GAP_MS);
        let (later, state) = (written.clone(), page.clone());
        let timeout = Timeout::new(wait as u32, move || {
            js::write_address(&state.run.scenario().to_fragment(), false);
            later.borrow_mut().at = Date::now();
        });
        written.borrow_mut().pending = Some((timeout, page));
    });
}
