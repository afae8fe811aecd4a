//! Code for a course page, with a live preview.

use desanon_sim::{Scenario, Spelled};
use yew::prelude::*;

use super::Form;
use crate::browser::{js, location};
use crate::model::{Page, Part, Theme};
use crate::widgets::{checkbox, copyable, el, group, note, number, options_of, select, words};

pub fn view(page: &Page, form: &Form) -> Html {
    let is_shown = |part: Part| form.is_on(part.name(), Part::USUAL.contains(&part));
    let parts: Vec<&str> =
        Part::ALL.iter().filter(|(part, _)| is_shown(*part)).map(|(_, name)| *name).collect();
    let steps = page.run.execution.len();
    let step = form.get("step", "").parse().unwrap_or(page.run.cursor()).min(steps);
    let (theme, lock, autoplay) =
        (form.get("theme", "auto"), form.is_on("lock", false), form.is_on("autoplay", false));
    let options = [
        ("panels", if parts.is_empty() { "none".to_owned() } else { parts.join(",") }, true),
        ("lock", "algorithm,mutex,application,repeat,unlabelled,n,m".to_owned(), lock),
        ("theme", theme.to_owned(), theme != "auto"),
        ("autoplay", "true".to_owned(), autoplay),
        ("step", step.to_string(), step != page.run.cursor()),
    ];
    let options: Vec<(&str, String)> =
        options.into_iter().filter(|(.., on)| *on).map(|(name, value, _)| (name, value)).collect();
    let scenario = page.run.scenario();
    let tick =
        |(part, name): &(Part, &'static str)| checkbox(name, is_shown(*part), false, form.setter(name));
    el(
        "div",
        "stack embedding",
        [
            group(
                "row",
                "Panels",
                [words("span", "label", "Show")].into_iter().chain(Part::ALL.iter().map(tick)).collect(),
            ),
            el(
                "div",
                "row",
                [
                    checkbox("Lock all settings but the wiring", lock, false, form.setter("lock")),
                    checkbox("Autoplay", autoplay, false, form.setter("autoplay")),
                    select("Theme", &options_of::<Theme>(), theme, false, form.setter("theme")),
                    number("number", "Starting step", step, (0, steps), None, form.setter("step")),
                ],
            ),
            el(
                "div",
                "columns",
                [
                    el(
                        "div",
                        "stack",
                        [
                            words("h3", "", "A plain iframe"),
                            note("It works in course systems, which strip scripts."),
                            copyable("iframe-code", "Iframe code", iframe(&scenario, &options)),
                        ],
                    ),
                    el(
                        "div",
                        "stack",
                        [
                            words("h3", "", "An element that fits its height"),
                            note("For pages of your own."),
                            copyable("element-code", "Element code", element(&scenario, &options)),
                        ],
                    ),
                ],
            ),
            words("h3", "", "Preview"),
            preview(address(&scenario, &options)),
        ],
    )
}

/// Keyed by its address: a frame that is sent elsewhere would add to the history.
fn preview(address: String) -> Html {
    el(
        "div",
        "",
        [
            html! { <iframe key={address.clone()} class="preview" title="Preview of the embed" src={address} /> },
        ],
    )
}

fn address(scenario: &Scenario, options: &[(&str, String)]) -> String {
    let query: String = options.iter().map(|(name, value)| format!("&{name}={value}")).collect();
    format!("{}?embed{query}#{}", location::site_address(), scenario.to_fragment())
}

fn attribute(text: &str) -> String {
    desanon_sim::printable(text)
        .replace('&', "&amp;")
        .replace('"', "&quot;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

fn title(scenario: &Scenario) -> String {
    attribute(&format!(
        "desanon: {}",
        if scenario.title.is_empty() { scenario.summary() } else { scenario.title.clone() }
    ))
}

pub fn iframe(scenario: &Scenario, options: &[(&str, String)]) -> String {
    let height = 500 + 70 * scenario.config.n().min(6) + if scenario.lesson.is_some() { 120 } else { 0 };
    format!(
        "<iframe src=\"{}\" title=\"{}\" width=\"100%\" height=\"{height}\" style=\"border:0\" loading=\"lazy\" \
         allow=\"clipboard-write\"></iframe>",
        attribute(&address(scenario, options)),
        title(scenario)
    )
}

fn element(scenario: &Scenario, options: &[(&str, String)]) -> String {
    let attributes: String = options.iter().map(|(name, value)| format!(" {name}=\"{value}\"")).collect();
    format!(
        "<script src=\"{}\" defer></script>\n\
         <desanon-playground title=\"{}\" scenario=\"{}\"{attributes}></desanon-playground>",
        attribute(&js::site_file("embed.js")),
        title(scenario),
        scenario.to_fragment()
    )
}
