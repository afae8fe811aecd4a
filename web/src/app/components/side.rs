//! Gives each side panel its share of the model.

use desanon_model::{Model, Motion, Program, Screen};
use desanon_sim::Fate;
use desanon_sim::lesson::Panel;
use yew::prelude::*;

use super::panels::{CheckPanel, CodePanel, Panels, ThreadsPanel};
use super::program::Workbench;
use super::widgets::{Button, Toggle, click};
use crate::browser::store::Actions;

pub fn side(model: &Model, on: &Actions) -> Html {
    let is_live = model.motion == Motion::Live;
    let (check, threads) = if model.timeline().wrong_text.is_some() {
        let note = html! { <p class="note">{ "The program has mistakes. Mend them first, under Code." }</p> };
        (note.clone(), note)
    } else {
        let is_in_front = |panel| model.panel_in_front() == Some(panel);
        let is_stuck = is_live && model.timeline().fate == Fate::Stuck;
        (
            html! {
                <CheckPanel question={model.question.clone()} is_in_front={is_in_front(Panel::Check)}
                    offers_sizes={model.timeline().setup.program.is_none()} on_ask={&on.ask} on_open={&on.open} />
            },
            html! {
                <ThreadsPanel scenario={model.opened().clone()} is_in_front={is_in_front(Panel::Threads)} {is_live} {is_stuck}
                    on_live={&on.live} on_edit={&on.edit} on_screen={&on.screen} />
            },
        )
    };
    html! {
        <Panels tabs={model.panels()} in_front={model.panel_in_front()} code={code(model, on)} has_editor={model.shows_editor()}
            {check} {threads} on_screen={&on.screen} />
    }
}

fn code(model: &Model, on: &Actions) -> Html {
    let (timeline, shows_editor) = (model.timeline(), model.shows_editor());
    html! {
        <>
            if timeline.text().is_some() && model.may_change_program() {
                <div class="segments modes" role="group" aria-label="Mode">
                    <Toggle is_pressed={!shows_editor} onclick={click(&on.screen, Screen::Editor(false))}>{ "Read" }</Toggle>
                    <span class="opens-editor">
                        <Toggle is_pressed={shows_editor} onclick={click(&on.screen, Screen::Editor(true))}>{ "Edit" }</Toggle>
                    </span>
                </div>
            } else if model.offers_twin() {
                <div class="modes">
                    <Button label="Edit this algorithm" onclick={click(&on.program, Program::FromAlgorithm)} />
                </div>
            }
            if shows_editor {
                { workbench_on_demand(model, on) }
            } else {
                <CodePanel />
            }
        </>
    }
}

#[inline(never)]
fn workbench_on_demand(model: &Model, on: &Actions) -> Html {
    html! {
        <Workbench document={model.document().clone()} scenario={model.opened().clone()}
            is_read_only={!model.may_change_program()} offers_checker={model.offers_checker()}
            on_program={&on.program} on_open={&on.open} />
    }
}
