//! How things stand: what was won, why the run has hung, and the properties.

use desanon_model::picture::{Outcome, PropertyState, Standing};
use desanon_sim::Spelled;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::widgets::Who;

const MAPS: &str = "For each process, common name → its own name";

fn class_of(standing: Standing) -> Option<&'static str> {
    match standing {
        Standing::Good => Some("good"),
        Standing::Bad => Some("bad"),
        Standing::Open => None,
    }
}

/// Many maps would push out the picture, which shows them too. Then it `folds_maps`.
#[autoprops]
#[component]
pub fn OutcomeView(outcome: &Outcome, folds_maps: bool) -> Html {
    let maps = html! {
        <ul class="maps" translate="no">
            for (id, map) in &outcome.maps {
                <li><Who id={*id} />{ format!(" {map}") }</li>
            }
        </ul>
    };
    html! {
        <div class={classes!("callout", "outcome", class_of(outcome.standing))}>
            if !outcome.heading.is_empty() { <strong>{ outcome.heading }</strong> }
            { &outcome.text }
            if !outcome.maps.is_empty() {
                if folds_maps {
                    <details>
                        <summary>{ MAPS }</summary>
                        <div class="folded" role="group" aria-label="Maps" tabindex="0">{ maps }</div>
                    </details>
                } else {
                    <span>{ format!(" {MAPS}:") }{ maps }</span>
                }
            }
        </div>
    }
}

#[autoprops]
#[component]
pub fn PropertyList(states: &Vec<PropertyState>) -> Html {
    html! {
        <ul class="properties">
            <li class="label">{ "So far in this run:" }</li>
            { for states.iter().map(property) }
        </ul>
    }
}

fn property(state: &PropertyState) -> Html {
    let name = state.property.name();
    html! {
        <li class={classes!(class_of(state.standing))} title={state.meaning}>
            if state.standing == Standing::Good {
                { format!("✓ {name}") }
            } else if state.standing == Standing::Open {
                { format!("○ {name}") }<span class="unseen">{ " open" }</span>
            } else if let Some(step) = state.failed_at {
                { format!("✗ {name}") }<span>{ format!(" fails at step {step}") }</span>
            } else {
                { format!("✗ {name}") }<span>{ " fails" }</span>
            }
        </li>
    }
}
