//! The playground's page: `components` draw the model, and `browser` turns the outside into its actions.

mod browser;
mod components;

fn main() {
    // Yew would replace a hook that is set in any other way.
    yew::set_custom_panic_hook(Box::new(|panic| browser::js::report_panic(&panic.to_string())));
    yew::Renderer::<components::App>::with_root(browser::js::element("app")).render();
}
