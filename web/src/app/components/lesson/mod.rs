//! A lesson beside the picture.

mod card;
mod guidance;
mod hand_in;
mod schedule_card;

pub use card::{Attempt, Card};
pub use schedule_card::ScheduleCard;
