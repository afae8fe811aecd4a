//! Asks a worker how the attempt at a lesson stands, unless its last answer still applies.

use desanon_model::Model;
use desanon_model::lesson::{Advice, Guidance, Prospect};
use desanon_web::messages::{Reply, Request};
use yew::prelude::*;

use super::worker::use_worker;

/// `None` while nothing is known.
#[hook]
pub fn use_guidance(model: &Model) -> Option<Guidance> {
    let (timeline, advice) = (model.timeline(), use_mut_ref(|| None::<Advice>));
    let guidance = || advice.borrow().as_ref()?.at(timeline);
    let known = guidance();
    let question = (known.is_none() && model.wants_advice()).then(|| timeline.clone());
    let search = use_worker(question, |question| {
        Some(Request::Advise(question.as_ref()?.to_scenario().to_fragment()))
    });
    let prospect = match search.reply.as_deref() {
        Some(Reply::Advised(prospect)) => prospect.clone(),
        // The lesson works without advice.
        Some(_) => Prospect::WonOrUnknown,
        None => return known,
    };
    advice.replace(Some(Advice::new(timeline, prospect)));
    guidance()
}
