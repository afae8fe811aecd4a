//! How to read the page, its keys, and the glossary.

use desanon_model::Screen;
use desanon_sim::{Property, Spelled};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::js;
use crate::components::widgets::Checkbox;

#[autoprops]
#[component]
pub fn Help(has_letter_keys: bool, shows_all_controls: bool, on_screen: &Callback<Screen>) -> Html {
    let manual = use_node_ref();
    use_effect_with(manual.clone(), |manual| {
        manual.cast().iter().for_each(|slot| js::include(slot, "help.html"))
    });
    html! {
        <div class="stack">
            <div class="stack manual" ref={manual} />
            <Checkbox label="Use letters, digits and signs as keys" checked={has_letter_keys}
                on_change={on_screen.reform(Screen::LetterKeys)} />
            <Checkbox label="Start with all controls, and not with the first screen" checked={shows_all_controls}
                on_change={on_screen.reform(Screen::AllControls)} />
            <h3>{ "Properties" }</h3>
            <dl>
                for (property, name) in Property::ALL {
                    <dt>{ *name }</dt>
                    <dd>{ property.meaning() }</dd>
                }
            </dl>
            <p>
                <a href={js::site_file("course.html")} target="_blank" rel="noopener">
                    { "An example course page, with embeds" }
                </a>
            </p>
        </div>
    }
}
