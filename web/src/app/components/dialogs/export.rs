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

/// Until the user has chosen, `is_diagram` is `None`, and a program's counterexample gets the diagram.
#[autoprops]
#[component]
pub fn Export(
    is_diagram: &Option<bool>,
    on_change: &Callback<Option<bool>>,
    on_screen: &Callback<Screen>,
) -> Html {
    let timeline = use_timeline();
    let (scenario, is_wrong) = (timeline.to_saved(), timeline.wrong_text.is_some());
    let is_counterexample = timeline.cycle_start.is_some() || !timeline.execution.end().failures().is_empty();
    let is_diagram = is_diagram.unwrap_or(scenario.program.is_some() && is_counterexample);
    let drawing = use_worker((timeline, is_diagram), |_| {
        (!is_wrong).then(|| Request::Export { link: scenario.to_fragment(), is_diagram })
    });
    html! {
        <div class="stack">
            <div class="segments" role="group" aria-label="Figure">
                <Toggle is_pressed={!is_diagram} onclick={click(on_change, Some(false))}>{ "The present state" }</Toggle>
                <Toggle is_pressed={is_diagram} onclick={click(on_change, Some(true))}>{ "Space-time diagram" }</Toggle>
            </div>
            { match drawing.reply.as_deref() {
                Some(Reply::Files(files)) => figure(&scenario, is_diagram, files, on_screen.reform(Screen::Refuse)),
                Some(Reply::Failed(message)) => html! { <Alert text={message.clone()} /> },
                _ if is_wrong => html! { <p class="note">{ "There is no figure while the program has mistakes." }</p> },
                _ => html! { <p class="note">{ "Drawing…" }</p> },
            } }
            <div class="row">
                <DownloadScenario scenario={scenario.clone()} />
                if let Some(program) = &scenario.program {
                    <Button label="Download the program" onclick={save(file_name(&scenario.title, ".py"), &program.source)} />
                }
                if let Some(Reply::Files(Files { promela: Some(model), .. })) = drawing.reply.as_deref() {
                    <Button label="Download a model for SPIN" onclick={save(file_name(&scenario.title, ".pml"), model)} />
                }
            </div>
        </div>
    }
}

fn save(name: String, text: &str) -> Callback<MouseEvent> {
    let text = text.to_owned();
    Callback::from(move |_| js::download(&name, &text))
}

fn figure(scenario: &Scenario, is_diagram: bool, files: &Files, on_error: Callback<String>) -> Html {
    let figure = file_name(&scenario.title, if is_diagram { "-diagram" } else { "-state" });
    let (png, svg) = (format!("{figure}.png"), files.svg.clone());
    let save_png = move |_| js::download_png(&png, &svg, js::listener(on_error.clone()));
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
        </div>
    }
}
