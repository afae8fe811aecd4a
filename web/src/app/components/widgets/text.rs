//! Sentences, numbers and messages.

use desanon_model::{Notice, Same, Screen, Tone};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::buttons::{Button, click};

/// `1234567` as `1,234,567`.
pub fn grouped(number: u64) -> String {
    if number < 1000 {
        number.to_string()
    } else {
        format!("{},{:03}", grouped(number / 1000), number % 1000)
    }
}

/// Plain text in which an empty line starts a paragraph.
#[autoprops]
#[component]
pub fn Prose(text: &String) -> Html {
    let text = text.replace('\r', "");
    html! {
        <div class="prose">
            for paragraph in text.split("\n\n").filter(|paragraph| !paragraph.trim().is_empty()) {
                <p>{ paragraph }</p>
            }
        </div>
    }
}

#[autoprops]
#[component]
pub fn Alert(text: &AttrValue) -> Html {
    html! { <p class="callout bad" role="alert">{ text }</p> }
}

/// What the last action had to say.
#[autoprops]
#[component]
pub fn NoticeBar(notice: &Same<Notice>, on_screen: &Callback<Screen>) -> Html {
    let (class, role) = match notice.tone {
        Tone::Error => ("notice bad", "alert"),
        Tone::Remark => ("notice", "status"),
    };
    html! {
        <div {class} {role}>
            <p>{ &notice.text }</p>
            <Button class="quiet" label="Dismiss" onclick={click(on_screen, Screen::Dismiss)} />
        </div>
    }
}
