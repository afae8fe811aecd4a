//! Small drawings: the wires, the lanes, and bar plots.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::widgets::{el, grouped, words};

/// A click, as thousandths of the width of the element that is clicked.
pub fn on_position(listen: impl Fn(usize) + 'static) -> Callback<MouseEvent> {
    Callback::from(move |event: MouseEvent| {
        if let Some(target) = event.target().and_then(|target| target.dyn_into::<Element>().ok()) {
            let area = target.get_bounding_client_rect();
            listen((((f64::from(event.client_x()) - area.left()) * 1000.0 / area.width()) as usize).min(999));
        }
    })
}

/// A stretched drawing of `size` units, from paths and their classes. `label` says what it shows; without one,
/// it is only for the eye.
pub fn drawing(
    class: &str,
    label: Option<String>,
    size: (usize, usize),
    paths: Vec<(&'static str, String)>,
    onclick: Option<Callback<MouseEvent>>,
) -> Html {
    let (role, hidden) = if label.is_some() { (Some("img"), None) } else { (None, Some("true")) };
    html! {
        <svg class={class.to_owned()} viewBox={format!("0 0 {} {}", size.0, size.1)} preserveAspectRatio="none"
            {role} aria-hidden={hidden} aria-label={label} {onclick}>
            { for paths.into_iter().map(|(class, d)| html! { <path {class} {d} /> }) }
        </svg>
    }
}

/// A bar for each value. A flagged one has a mark above it as well as its colour.
pub fn bars(
    title: &str,
    values: &[(u64, bool)],
    unit: &str,
    ends: [String; 2],
    onclick: Option<Callback<MouseEvent>>,
) -> Html {
    let most = values.iter().map(|(value, _)| *value).max().unwrap_or(0).max(1);
    let (mut plain, mut flagged) = (String::new(), String::new());
    for (x, (value, is_flagged)) in values.iter().enumerate() {
        let (left, height) = (10 * x, (value * 100).div_ceil(most));
        let bar = format!("M{left} 112h9v-{height}h-9z");
        if *is_flagged { flagged += &format!("{bar}M{left} 0h9v7h-9z") } else { plain += &bar }
    }
    let heading = format!("{title}, up to {}{unit}", grouped(most));
    let paths = vec![("bar", plain), ("bar flagged", flagged)];
    let class = if onclick.is_some() { "bars clickable" } else { "bars" };
    let picture = drawing(class, Some(heading.clone()), (10 * values.len().max(1), 112), paths, onclick);
    el(
        "figure",
        "plot",
        [
            words("figcaption", "", &heading),
            picture,
            el("div", "ends", ends.map(|end| words("span", "", &end))),
        ],
    )
}
