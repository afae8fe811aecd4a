//! The row of registers, with the writes that are about to land on them.

use desanon_core::Id;
use desanon_model::picture::{PendingWrite, RegisterCell};
use desanon_sim::description::{Face, Look};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::roles::{emblem_class, role};
use crate::components::widgets::{Who, tint};

/// In characters. A longer value gets small type, on several lines.
const LONGEST_LARGE_VALUE: usize = 5;

/// If the algorithm `has_roles`, each register keeps room for one, so that the picture does not jump.
#[autoprops]
#[component]
pub fn Registers(view: &Option<Id>, cells: &Vec<RegisterCell>, has_roles: bool) -> Html {
    let heading =
        view.map_or("Shared registers".to_owned(), |id| format!("What {id} last saw, under its own names"));
    html! {
        <div class="memory">
            <div class={classes!("side", view.is_none().then_some("plain"))}>{ heading }</div>
            <div class="track">
                for cell in cells.iter().cloned() { <Register {cell} {has_roles} /> }
            </div>
        </div>
    }
}

#[autoprops]
#[component]
fn Register(cell: &RegisterCell, has_roles: bool) -> Html {
    let touch =
        cell.touched_by.map(|id| classes!(if cell.was_written { "written" } else { "read" }, tint(id)));
    let face = cell.face.clone().unwrap_or_else(|| Face::new(Look::Data, "?"));
    let is_long = face.text.chars().count() > LONGEST_LARGE_VALUE;
    let look = match face.look {
        _ if cell.face.is_none() => "unknown",
        Look::Empty => "empty",
        Look::Claimed(_) => "claimed",
        Look::Labelled => "labelled",
        _ => "data",
    };
    html! {
        <div class={classes!("slot", cell.role.as_ref().map(|role| emblem_class(role.emblem)))}>
            if let Some(name) = &cell.name {
                <div class="address named" translate="no" title={name.clone()}>{ name_and_index(name) }</div>
            } else {
                <div class="address">
                    <span class="long">{ if cell.own_name.is_some() { "its name " } else { "register " } }</span>
                    { cell.own_name.unwrap_or(cell.physical.number()).to_string() }
                </div>
            }
            if has_roles { <div class="purpose">{ cell.role.as_ref().map(role) }</div> }
            <div class={classes!("register", look, touch)} translate="no" data-register={cell.physical.to_string()}
                data-value={cell.true_value.clone()} data-bit={u8::from(cell.true_bit).to_string()}>
                <span class="tag">{ face.tag }</span>
                <span class={classes!("value", is_long.then_some("long-value"))} title={is_long.then(|| face.text.clone())}>
                    if let Look::Claimed(id) = face.look { <Who {id} /> } else { { face.text } }
                </span>
                <span class="details">
                    <span>{ face.detail }</span>
                    if let Some(bit) = cell.bit {
                        <span class={classes!("bit", bit.then_some("on"))}>{ format!("bit {}", u8::from(bit)) }</span>
                    }
                </span>
                if cell.was_written_late { <span class="late">{ "late write" }</span> }
            </div>
            <div class="pending">{ for cell.pending.iter().map(chip) }</div>
        </div>
    }
}

/// A long name is cut short, but keeps its index.
fn name_and_index(name: &str) -> Html {
    let (variable, index) = name.split_at(name.find('[').unwrap_or(name.len()));
    html! { <><span>{ variable }</span>{ index }</> }
}

fn chip(write: &PendingWrite) -> Html {
    html! {
        <span class={classes!("chip", tint(write.writer), write.is_stale.then_some("stale"))}>
            <i class="shape" />
            <span class="unseen">{ format!("{} ", write.writer) }</span>
            <span class="long">{ "will write " }</span>
            <span class="written-value" translate="no">{ format!("{}{}", write.value, if write.is_stale { " !" } else { "" }) }</span>
        </span>
    }
}
