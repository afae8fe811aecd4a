//! Opening a file or a pasted link.

use desanon_model::Open;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::widgets::{Button, TextField, click};

/// `use_dropped_files` hears of the file that is picked.
#[autoprops]
#[component]
pub fn OpenScenario(text: &AttrValue, on_change: &Callback<String>, on_open: &Callback<Open>) -> Html {
    html! {
        <div class="stack">
            <label class="field wide"><span>{ "A scenario or lesson file, or a program" }</span><input type="file" /></label>
            <TextField label="Or a link, or the text of a file" value={text} rows=4 is_code=true
                placeholder="#algorithm=basic&n=2&m=3" {on_change} />
            <div class="row">
                <Button class="primary" label="Open this" onclick={click(on_open, Open::Text(text.to_string()))} />
            </div>
            <p class="note">{ "You can also drop a file anywhere on the page, or paste a link there." }</p>
        </div>
    }
}
