//! Figures for papers and slides, and the model for SPIN.

use desanon_model::Screen;
use desanon_sim::Scenario;
use desanon_web::messages::{Files, Reply, Request};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::downloads::{DownloadScenario, file_name};
use crate::browser::js;
use crate::browser::worker::use_worker;
use crate::components::widgets::{Alert, Button, Toggle, click, use_timeline};

#[autoprops]
#[component]
pub fn Export(is_diagram: bool, on_change: &Callback<bool>, on_screen: &Callback<Screen>) -> Html {
    let timeline = use_timeline();
    let scenario = timeline.to_scenario();
    let drawing = use_worker((timeline, is_diagram), |_| {
        Some(Request::Export { link: scenario.to_fragment(), is_diagram })
    });
    html! {
        <div class="stack">
            <div class="segments" role="group" aria-label="Figure">
                <Toggle is_pressed={!is_diagram} onclick={click(on_change, false)}>{ "The present state" }</Toggle>
                <Toggle is_pressed={is_diagram} onclick={click(on_change, true)}>{ "Space-time diagram" }</Toggle>
            </div>
            { match drawing.reply.as_deref() {
                Some(Reply::Files(files)) => downloads(scenario, is_diagram, files, on_screen.reform(Screen::Refuse)),
                Some(Reply::Failed(message)) => html! { <Alert text={message.clone()} /> },
                _ => html! { <p class="note">{ "Drawing…" }</p> },
            } }
        </div>
    }
}

fn downloads(scenario: Scenario, is_diagram: bool, files: &Files, on_error: Callback<String>) -> Html {
    let figure = file_name(&scenario.title, if is_diagram { "-diagram" } else { "-state" });
    let save = |name: String, text: &String| {
        let text = text.clone();
        Callback::from(move |_| js::download(&name, &text))
    };
    let (png, svg) = (format!("{figure}.png"), files.svg.clone());
    let save_png = move |_| js::download_png(&png, &svg, js::listener(on_error.clone()));
    let save_model = files.promela.as_ref().map(|model| save(file_name(&scenario.title, ".pml"), model));
    let save_program =
        scenario.program.as_ref().map(|it| save(file_name(&scenario.title, ".py"), &it.source));
    html! {
        <div class="stack">
            <div class="row">
                <Button label="Download SVG" onclick={save(format!("{figure}.svg"), &files.svg)} />
                <Button label="Download TikZ" onclick={save(format!("{figure}.tex"), &files.tikz)} />
                <Button label="Download PNG" onclick={save_png} />
            </div>
            <div class="paper" role="group" aria-label="Preview" tabindex="0">
                <img alt={format!("The figure, for {}", scenario.summary())} src={js::image_address(&files.svg)} />
            </div>
            <div class="row">
                <DownloadScenario {scenario} />
                if let Some(onclick) = save_program { <Button label="Download the program" {onclick} /> }
                if let Some(onclick) = save_model { <Button label="Download a model for SPIN" {onclick} /> }
            </div>
        </div>
    }
}
