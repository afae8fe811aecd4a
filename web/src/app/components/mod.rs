//! What is drawn. Only `App` and `side` see the whole model: every other component takes what it shows, so Yew skips it while
//! that stays equal.

mod app;
mod console;
mod dialogs;
mod first_screen;
mod header;
mod lesson;
mod panels;
mod program;
mod settings;
mod side;
mod stage;
mod widgets;

pub use app::App;
