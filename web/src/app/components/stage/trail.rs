//! The stages of a run, as a row of cards.

use desanon_model::picture::{Progress, Stop, Trail};
use desanon_sim::description::{Milestone, Role};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::roles::emblem;

#[autoprops]
#[component]
pub fn TrailView(trail: &Trail) -> Html {
    html! {
        <div class="trail">
            <ol aria-label="Stages">
                for stop in &trail.stops {
                    { match stop {
                        Stop::Milestone(milestone, progress) => card(milestone, *progress, trail.draws_each),
                        Stop::Gap(count) => html! { <li class="gap">{ format!("{count} more") }</li> },
                    } }
                }
            </ol>
            <p>{ &trail.remark }</p>
        </div>
    }
}

fn card(milestone: &Milestone, progress: Progress, draws_each: bool) -> Html {
    let count = |(role, number): &(Role, usize)| {
        html! {
            <span class="tally" title={role.text.clone()} aria-hidden="true">
                <b>{ number }</b>
                for position in 0..if draws_each { *number.max(&1) } else { 1 } {
                    <span class={classes!((position > 0).then_some("further"))}>{ emblem(role.emblem) }</span>
                }
            </span>
        }
    };
    html! {
        <li class={classes!((progress == Progress::Passed).then_some("passed"))}
            aria-current={(progress == Progress::Current).then_some("step")}>
            <small>{ &milestone.name }</small>
            <span class="unseen">{ format!(": {}", milestone.in_words()) }</span>
            { for milestone.counts.iter().map(count) }
        </li>
    }
}
