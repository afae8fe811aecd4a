//! How an attempt stands that is not solved: lost, at some stage, or with a useful move to make.

use desanon_model::Edit;
use desanon_model::lesson::{Guidance, Loss, NextMove, Stage};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::widgets::{Button, Who, click};

/// `guidance` is `None` while the search goes on.
#[autoprops]
#[component]
pub fn GuidanceView(
    guidance: &Option<Guidance>,
    stage: &Option<Stage>,
    shows_next_move: bool,
    is_by_chance: bool,
    on_edit: &Callback<Edit>,
) -> Html {
    html! {
        if let Some(Guidance::Lost(loss)) = guidance {
            { lost(loss, on_edit) }
        } else if is_by_chance {
            <p class="callout">{ "Chance is choosing. Step to take over." }</p>
        } else if stage.is_some() || shows_next_move {
            <div class="callout stack">
                if let Some(stage) = stage { { current_stage(stage, on_edit) } }
                if shows_next_move { <p class="next-move">{ next_move(guidance.as_ref()) }</p> }
            </div>
        }
    }
}

fn lost(Loss { reason, last_chance }: &Loss, on_edit: &Callback<Edit>) -> Html {
    html! {
        <div class="callout bad lost stack">
            <p><strong>{ "This attempt can no longer win. " }</strong>{ reason }</p>
            <div class="row">
                <Button class="primary" label="Try again" onclick={click(on_edit, Edit::Reset)} />
                if let Some(step) = last_chance { { back_to(*step, on_edit) } }
            </div>
        </div>
    }
}

fn current_stage(stage: &Stage, on_edit: &Callback<Edit>) -> Html {
    html! {
        <>
            <p class="current-stage"><strong>{ format!("Stage {} of {}. ", stage.number, stage.of) }</strong>{ &stage.text }</p>
            if let Some(step) = stage.strayed_after {
                <div class="row strayed">
                    <p>{ format!("Step {} left this plan. There may be another way.", step + 1) }</p>
                    { back_to(step, on_edit) }
                </div>
            }
        </>
    }
}

fn back_to(step: usize, on_edit: &Callback<Edit>) -> Html {
    html! { <Button label={format!("Back to step {step}")} onclick={click(on_edit, Edit::BackTo(step))} /> }
}

fn next_move(guidance: Option<&Guidance>) -> Html {
    match guidance {
        Some(Guidance::Next(NextMove { process, steps })) => {
            let count = if *steps == 1 { "one step".to_owned() } else { format!("{steps} steps") };
            html! { <>{ "Next useful move: " }<Who id={*process} />{ format!(" takes {count}.") }</> }
        }
        Some(_) => "A quick search finds no useful move from here. Try the hints.".into(),
        None => "Looking for a useful move…".into(),
    }
}
