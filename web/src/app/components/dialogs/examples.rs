//! The library of programs, and the visitor's own.

use desanon_model::Open;
use desanon_model::examples::{BLANK, Example, GROUPS};
use desanon_sim::Spelled;
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::menus::Entry;
use crate::browser::recent::recent_programs;
use crate::components::widgets::{Button, click};

#[autoprops]
#[component]
pub fn Examples(on_open: &Callback<Open>) -> Html {
    let (open, recent) = (|link: String| click(on_open, Open::InEditor(link)), recent_programs());
    html! {
        <div class="stack">
            <p class="note">
                { "Each is a program in a small subset of Python. Step it, change it, and the checker follows your typing. \
                   On top of elected, the same text runs on an anonymous memory, once our election has named its registers." }
            </p>
            <div class="row"><Button class="primary" label="Write your own" onclick={open(BLANK.to_owned())} /></div>
            if !recent.is_empty() {
                <details>
                    <summary>{ "Programs that you have typed in this browser" }</summary>
                    <ul class="menu">
                        for program in recent {
                            <li><Button label={program.label} onclick={open(program.fragment)} /></li>
                        }
                    </ul>
                </details>
            }
            for (heading, examples) in GROUPS {
                <h3>{ heading }</h3>
                <ul class="menu examples">
                    for example in examples {
                        <Entry title={example.title()} onclick={open(example.link(None))}
                            beside={on_top(example, on_open)}>
                            <span class="note">{ example.text() }</span>
                            { verdict(example) }
                        </Entry>
                    }
                </ul>
            }
        </div>
    }
}

fn on_top(example: &Example, on_open: &Callback<Open>) -> Html {
    let onclick = click(on_open, Open::InEditor(example.link(Some("elected"))));
    let title = "Runs the same text on an anonymous memory, after our election has named the registers";
    html! {
        if example.is_named() {
            <button type="button" class="quiet beside" {title} {onclick}>{ "On top of elected" }</button>
        }
    }
}

fn verdict(example: &Example) -> Html {
    let failing: Vec<&str> = example.fails.iter().map(|property| property.name()).collect();
    html! {
        if failing.is_empty() {
            <span class="note good">{ "✓ Its properties hold." }</span>
        } else {
            <span class="note bad">{ format!("✗ It fails {}.", failing.join(" and ")) }</span>
        }
    }
}
