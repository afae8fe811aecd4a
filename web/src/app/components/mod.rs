//! What is drawn. Only `App` and `side` see the whole model: every other component takes what it shows, so Yew skips it while
//! that stays equal.

mod app;
mod console;
mod dialogs;
mod header;
mod lesson_card;
mod panels;
mod program;
mod schedule_card;
mod settings;
mod side;
mod stage;
mod widgets;

pub use app::App;
