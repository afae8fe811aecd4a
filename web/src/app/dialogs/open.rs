//! Opening a file or a pasted link.

use yew::prelude::*;

use super::Form;
use crate::model::{Action, Page};
use crate::widgets::{button, el, note, words};

pub fn view(page: &Page, form: &Form) -> Html {
    let text = form.get("open", "");
    let oninput = form.setter("open").reform(|event: InputEvent| crate::browser::js::value_of(&event));
    el(
        "div",
        "stack",
        [
            el(
                "label",
                "field wide",
                [words("span", "", "A scenario or lesson file"), html! { <input type="file" /> }],
            ),
            el(
                "label",
                "field wide",
                [
                    words("span", "", "Or a link, or the text of a file"),
                    html! { <textarea rows="4" spellcheck="false" placeholder="#algorithm=basic&n=2&m=3" value={text.to_owned()} {oninput} /> },
                ],
            ),
            el("div", "row", [button("primary", "Open this", page.click(Action::OpenText(text.to_owned())))]),
            note("You can also drop a file anywhere on the page, or paste a link there."),
        ],
    )
}
