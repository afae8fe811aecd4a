//! How to read the page, its keys, and the glossary.

use desanon_sim::{Property, Spelled};
use yew::prelude::*;

use crate::browser::js;
use crate::model::{Action, Page};
use crate::widgets::{checkbox, el, link, words};

pub fn view(page: &Page) -> Html {
    let keys = page.clone();
    let switch = Callback::from(move |value: String| {
        js::remember("letter-keys", &value);
        keys.dispatch(Action::LetterKeys(value == "true"));
    });
    let entry =
        |(property, name): &(Property, &str)| [words("dt", "", name), words("dd", "", property.meaning())];
    el(
        "div",
        "stack",
        [
            html! { <div class="stack" data-include="help.html" /> },
            checkbox("Use letters, digits and signs as keys", page.preferences.letter_keys, false, switch),
            words("h3", "", "Properties"),
            el("dl", "", Property::ALL.iter().flat_map(entry)),
            el("p", "", [link("An example course page, with embeds", js::site_file("course.html"))]),
        ],
    )
}
