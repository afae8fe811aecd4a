//! The link, its QR code, and the file.

use desanon_model::Setup;
use desanon_web::messages::{Reply, Request};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::downloads::{CopyableLink, DownloadScenario};
use crate::browser::worker::use_worker;
use crate::browser::{address, js};
use crate::components::widgets::{Alert, TextField, use_timeline};

#[autoprops]
#[component]
pub fn Share(on_setup: &Callback<Setup>) -> Html {
    let timeline = use_timeline();
    let link = timeline.link(&address::site());
    let qr_code = use_worker(link.clone(), |link| Some(Request::Qr(link.clone())));
    use_effect_with((), |()| js::copy_field("share"));
    html! {
        <div class="stack">
            <p class="note">
                { "The link holds the whole scenario: settings, wiring, every step, and where you are. No server \
                   keeps anything." }
            </p>
            <CopyableLink id="share" label="Link" {link} />
            <TextField label="Title" value={timeline.setup.title.clone()} rows=1 on_change={on_setup.reform(Setup::Title)} />
            <div class="row"><DownloadScenario scenario={timeline.to_saved()} /></div>
            { match qr_code.reply.as_deref() {
                Some(Reply::Qr(Some(svg))) => html! { <img class="qr" alt="The link as a QR code" src={js::image_address(svg)} /> },
                Some(Reply::Qr(None)) => html! { <p class="note">{ "This link is too long for a QR code." }</p> },
                Some(Reply::Failed(message)) => html! { <Alert text={message.clone()} /> },
                _ => html! { <div class="qr" /> },
            } }
        </div>
    }
}
