//! The playground's page: `components` draw the model, and `browser` turns the outside into its actions.

mod browser;
mod components;

use browser::{js, on_demand};
use desanon_model::address::Address;
use desanon_model::{Action, Open};

fn main() {
    // Yew would replace a hook that is set in any other way.
    yew::set_custom_panic_hook(Box::new(|panic| js::report_panic(&panic.to_string())));
    let render = || _ = yew::Renderer::<components::App>::with_root(js::element("app")).render();
    let fragment = Address::of(&js::address()).fragment.to_owned();
    if Action::Open(Open::Address(fragment)).needs_the_rest() {
        on_demand::load(move |result| result.map_or_else(|cause| js::report_missing(&cause), |()| render()));
    } else {
        render();
    }
}
