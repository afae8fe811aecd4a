//! What the checker has found.

use desanon_model::Open;
use desanon_sim::{Property, Spelled};
use desanon_web::messages::{Checked, ClassCount, Progress, Verdict};
use yew::prelude::*;

use super::buttons::{Button, click};
use super::text::{grouped, with_code};

/// What a search in the page may hold.
pub const SEARCH_MEBIBYTES: usize = 512;

/// Of a search that goes on.
pub fn findings_so_far(progress: &Progress, on_open: &Callback<Open>) -> Html {
    let classes = match progress.classes {
        Some(ClassCount { done, total: Some(total) }) => format!(", {done} of {total} wirings"),
        Some(ClassCount { done, total: None }) => format!(", {done} wirings"),
        None => String::new(),
    };
    html! {
        <div class="stack">
            <p class="count">{ format!("{} states{classes}…", grouped(progress.states)) }</p>
            <ul class="verdicts">{ failures(&progress.failures, on_open) }</ul>
        </div>
    }
}

/// Of a search that has ended. The failures come first.
pub fn verdicts(checked: &Checked, on_open: &Callback<Open>) -> Html {
    let is_fault =
        |verdict: &Verdict| verdict.property == Property::Assertion.name() && verdict.failure.is_some();
    let has_fault = checked.verdicts.iter().any(is_fault);
    html! {
        <>
            <ul class="verdicts">
                { failures(&checked.verdicts, on_open) }
                for verdict in checked.verdicts.iter().filter(|verdict| verdict.failure.is_none()) {
                    if checked.is_complete {
                        <li class={classes!((!has_fault).then_some("good"))}>{ format!("✓ {} holds", verdict.property) }</li>
                    } else {
                        <li>{ format!("? {} is inconclusive", verdict.property) }</li>
                    }
                }
            </ul>
            if has_fault {
                <p class="note">{ "A process stops at a fault, so mend that before you trust what holds." }</p>
            }
            for warning in &checked.warnings { <p class="callout warn">{ with_code(warning) }</p> }
        </>
    }
}

fn failures(verdicts: &[Verdict], on_open: &Callback<Open>) -> Html {
    html! {
        for verdict in verdicts {
            if let Some(failure) = &verdict.failure {
                <li class="callout bad">
                    <div><strong>{ format!("✗ {} fails", verdict.property) }</strong><p>{ with_code(&failure.description) }</p></div>
                    <Button label="Watch the counterexample" onclick={click(on_open, Open::Watch(failure.link.clone()))} />
                </li>
            }
        }
    }
}
