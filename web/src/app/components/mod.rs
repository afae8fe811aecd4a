//! What is drawn. Only `App` sees the whole model: every other component takes what it shows, so Yew skips it while
//! that stays equal.

mod app;
mod console;
mod dialogs;
mod header;
mod lesson;
mod panels;
mod settings;
mod stage;
mod widgets;

pub use app::App;
