//! Takes the run on show apart into what each piece of the stage draws.

use desanon_core::Id;
use desanon_model::picture::{
    Introduction, Outcome, ProcessRow, PropertyState, RegisterCell, Trail, register_table,
};
use desanon_model::{Edit, Same, Screen, Setup, Speed, Timeline};
use desanon_sim::description::About;
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::outcome::{OutcomeView, PropertyList};
use super::processes::Process;
use super::registers::Registers;
use super::tables::Tables;
use super::trail::TrailView;
use crate::components::widgets::{Alert, Toggle, Who, click};

#[autoprops]
#[component]
pub fn Stage(
    timeline: &Same<Timeline>,
    is_embed: bool,
    is_live: bool,
    speed: &Speed,
    shows_tables: bool,
    shows_properties: bool,
    pointed_at: &Option<Id>,
    on_edit: &Callback<Edit>,
    on_setup: &Callback<Setup>,
    on_screen: &Callback<Screen>,
) -> Html {
    let (n, m, view, processes) =
        (timeline.n(), timeline.m(), timeline.setup.view, ProcessRow::all(timeline));
    let introduction = use_memo(timeline.setup.clone(), |_| Introduction::of(timeline, is_embed));
    let (trail, cells) = (Trail::of(&timeline.overview()), RegisterCell::all(timeline));
    let (has_roles, has_program) = (trail.is_some(), timeline.setup.program.is_some());
    let is_old = timeline.wrong_text.is_some();
    let class = classes!(
        "board",
        (n > 3).then_some("many"),
        timeline.system().is_finished().then_some("finished"),
        (m > 8).then_some("narrow"),
        has_program.then_some("of-program"),
        (!timeline.setup.is_wired()).then_some("ordinary"),
    );
    html! {
        <div class={classes!("stage", is_old.then_some("old"))}>
            if is_old {
                <p class="callout warn old-mark">{ "This picture is old: it shows the last text that had no mistakes." }</p>
            }
            if let Some(Introduction { title, text }) = &*introduction {
                <div class={classes!("lede", timeline.setup.title.is_empty().then_some("general"))}>
                    <h2>{ title }</h2>
                    if !text.is_empty() { <p>{ text }</p> }
                </div>
            }
            <Toolbar {n} {view} about={timeline.system().about()} {shows_tables} {on_setup} {on_screen} />
            if let Some(trail) = trail { <TrailView {trail} /> }
            <div class="picture" role="group" aria-label="Registers and processes" tabindex="0">
                if shows_tables {
                    <Tables registers={register_table(timeline)} {processes} {is_live} {on_edit} />
                } else {
                    <div {class} style={format!("--m:{m};--n:{n};--beat:{}ms", speed.frame_ms().clamp(120, 520))}>
                        <Registers {view} {cells} {has_roles} />
                        for row in processes {
                            <Process is_pointed_at={*pointed_at == Some(row.id)} {row} lists_variables={has_program} {is_live} {on_edit} />
                        }
                    </div>
                }
            </div>
            <div role="status">
                if let Some(outcome) = Outcome::of(timeline) {
                    <OutcomeView {outcome} folds_maps={n * m > 20} />
                }
            </div>
            if shows_properties {
                <PropertyList states={PropertyState::all(timeline)} />
            }
        </div>
    }
}

/// In place of the stage, for a program that has been wrong since it was opened.
#[autoprops]
#[component]
pub fn NoPicture(first_mistake: &String) -> Html {
    html! {
        <div class="stage">
            <Alert text={format!("This program has mistakes, so there is no picture yet. {first_mistake}")} />
        </div>
    }
}

#[autoprops]
#[component]
fn Toolbar(
    n: usize,
    view: &Option<Id>,
    about: &About,
    shows_tables: bool,
    on_setup: &Callback<Setup>,
    on_screen: &Callback<Screen>,
) -> Html {
    html! {
        <div class="toolbar">
            <div class="segments viewers" role="group" aria-label="Seen by">
                <span class="label">{ "Seen by" }</span>
                <Toggle is_pressed={view.is_none()} onclick={click(on_setup, Setup::View(None))}>{ "everyone" }</Toggle>
                for id in Id::all(n) {
                    <Toggle is_pressed={*view == Some(id)} onclick={click(on_setup, Setup::View(Some(id)))}>
                        <Who {id} />
                    </Toggle>
                }
            </div>
            <span class={classes!("source", about.our_part.map(|_| "ours"))}>{ &about.credit }</span>
            <div class="segments as-table">
                <Toggle is_pressed={shows_tables} onclick={click(on_screen, Screen::Table(!shows_tables))}>
                    { "As a table" }
                </Toggle>
            </div>
        </div>
    }
}
