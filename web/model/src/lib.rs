//! The state of the playground's page, every change to it, and what there is to draw. It knows no browser.
//!
//! [`Model::apply`] takes an [`Action`], and gives the next state. Only the page uses this crate, so none of it is stable.
#![allow(missing_docs, reason = "what needs a word has one")]

mod action;
pub mod address;
mod batch;
mod caption_stops;
mod class;
pub mod content;
mod dials;
mod embed_form;
pub mod examples;
mod fit;
mod history;
mod host;
pub mod kept;
mod keys;
pub mod lesson;
mod lesson_form;
mod options;
mod patience;
pub mod picture;
mod preferences;
pub mod program;
mod question;
pub mod recent;
mod reduce;
mod same;
mod screen;
mod state;
mod timeline;
mod title;
mod wrong_text;

pub use action::{Action, Edit, Live, Open, Program, Screen, Setup, Time};
pub use batch::{Batch, RaceEnding, RaceResult};
pub use class::{Class, DroppedFile, Marked, MarkedStudent};
pub use dials::{Dials, RaceOrder};
pub use embed_form::{EmbedCode, EmbedForm};
pub use keys::{Focus, KeyPress};
pub use lesson_form::LessonForm;
pub use options::{Options, Part, Theme};
pub use preferences::Preferences;
pub use question::{Question, Scope};
pub use same::Same;
pub use screen::{Dialog, Notice, Speed, Tone};
pub use state::{Model, Motion};
pub use timeline::Timeline;
pub use wrong_text::{Remark, WrongText};
