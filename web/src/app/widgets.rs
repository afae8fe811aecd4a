//! Small parts that many views use. They are functions and not components, which keeps the wasm small.

use desanon_core::Id;
use desanon_sim::Spelled;
use yew::prelude::*;

use crate::browser::js;

/// `1234567` as `1,234,567`.
pub fn grouped(number: u64) -> String {
    if number < 1000 {
        number.to_string()
    } else {
        format!("{},{:03}", grouped(number / 1000), number % 1000)
    }
}

/// The classes that give a process its colour and its shape. No two of the 16 have both alike.
pub fn tint(id: Id) -> String {
    format!("hue{} form{}", id.index() % 8, id.index() % 6)
}

/// An element with a class and children.
pub fn el(tag: &'static str, class: &str, children: impl IntoIterator<Item = Html>) -> Html {
    // One copy of the work, whatever the iterator: the page has a budget for its size.
    #[inline(never)]
    fn build(tag: &'static str, class: &str, children: &mut dyn Iterator<Item = Html>) -> Html {
        let class = (!class.is_empty()).then(|| class.to_owned());
        html! { <@{tag} {class}>{ for children }</@> }
    }
    build(tag, class, &mut children.into_iter())
}

/// An element with a class and text.
pub fn words(tag: &'static str, class: &str, text: &str) -> Html {
    el(tag, class, [text.into()])
}

pub fn note(text: &str) -> Html {
    words("p", "note", text)
}

/// `view`, or nothing.
pub fn when(shown: bool, view: impl FnOnce() -> Html) -> Html {
    if shown { view() } else { Html::default() }
}

/// Plain text in which an empty line starts a paragraph.
pub fn prose(text: &str) -> Html {
    el(
        "div",
        "prose",
        text.replace('\r', "").split("\n\n").filter(|it| !it.trim().is_empty()).map(|it| words("p", "", it)),
    )
}

/// A process's shape and name.
pub fn who(id: Id) -> Html {
    el("span", &format!("who {}", tint(id)), [el("i", "shape", []), id.to_string().into()])
}

pub fn button(class: &'static str, label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}>{ label }</button> }
}

/// A button that stays pressed.
pub fn toggle(content: Html, pressed: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" aria-pressed={pressed.to_string()} {onclick}>{ content }</button> }
}

/// `path` is in a square of 24. An idle button keeps the focus, which a disabled one would lose.
pub fn icon_button(
    class: &'static str,
    label: &str,
    path: &'static str,
    idle: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    let (label, onclick) = (AttrValue::from(label.to_owned()), (!idle).then_some(onclick));
    html! {
        <button type="button" {class} aria-label={&label} title={&label} aria-disabled={idle.then_some("true")} {onclick}>
            <svg viewBox="0 0 24 24" aria-hidden="true"><path d={path} /></svg>
        </button>
    }
}

pub fn link(label: &str, href: String) -> Html {
    html! { <a {href} target="_blank" rel="noopener">{ label }</a> }
}

/// Tells assistive technology when its content changes.
pub fn status(content: Html) -> Html {
    html! { <div role="status">{ content }</div> }
}

pub fn alert(text: &str) -> Html {
    html! { <p class="callout bad" role="alert">{ text }</p> }
}

pub fn group(class: &'static str, label: &'static str, children: Vec<Html>) -> Html {
    html! { <div {class} role="group" aria-label={label}>{ for children }</div> }
}

/// A region that may scroll, and so must be reachable by keyboard.
pub fn scroller(class: &'static str, label: &'static str, content: Html) -> Html {
    html! { <div {class} role="group" aria-label={label} tabindex="0">{ content }</div> }
}

fn on_value<E: AsRef<Event> + 'static>(listen: Callback<String>) -> Callback<E> {
    Callback::from(move |event: E| listen.emit(js::value_of(event.as_ref())))
}

/// `options` are values and what to call them.
pub fn select(
    label: &str,
    options: &[(String, String)],
    chosen: &str,
    disabled: bool,
    listen: Callback<String>,
) -> Html {
    let option = |(value, text): &(String, String)| {
        html! { <option value={value.clone()} selected={value == chosen}>{ text }</option> }
    };
    let control = html! {
        <select aria-label={label.to_owned()} {disabled} onchange={on_value(listen)}>{ for options.iter().map(option) }</select>
    };
    el("label", "field", [words("span", "", label), control])
}

pub fn options(pairs: &[(&str, &str)]) -> Vec<(String, String)> {
    pairs.iter().map(|(value, text)| ((*value).to_owned(), (*text).to_owned())).collect()
}

/// Every value of `T`, under its own name.
pub fn options_of<T: Spelled>() -> Vec<(String, String)> {
    T::ALL.iter().map(|(_, name)| ((*name).to_owned(), name.replace('-', " "))).collect()
}

/// `listen` hears "true" or "false".
pub fn checkbox(label: &str, checked: bool, disabled: bool, listen: Callback<String>) -> Html {
    el(
        "label",
        "check",
        [html! { <input type="checkbox" {checked} {disabled} onchange={on_value(listen)} /> }, label.into()],
    )
}

/// `kind` is `range` or `number`.
pub fn number(
    kind: &'static str,
    label: &str,
    value: usize,
    range: (usize, usize),
    spoken: Option<String>,
    listen: Callback<String>,
) -> Html {
    // A number is only taken once it is typed to its end.
    let (oninput, onchange) =
        if kind == "range" { (Some(on_value(listen)), None) } else { (None, Some(on_value(listen))) };
    let control = html! {
        <input type={kind} min={range.0.to_string()} max={range.1.to_string()} value={value.to_string()}
            aria-valuetext={spoken} {oninput} {onchange} />
    };
    el("label", &format!("field {kind}"), [words("span", "", label), control])
}

pub fn text_field(label: &str, value: &str, rows: u8, listen: Callback<String>) -> Html {
    let control = html! {
        <textarea rows={rows.to_string()} maxlength="10000" value={value.to_owned()} oninput={on_value(listen)} />
    };
    el("label", "field wide", [words("span", "", label), control])
}

pub fn image(class: &'static str, alt: &str, svg: &str) -> Html {
    html! { <img {class} alt={alt.to_owned()} src={js::image_address(svg)} /> }
}

/// A table whose first row and first column are its headings.
pub fn table(caption: &str, rows: Vec<Vec<Html>>) -> Html {
    let row = |(y, cells): (usize, Vec<Html>)| {
        el(
            "tr",
            "",
            cells.into_iter().enumerate().map(|(x, cell)| match (x, y) {
                (1.., 1..) => el("td", "", [cell]),
                _ => html! { <th scope={if y == 0 { "col" } else { "row" }}>{ cell }</th> },
            }),
        )
    };
    el("table", "", [words("caption", "", caption), el("tbody", "", rows.into_iter().enumerate().map(row))])
}

/// Text with a button that copies it, or that selects it where the clipboard is refused.
pub fn copyable(id: &'static str, label: &'static str, text: String) -> Html {
    el(
        "div",
        "copyable",
        [
            html! { <textarea {id} aria-label={label} readonly=true rows="3" spellcheck="false" value={text} /> },
            el(
                "div",
                "row",
                [
                    button(
                        "",
                        &format!("Copy {}", label.to_ascii_lowercase()),
                        Callback::from(move |_| js::copy_field(id)),
                    ),
                    status(el("span", "note", [])),
                ],
            ),
        ],
    )
}
