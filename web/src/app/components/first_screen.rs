//! What a first visit reads beside the picture: the idea, and three ways in.

use desanon_model::examples::BLANK;
use desanon_model::{Dialog, Open, Preferences, Screen, content};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::widgets::click;
use crate::browser::files::open_lesson;

#[autoprops]
#[component]
pub fn FirstScreen(
    preferences: &Preferences,
    on_open: &Callback<Open>,
    on_screen: &Callback<Screen>,
) -> Html {
    let position =
        content::LESSONS.iter().position(|lesson| !preferences.has_solved(lesson.title)).unwrap_or(0);
    let on_learn = Callback::from({
        let (on_open, on_screen) = (on_open.clone(), on_screen.clone());
        move |_| open_lesson(content::LESSONS[position].file, &on_open, &on_screen)
    });
    let lesson = match position {
        0 => "Start with lesson 1. You choose who moves.".to_owned(),
        _ => format!("Go on with lesson {}.", position + 1),
    };
    html! {
        <div class="first-screen" role="group" aria-label="Welcome" tabindex="0">
            <h2>{ "Same registers, different names" }</h2>
            <p class="idea">
                { "Three processes share five registers, but each has its own secret names for them: watch them agree on \
                   names, one read or write at a time." }
            </p>
            <div class="ways">
                { way("primary", "Learn", &lesson, on_learn) }
                { way("", "Write your own", "An algorithm in Python, checked as you type.", click(on_open, Open::InEditor(BLANK.to_owned()))) }
                { way("", "See what we found", "The paper's algorithms can hang.", click(on_screen, Screen::Dialog(Some(Dialog::Findings)))) }
            </div>
            <p class="note">
                { "The algorithm is from a paper by Godard, Imbs, Raynal and Taubenfeld: " }
                <a href="https://arxiv.org/abs/1903.12204" target="_blank" rel="noopener" translate="no">
                    { "Mutex-based Desanonymization of an Anonymous Read/Write Memory" }
                </a>
            </p>
        </div>
    }
}

fn way(class: &'static str, name: &'static str, note: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}><strong>{ name }</strong>{ " " }<span>{ note }</span></button> }
}
