//! The playground's page: `components` draw the model, and `browser` turns the outside into its actions.

mod browser;
mod components;

use browser::kept::kept_fragment;
use browser::{address, js, on_demand};
use desanon_model::{Action, Open};

fn main() {
    // Yew would replace a hook that is set in any other way.
    yew::set_custom_panic_hook(Box::new(|panic| js::report_panic(&panic.to_string())));
    js::keep_text_true(&js::element("app"));
    let render = || _ = yew::Renderer::<components::App>::with_root(js::element("app")).render();
    let mut fragments = [address::fragment()].into_iter().chain(kept_fragment());
    if fragments.any(|fragment| Action::Open(Open::Address(fragment)).needs_the_rest()) {
        on_demand::load(move |result| result.map_or_else(|cause| js::report_missing(&cause), |()| render()));
    } else {
        render();
    }
}
