//! A process's row: its controls, and its names with their wires.

use desanon_core::Id;
use desanon_model::Edit;
use desanon_model::picture::{Light, Name, NextAccess, ProcessRow, Wire};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::roles::role;
use crate::components::widgets::{Icon, IconButton, click, tint};

/// A program's variables can be many and long. If it `lists_variables`, they get a line of their own.
#[autoprops]
#[component]
pub fn Process(
    row: &ProcessRow,
    lists_variables: bool,
    is_pointed_at: bool,
    is_live: bool,
    on_edit: &Callback<Edit>,
) -> Html {
    let variables = if lists_variables { String::new() } else { row.variables.join(" · ") };
    html! {
        <div class={classes!("process", tint(row.id), row.is_critical.then_some("critical"), is_pointed_at.then_some("pointed-at"))}>
            <div class="side">
                <div class="controls">
                    <StepButtons id={row.id} is_idle={is_live || row.is_done} {on_edit} />
                    if row.is_visible { <span class="locals">{ row.role.as_ref().map(role) }{ variables }</span> }
                </div>
                <p class="next">{ if row.is_visible { &row.status } else { "hidden from this view" } }</p>
                if lists_variables { <Variables variables={row.variables.clone()} /> }
            </div>
            <div class="track" aria-hidden="true" translate="no">
                <div class="guides">{ for row.lights.iter().map(guide) }</div>
                if let Some(NextAccess { column, verb }) = row.next_access {
                    <span class={classes!("next-access", verb)} style={format!("--at:{}", 10 * column + 5)}>{ verb }</span>
                } else if !row.names.is_empty() {
                    <Names names={row.names.clone()} just_took={row.just_took} />
                }
            </div>
        </div>
    }
}

#[autoprops]
#[component]
pub fn StepButtons(id: &Id, is_idle: bool, on_edit: &Callback<Edit>) -> Html {
    html! {
        <span class={classes!("steppers", tint(*id))}>
            <button type="button" class="step" aria-disabled={is_idle.then_some("true")}
                onclick={(!is_idle).then(|| click(on_edit, Edit::Step(*id)))}>
                <i class="shape" />{ format!("Step {id}") }
            </button>
            <IconButton label={format!("Run {id} to its next event")} icon={Icon::SKIP} {is_idle}
                onclick={click(on_edit, Edit::RunToEvent(*id))} />
        </span>
    }
}

#[autoprops]
#[component]
fn Variables(variables: &Vec<String>) -> Html {
    const LONGEST: usize = 34;
    let all = variables.join(" · ");
    html! {
        if all.chars().count() <= LONGEST {
            <p class="variables" translate="no">{ all }</p>
        } else {
            <details class="variables" translate="no">
                <summary>{ all }</summary>
                <ul>for variable in variables { <li>{ variable }</li> }</ul>
            </details>
        }
    }
}

/// The line that brings a register down to this row.
fn guide(light: &Option<Light>) -> Html {
    html! { <i class={light.map(|light| classes!("lit", tint(light.by), light.ends_here.then_some("ends")))} /> }
}

/// `just_took` keys the packets, so that they travel again at each step.
#[autoprops]
#[component]
fn Names(names: &Vec<Name>, just_took: &Option<usize>) -> Html {
    // Dots. WebKit would stretch them with the drawing, if they had no length at all.
    let plugs: String = names.iter().map(|name| format!("M{} 0h.001", name.plug)).collect();
    let just_used = names.iter().filter(|name| matches!(name.wire, Wire::JustRead | Wire::JustWritten));
    html! {
        <>
            <div class="tangle">
                <svg class="wires" viewBox={format!("0 0 {} 3", 10 * names.len())} preserveAspectRatio="none">
                    { for names.iter().map(wire) }
                    <path class="plugs" d={plugs} />
                </svg>
                <div>
                    for name in just_used {
                        <i key={format!("{}.{}", just_took.unwrap_or(0), name.own)}
                            class={classes!("packet", (name.wire == Wire::JustWritten).then_some("up"))}
                            style={format!("--plug:{};--at:{}", name.plug, name.position)} />
                    }
                </div>
            </div>
            <div class="names">{ for names.iter().map(label) }</div>
        </>
    }
}

fn wire(Name { plug, position, wire, .. }: &Name) -> Html {
    let class = match wire {
        Wire::Idle => "",
        Wire::JustRead | Wire::JustWritten => "used",
        Wire::Aimed => "aimed",
    };
    html! { <path {class} d={format!("M{plug} 0C{plug} 1 {position} 2 {position} 3")} /> }
}

fn label(name: &Name) -> Html {
    let class = classes!("name", name.common.map(|_| "common"), name.is_used_next.then_some("upcoming"));
    html! {
        <span {class} style={format!("--at:{}", name.position)}>
            if let Some(common) = name.common {
                <span>{ common.to_string() }<small>{ format!("was {}", name.own) }</small></span>
            } else {
                { name.own.to_string() }
            }
        </span>
    }
}
