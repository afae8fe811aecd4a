//! The verdicts that follow the typing.

use desanon_model::{Open, Same, Scope};
use desanon_sim::Scenario;
use desanon_web::messages::{Checked, Reply, Request};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::worker::{use_settled, use_worker};
use crate::components::widgets::{
    Alert, Button, SEARCH_MEBIBYTES, count_of_states, findings_so_far, verdicts,
};

/// Nobody has asked for this search, so it must not keep a laptop busy.
const QUICK_STATES: u64 = 200_000;

/// While the text `is_wrong`, there is nothing to check.
#[autoprops]
#[component]
pub(super) fn QuickCheck(scenario: &Same<Scenario>, is_wrong: bool, on_open: &Callback<Open>) -> Html {
    let link =
        use_memo(scenario.clone(), |scenario| scenario.with_steps(Vec::new(), Vec::new()).to_fragment());
    let settled = use_settled(String::clone(&link)).filter(|_| !is_wrong);
    // The link for which the whole search was last asked for, and how often it has been.
    let asked = use_state(|| (String::new(), 0_u32));
    let attempt = (asked.0 == *link).then_some(asked.1);
    let search = use_worker((settled, attempt), |(link, attempt)| {
        let max_states = attempt.is_none().then_some(QUICK_STATES);
        Some(Request::Check {
            link: link.clone()?,
            scope: Scope::FromStart,
            mebibytes: SEARCH_MEBIBYTES,
            max_states,
        })
    });
    let reply = search.reply.clone();
    let (label, onclick) = if attempt.is_some() && !is_wrong && !reply.as_deref().is_some_and(Reply::is_last)
    {
        ("Stop", Callback::from(move |_| search.stop()))
    } else {
        ("Check every schedule", Callback::from(move |_| asked.set((String::clone(&link), asked.1 + 1))))
    };
    let extent = match reply.as_deref() {
        _ if is_wrong => "Mend the mistakes first.".to_owned(),
        Some(Reply::Checked(checked)) => extent(checked, scenario, attempt.is_some()),
        _ => "Checking…".to_owned(),
    };
    html! {
        <div class="stack quick-check">
            <div class="row"><Button {label} is_idle={is_wrong} {onclick} /><span class="note scope">{ extent }</span></div>
            <div role="status">
                if let Some(Reply::Checked(checked)) = reply.as_deref() {
                    <div class="stack">{ verdicts(checked, on_open) }</div>
                }
            </div>
            { match reply.as_deref() {
                Some(Reply::Progress(progress)) => findings_so_far(progress, on_open),
                Some(Reply::Failed(message)) => html! { <Alert text={message.clone()} /> },
                _ => Html::default(),
            } }
        </div>
    }
}

fn extent(checked: &Checked, scenario: &Scenario, was_asked_for: bool) -> String {
    let (states, n) = (count_of_states(checked.progress.states), scenario.config.n());
    let wiring = if scenario.is_wired() { " and this wiring only" } else { "" };
    let ending = if checked.is_complete {
        "The search is complete"
    } else if checked.is_out_of_memory {
        "It ran out of memory"
    } else if was_asked_for {
        "It was stopped early"
    } else {
        "The quick check stops here"
    };
    let advice = if scenario.is_wired() { " Under Check, you can try every wiring." } else { "" };
    format!("{states}, for n = {n}{wiring}. {ending}.{advice}")
}
