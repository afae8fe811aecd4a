//! Handing a scenario out, as a file or as a link.

use desanon_sim::Scenario;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::js;
use crate::components::widgets::{Button, Copyable};

/// Mail and chat cut links somewhere from here on.
const LONG_LINK: usize = 2000;

/// A file's name, from a scenario's title.
pub fn file_name(title: &str, ending: &str) -> String {
    let words: Vec<&str> =
        title.split(|it: char| !it.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).take(8).collect();
    let stem = if words.is_empty() { "desanon".to_owned() } else { words.join("-").to_ascii_lowercase() };
    format!("{stem:.80}{ending}")
}

#[autoprops]
#[component]
pub fn DownloadScenario(scenario: &Scenario) -> Html {
    let scenario = scenario.clone();
    let onclick = move |_| js::download(&file_name(&scenario.title, ".json"), &scenario.to_json());
    html! { <Button label="Download the file" {onclick} /> }
}

#[autoprops]
#[component]
pub fn CopyableLink(id: &AttrValue, label: &AttrValue, link: &AttrValue) -> Html {
    html! {
        <>
            <Copyable {id} {label} text={link} />
            if link.len() > LONG_LINK {
                <p class="callout">
                    { format!("This link has {} characters, and mail or chat may cut it. Send the file as well.", link.len()) }
                </p>
            }
        </>
    }
}
