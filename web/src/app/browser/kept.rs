//! Keeps the work that a student does in an embed, in the browser's storage.

use desanon_model::address::Address;
use desanon_model::{Model, Options, kept};
use yew::prelude::*;

use super::js;

fn key() -> String {
    kept::key(&Address::of(&js::address()))
}

/// What this embed has kept, as the fragment of a link.
pub fn kept_fragment() -> Option<String> {
    Options::parse(Address::of(&js::address()).query).keeps_work.then(|| js::recall(&key()))?
}

#[hook]
pub fn use_kept_work(model: &Model) {
    let last_key = use_mut_ref(|| None);
    use_effect_with(model.work_to_keep().cloned(), move |work| match work {
        Some(timeline) => {
            js::remember(last_key.borrow_mut().insert(key()), &timeline.to_saved().to_fragment())
        }
        // A host may have changed the address. The work that was done under the old one then stays.
        None => last_key.take().into_iter().filter(|last| *last == key()).for_each(|key| js::forget(&key)),
    });
}
