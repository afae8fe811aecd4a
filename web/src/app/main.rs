//! The playground's page.

mod app;
mod browser;
mod console;
mod content;
mod dialogs;
mod header;
mod lesson;
mod model;
mod panels;
mod plots;
mod settings;
mod stage;
mod widgets;

fn main() {
    std::panic::set_hook(Box::new(|panic| browser::js::report_panic(&panic.to_string())));
    yew::Renderer::<app::App>::with_root(browser::js::element("app")).render();
}
