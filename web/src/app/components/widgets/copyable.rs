//! Text to take away.

use yew::prelude::*;
use yew_autoprops::autoprops;

use super::buttons::Button;
use crate::browser::js;

/// Text with a button that copies it, or that selects it where the clipboard is refused.
#[autoprops]
#[component]
pub fn Copyable(id: AttrValue, label: &AttrValue, text: &AttrValue) -> Html {
    html! {
        <div class="copyable">
            <textarea id={&id} aria-label={label} translate="no" readonly=true rows="3" spellcheck="false" value={text} />
            <div class="row">
                <Button label={format!("Copy {}", label.to_ascii_lowercase())} onclick={move |_| js::copy_field(&id)} />
                <div role="status"><span class="note" /></div>
            </div>
        </div>
    }
}
