//! Labelled controls. Each shows its prop and nothing else, even after a change that was refused.

use desanon_sim::Spelled;
use wasm_bindgen::JsCast;
use web_sys::{EventTarget, HtmlInputElement, HtmlSelectElement, HtmlTextAreaElement};
use yew::prelude::*;
use yew_autoprops::autoprops;

/// An option of a `Select`.
#[derive(Clone, PartialEq, Eq)]
pub struct Choice {
    value: String,
    text: String,
}

impl Choice {
    pub fn new(value: impl ToString, text: impl ToString) -> Self {
        Self { value: value.to_string(), text: text.to_string() }
    }

    /// From values, and what to call them.
    pub fn list(pairs: &[(impl ToString + Copy, &str)]) -> Vec<Self> {
        pairs.iter().map(|(value, text)| Self::new(*value, text)).collect()
    }

    /// Every value of `T`, under its own name.
    pub fn all<T: Spelled>() -> Vec<Self> {
        T::ALL.iter().map(|(_, name)| Self::new(name, name.replace('-', " "))).collect()
    }
}

#[autoprops]
#[component]
pub fn Select(
    label: &AttrValue,
    choices: &Vec<Choice>,
    chosen: AttrValue,
    #[prop_or_default] disabled: bool,
    on_change: &Callback<String>,
) -> Html {
    let (node, onchange) = (use_node_ref(), use_change(on_change, HtmlSelectElement::value));
    // Once somebody has used a select, its options' attributes no longer decide what it shows.
    let select = node.clone();
    use_effect(move || select.cast::<HtmlSelectElement>().into_iter().for_each(|it| it.set_value(&chosen)));
    html! {
        <label class="field">
            <span>{ label }</span>
            <select ref={node} aria-label={label} {disabled} {onchange}>
                for choice in choices {
                    <option value={choice.value.clone()}>{ &choice.text }</option>
                }
            </select>
        </label>
    }
}

#[autoprops]
#[component]
pub fn Checkbox(
    label: &AttrValue,
    checked: bool,
    #[prop_or_default] disabled: bool,
    on_change: &Callback<bool>,
) -> Html {
    let onchange = use_change(on_change, HtmlInputElement::checked);
    html! { <label class="check"><input type="checkbox" {checked} {disabled} {onchange} />{ label }</label> }
}

/// A number is only taken once it is typed to its end. It is `None` unless it is whole, and 0 or more.
#[autoprops]
#[component]
pub fn NumberField(
    label: &AttrValue,
    value: u64,
    #[prop_or_default] min: u64,
    max: u64,
    on_change: &Callback<Option<u64>>,
) -> Html {
    let onchange = use_change(on_change, |input: &HtmlInputElement| input.value().parse().ok());
    html! {
        <label class="field number">
            <span>{ label }</span>
            <input type="number" min={min.to_string()} max={max.to_string()} value={value.to_string()} {onchange} />
        </label>
    }
}

/// `spoken` is the value in words.
#[autoprops]
#[component]
pub fn Slider(
    label: &AttrValue,
    value: usize,
    max: usize,
    spoken: &AttrValue,
    on_change: &Callback<usize>,
) -> Html {
    let oninput = on_change.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value().parse().unwrap_or_default()
    });
    html! {
        <label class="field range">
            <span>{ label }</span>
            <input type="range" min="0" max={max.to_string()} value={value.to_string()} aria-valuetext={spoken} {oninput} />
        </label>
    }
}

/// Prose has a limit to its length. Code has none, and is not checked for spelling.
#[autoprops]
#[component]
pub fn TextField(
    label: &AttrValue,
    value: &AttrValue,
    rows: usize,
    #[prop_or_default] is_code: bool,
    #[prop_or_default] placeholder: &Option<AttrValue>,
    on_change: &Callback<String>,
) -> Html {
    let oninput =
        on_change.reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    html! {
        <label class="field wide">
            <span>{ label }</span>
            <textarea rows={rows.to_string()} maxlength={(!is_code).then_some("10000")}
                spellcheck={is_code.then_some("false")} placeholder={placeholder.clone()} {value} {oninput} />
        </label>
    }
}

/// Passes on what `read` finds in a control, and renders again in case that changes no prop.
#[hook]
fn use_change<C, T>(on_change: &Callback<T>, read: fn(&C) -> T) -> Callback<Event>
where
    C: JsCast + AsRef<EventTarget> + 'static,
    T: 'static,
{
    let (on_change, render_again) = (on_change.clone(), use_force_update());
    Callback::from(move |event: Event| {
        on_change.emit(read(&event.target_unchecked_into()));
        render_again.force_update();
    })
}
