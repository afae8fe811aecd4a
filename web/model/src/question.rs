//! What the checker is asked. A verdict goes when its question is no longer about the run on show.

use desanon_sim::{AnyProcess, Execution, Scenario};
use serde::{Deserialize, Serialize};

use crate::timeline::Timeline;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Scope {
    FromStart,
    /// From the end of the scenario's schedule.
    FromHere,
    AllPermutations,
}

pub struct Question {
    pub scope: Scope,
    /// The settings and the wiring. From here, it has the steps up to the cursor too.
    pub scenario: Scenario,
    /// The run about which it was asked.
    asked_of: Execution<AnyProcess>,
}

impl Question {
    pub(crate) fn new(timeline: &Timeline, scope: Scope) -> Self {
        let count = if scope == Scope::FromHere { timeline.cursor() } else { 0 };
        let steps = timeline.execution.marks(0).take(count).map(|mark| mark.process).collect();
        Self {
            scope,
            scenario: timeline.setup.with_steps(steps, Vec::new()),
            asked_of: timeline.execution.clone(),
        }
    }

    pub(crate) fn is_about(&self, timeline: &Timeline) -> bool {
        let (asked, shown) = (&self.scenario, &timeline.setup);
        let is_same_system =
            asked.config == shown.config && asked.program == shown.program && timeline.wrong_text.is_none();
        match self.scope {
            _ if !is_same_system => false,
            Scope::AllPermutations => true,
            Scope::FromStart => asked.permutations == shown.permutations,
            Scope::FromHere => {
                self.asked_of.shared_steps(&timeline.execution) >= Some(self.scenario.schedule.len())
            }
        }
    }
}
