//! What to run: settings, wiring, steps, and a lesson's data. It does not know how they are spelled or drawn.

mod caption;
mod definition;
mod exercise;
mod goal;
mod goal_fit;
mod lesson;
mod replay;
mod validate;

pub use caption::Caption;
pub use definition::Scenario;
pub use goal::Goal;
pub use lesson::{Lesson, Panel, Setting};
pub use validate::MAX_TEXT;
pub(crate) use validate::too_many_steps;
