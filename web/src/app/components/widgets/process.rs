//! How a process is told from the others.

use desanon_core::Id;
use yew::prelude::*;
use yew_autoprops::autoprops;

/// The classes that give a process its colour and its shape. No two of the 16 have both alike.
pub fn tint(id: Id) -> String {
    format!("hue{} form{}", id.index() % 8, id.index() % 6)
}

/// A process's shape and name.
#[autoprops]
#[component]
pub fn Who(id: &Id) -> Html {
    html! { <span class={classes!("who", tint(*id))} translate="no"><i class="shape" />{ id.to_string() }</span> }
}
