//! Buttons. One that is idle keeps the focus, which a disabled one would lose.

use yew::prelude::*;
use yew_autoprops::autoprops;

/// A click that sends `action`.
pub fn click<A: Clone + 'static>(on_action: &Callback<A>, action: A) -> Callback<MouseEvent> {
    on_action.reform(move |_| action.clone())
}

#[autoprops]
#[component]
pub fn Button(
    label: &AttrValue,
    #[prop_or_default] class: &Option<AttrValue>,
    #[prop_or_default] is_idle: bool,
    onclick: &Callback<MouseEvent>,
) -> Html {
    let onclick = (!is_idle).then(|| onclick.clone());
    html! { <button type="button" class={class.clone()} aria-disabled={is_idle.then_some("true")} {onclick}>{ label }</button> }
}

/// A button that stays pressed.
#[autoprops]
#[component]
pub fn Toggle(is_pressed: bool, onclick: &Callback<MouseEvent>, children: &Html) -> Html {
    html! { <button type="button" aria-pressed={is_pressed.to_string()} {onclick}>{ children.clone() }</button> }
}

/// A path in a square of 24.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Icon(&'static str);

impl Icon {
    pub const TO_START: Self = Self("M5 5h2v14H5zm14 0v14L8 12z");
    pub const BACK: Self = Self("M15.5 4.5l1.6 1.6L11.2 12l5.9 5.9-1.6 1.6L8 12z");
    pub const FORWARD: Self = Self("M8.5 4.5L6.9 6.1l5.9 5.9-5.9 5.9 1.6 1.6L16 12z");
    pub const SKIP: Self = Self("M4 6l7 6-7 6zm8 0l7 6-7 6z");
    pub const TO_END: Self = Self("M17 5h2v14h-2zM5 5v14l11-7z");
    pub const HALF_MOON: Self = Self("M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zm0 2v14a7 7 0 0 1 0-14z");
}

#[autoprops]
#[component]
pub fn IconButton(
    label: &AttrValue,
    icon: &Icon,
    #[prop_or_default] class: &Option<AttrValue>,
    #[prop_or_default] is_idle: bool,
    onclick: &Callback<MouseEvent>,
) -> Html {
    html! {
        <button type="button" class={classes!("icon", class.clone())} aria-label={label} title={label}
            aria-disabled={is_idle.then_some("true")} onclick={(!is_idle).then(|| onclick.clone())}>
            <svg viewBox="0 0 24 24" aria-hidden="true"><path d={icon.0} /></svg>
        </button>
    }
}
