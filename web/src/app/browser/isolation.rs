//! Real threads need an isolated page. Where the host sends no headers for that, a service worker and a reload do.

use desanon_model::{RaceOrder, Timeline};
use yew::Callback;

use super::address::address_of;
use super::js;

/// Reloads with `timeline` on show, or says why it cannot.
pub fn reload_isolated(timeline: &Timeline, order: RaceOrder, on_refusal: Callback<String>) {
    js::isolate(&address_of(timeline), &order.to_text(), js::listener(on_refusal));
}

/// What the user had asked for before that reload. It is given only once.
pub fn take_order() -> Option<RaceOrder> {
    RaceOrder::from_text(&js::take_order()?)
}
