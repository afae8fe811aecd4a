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

pub fn count_of_states(count: u64) -> String {
    format!("{} {}", grouped(count), if count == 1 { "state" } else { "states" })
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

/// A message about a program, in which code stands between backticks.
pub fn with_code(message: &str) -> Html {
    if !message.matches('`').count().is_multiple_of(2) {
        return message.into();
    }
    let part = |(position, text): (usize, &str)| match position % 2 {
        0 => text.into(),
        _ => html! { <code translate="no">{ text }</code> },
    };
    message.split('`').enumerate().map(part).collect()
}

#[autoprops]
#[component]
pub fn Alert(text: &AttrValue) -> Html {
    html! { <p class="callout bad" role="alert">{ with_code(text) }</p> }
}

/// `content`, if what it needs has been loaded.
pub fn once_loaded(loading: Option<Result<(), String>>, content: impl FnOnce() -> Html) -> Html {
    match loading {
        Some(Ok(())) => content(),
        Some(Err(text)) => html! { <Alert {text} /> },
        None => html! { <p class="note">{ "Loading…" }</p> },
    }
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
