//! The top bar.

use desanon_model::{Dialog, Screen, Theme};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::widgets::{Button, Icon, IconButton, click, use_timeline};
use crate::browser::address;

#[autoprops]
#[component]
pub fn Header(is_embed: bool, is_presenting: bool, theme: &Theme, on_screen: &Callback<Screen>) -> Html {
    let open = |dialog| click(on_screen, Screen::Dialog(Some(dialog)));
    let (theme_name, next_theme) = match theme {
        Theme::Auto => ("as the system", Theme::Dark),
        Theme::Dark => ("dark", Theme::Light),
        Theme::Light => ("light", Theme::Auto),
    };
    html! {
        <header class="top">
            <h1>{ "desanon" }</h1>
            <div class="menus">
                if !is_embed && !is_presenting {
                    <Button class="quiet" label="Lessons" onclick={open(Dialog::Lessons)} />
                    <Button class="quiet" label="Examples" onclick={open(Dialog::Examples)} />
                    <Button class="quiet" label="Findings" onclick={open(Dialog::Findings)} />
                }
            </div>
            <div class="tools">
                if is_embed {
                    <PlaygroundLink />
                    <Button class="quiet" label="Help" onclick={open(Dialog::Help)} />
                } else if is_presenting {
                    <Button class="quiet" label="Leave the presentation" onclick={click(on_screen, Screen::Present(false))} />
                } else {
                    <Button class="quiet" label="Open" onclick={open(Dialog::Open)} />
                    <Button class="quiet" label="Share" onclick={open(Dialog::Share)} />
                    <Button class="quiet" label="Embed" onclick={open(Dialog::Embed)} />
                    <Button class="quiet" label="Export" onclick={open(Dialog::Export)} />
                    <Button class="quiet" label="Present" onclick={click(on_screen, Screen::Present(true))} />
                    <Button class="quiet" label="Help" onclick={open(Dialog::Help)} />
                    <IconButton class="quiet" label={format!("Theme: {theme_name}")} icon={Icon::HALF_MOON}
                        onclick={click(on_screen, Screen::Theme(next_theme))} />
                }
            </div>
        </header>
    }
}

#[component]
fn PlaygroundLink() -> Html {
    let href = use_timeline().link(&address::site());
    html! { <a {href} target="_blank" rel="noopener">{ "Open in the playground" }</a> }
}
