//! How a run stands after its last step.

use desanon_sim::{AnyProcess, Fate, System, Target};

/// For the proof that a run has hung: about a second.
pub const EFFORT: usize = 2_000_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    Finished,
    Hung,
    Unfinished,
}

impl Ending {
    pub fn of(system: &System<AnyProcess>) -> Self {
        if system.is_finished() {
            Self::Finished
        } else if Fate::of(system, Target::End, EFFORT).is_hung() {
            Self::Hung
        } else {
            Self::Unfinished
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Finished => "finished",
            Self::Hung => "hung",
            Self::Unfinished => "unfinished",
        }
    }
}
