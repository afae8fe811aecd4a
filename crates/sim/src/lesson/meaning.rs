//! When a goal is met, and how to say it.

use desanon_core::{Access, Id, Machine};

use crate::engine::{Step, System};
use crate::scenario::Goal;
use crate::spelling::Spelled;

impl Goal {
    /// Whether `step`, which led to `system`, meets it. Never, for a goal that is about the future.
    pub fn is_met_by<M: Machine>(self, step: &Step, system: &System<M>) -> bool {
        let process = system.process(step.process);
        match self {
            Self::Finish => system.is_finished(),
            Self::Overwrite => step.overwrites_claim().is_some(),
            Self::EraseLabel => step.erases_label(),
            Self::Critical(who) => {
                who.is_none_or(|id| id == step.process)
                    && matches!(process.access(), Some(Access::Critical(_)))
            }
            Self::Rank(id, rank) => id == step.process && process.rank() == Some(rank),
            Self::Violate(property) => system.violations(Some(step)).contains(property),
            Self::Hang | Self::Livelock | Self::Starve(_) | Self::Holds(_) => false,
        }
    }

    /// What it asks for, to follow "the goal is that".
    pub fn describe(self) -> String {
        let name = |who: Option<Id>| who.map_or("some process".to_owned(), |id| id.to_string());
        match self {
            Self::Finish => "every process finishes".to_owned(),
            Self::Overwrite => "a write lands on another process's claim".to_owned(),
            Self::EraseLabel => "a write of the lock erases a label".to_owned(),
            Self::Critical(who) => format!("{} enters a critical section", name(who)),
            Self::Rank(id, rank) => format!("{id} gets rank {rank}"),
            Self::Violate(property) => format!("{} fails", property.name()),
            Self::Holds(property) => format!("{} holds under every schedule", property.name()),
            Self::Hang => "the run hangs: no schedule can finish it".to_owned(),
            Self::Livelock => {
                "a state recurs, with everyone moving or done and nobody getting anywhere".to_owned()
            }
            Self::Starve(who) => {
                format!("a state recurs, with everyone moving and {} never entering", name(who))
            }
        }
    }

    /// What a run that does not meet it is still missing.
    pub(super) fn describe_missing<M: Machine>(self, end: &System<M>) -> String {
        let repeats = end.processes().iter().any(|process| process.repeats().is_some());
        match self {
            Self::Finish => {
                let running: Vec<String> = end.running().map(|id| id.to_string()).collect();
                let verb = if running.len() == 1 { "is" } else { "are" };
                format!("the run has not finished: {} {verb} not done", running.join(" and "))
            }
            Self::Overwrite => "no write lands on another process's claim".to_owned(),
            Self::EraseLabel => "the mutex erases no label".to_owned(),
            Self::Critical(None) => "no process enters a critical section".to_owned(),
            Self::Critical(Some(id)) => format!("{id} does not enter a critical section"),
            Self::Rank(id, rank) => match end.process(id).rank() {
                Some(other) => format!("{id} has rank {other}, not {rank}"),
                None => format!("{id} has no rank yet, and should get rank {rank}"),
            },
            Self::Violate(property) => format!("{} holds at every step, and should fail", property.name()),
            Self::Holds(property) => format!("no schedule can show that {} holds", property.name()),
            Self::Hang if end.is_finished() => "the run finishes, and should hang".to_owned(),
            Self::Hang if repeats => "the run has not hung: a process can still enter".to_owned(),
            Self::Hang => "the run has not hung: it can still finish".to_owned(),
            Self::Livelock | Self::Starve(_) => {
                self.describe().replacen("a state recurs,", "no state recurs", 1)
            }
        }
    }
}
