//! The top bar.

use desanon_model::{Dialog, Open, Screen, Theme};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::widgets::{Button, Icon, IconButton, Toggle, click, use_timeline};
use crate::browser::{address, js};

/// Which controls the bar has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bar {
    FirstScreen,
    Whole,
    /// It `has_work` of a student's, which it keeps.
    Embed {
        has_work: bool,
    },
    Presentation {
        shows_code: bool,
    },
}

#[autoprops]
#[component]
pub fn Header(bar: &Bar, theme: &Theme, on_open: &Callback<Open>, on_screen: &Callback<Screen>) -> Html {
    let button = |label: &'static str, action| html! { <Button class="quiet" {label} onclick={click(on_screen, action)} /> };
    let opens = |label, dialog| button(label, Screen::Dialog(Some(dialog)));
    let tools = match *bar {
        Bar::FirstScreen => html! {
            <>{ button("All controls", Screen::AllControls(true)) }{ opens("Help", Dialog::Help) }</>
        },
        Bar::Whole => html! {
            <>
                { opens("Open", Dialog::Open) }
                { opens("Share", Dialog::Share) }
                { opens("Embed", Dialog::Embed) }
                { opens("Export", Dialog::Export) }
                { button("Present", Screen::Present(true)) }
                { opens("Help", Dialog::Help) }
                <ThemeButton theme={*theme} {on_screen} />
            </>
        },
        Bar::Embed { has_work } => html! {
            <>
                <Button class="quiet hands-back" label="Back to the page (Esc)" onclick={|_| js::hand_back("")} />
                if has_work {
                    <Button class="quiet" label="Start afresh" onclick={on_open.reform(|_| Open::Afresh(address::fragment()))} />
                }
                <PlaygroundLink />
                { opens("Help", Dialog::Help) }
            </>
        },
        Bar::Presentation { shows_code } => html! {
            <>
                <div class="segments">
                    <Toggle is_pressed={shows_code} onclick={click(on_screen, Screen::PresentCode(!shows_code))}>
                        { "Show the code" }
                    </Toggle>
                </div>
                { button("Leave the presentation", Screen::Present(false)) }
            </>
        },
    };
    html! {
        <header class="top">
            <h1 translate="no">
                if *bar == Bar::Whole { <a href="#">{ "desanon" }</a> } else { { "desanon" } }
            </h1>
            if *bar == Bar::Whole {
                <div class="menus">
                    { opens("Lessons", Dialog::Lessons) }
                    { opens("Examples", Dialog::Examples) }
                    { opens("Findings", Dialog::Findings) }
                </div>
            }
            <div class="tools">{ tools }</div>
        </header>
    }
}

#[autoprops]
#[component]
fn ThemeButton(theme: &Theme, on_screen: &Callback<Screen>) -> Html {
    let (name, next) = match theme {
        Theme::Auto => ("as the system", Theme::Dark),
        Theme::Dark => ("dark", Theme::Light),
        Theme::Light => ("light", Theme::Auto),
    };
    html! {
        <IconButton class="quiet" label={format!("Theme: {name}")} icon={Icon::HALF_MOON}
            onclick={click(on_screen, Screen::Theme(next))} />
    }
}

#[component]
fn PlaygroundLink() -> Html {
    let href = use_timeline().link(&address::site());
    html! { <a {href} target="_blank" rel="noopener">{ "Open in the playground" }</a> }
}
