//! What a register or a process is for now: a little picture, and a few words.

use desanon_sim::description::{Emblem, Role};
use yew::prelude::*;

use crate::components::widgets::tint;

/// For the styles, which also draw the picture.
pub fn emblem_class(emblem: Emblem) -> &'static str {
    match emblem {
        Emblem::FreeChair => "is-free",
        Emblem::TakenChair => "is-taken",
        Emblem::Home => "is-home",
        Emblem::Leader => "is-leader",
        Emblem::Gone => "is-gone",
        _ => "is-player",
    }
}

pub fn emblem(emblem: Emblem) -> Html {
    html! { <i class={classes!("emblem", emblem_class(emblem))} /> }
}

pub fn role(role: &Role) -> Html {
    html! {
        <span class={classes!("role", role.owner.map(tint), role.owner.map(|_| "owned"))} title={role.text.clone()}>
            { emblem(role.emblem) }<span>{ &role.text }</span>
        </span>
    }
}
