//! What only a program needs, and the marking. The page loads this on demand.

mod editor;
mod exercise_card;
mod exercise_form;
mod marking;
mod quick_check;
mod workbench;

pub use exercise_card::ExerciseCard;
pub use exercise_form::{ExerciseFields, SampleVerdict};
pub use marking::MarkingView;
pub use workbench::Workbench;
