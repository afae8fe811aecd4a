//! What one lap of a cycle proves.

use desanon_core::{Access, Id, Machine};

use super::system::System;

/// One lap of a cycle, as replayed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lap {
    /// It ends in the state where it began, so it can repeat for ever.
    pub closes: bool,
    /// Every process that is not done takes a step in it, or stays in its noncritical section.
    pub fair: bool,
    /// The processes that are not done, and never pass through the repeated critical section in it, other than by choice.
    pub starved: Vec<Id>,
    /// The processes that stay out by choice: they stand before `noncritical()`, and take no step.
    pub resting: Vec<Id>,
}

impl Lap {
    /// Replays `cycle` from `start`. `None` if it is empty, or has a step that cannot be taken.
    pub fn of<M: Machine>(start: &System<M>, cycle: &[Id]) -> Option<Self> {
        cycle.first()?;
        let mut system = start.clone();
        let rests = |id: &Id| start.process(*id).access() == Some(Access::Noncritical) && !cycle.contains(id);
        let (resting, mut starved): (Vec<Id>, Vec<Id>) = start.running().partition(rests);
        let fair = starved.iter().all(|id| cycle.contains(id));
        for id in cycle {
            let step = system.step(*id)?;
            if system.process(*id).repeats().map(Access::Critical) == Some(step.access) {
                starved.retain(|other| other != id);
            }
        }
        Some(Self { closes: system == *start, fair, starved, resting })
    }

    /// Whether it describes a fair execution that never ends.
    pub fn is_endless(&self) -> bool {
        self.closes && self.fair
    }
}
