//! Takes a scenario's steps.

use super::definition::Scenario;
use crate::engine::Execution;
use crate::error::InputError;

impl Execution {
    /// Takes exactly the steps of the scenario's `schedule`.
    pub fn replay(scenario: &Scenario) -> Result<Self, InputError> {
        let mut execution = Self::new(scenario.start());
        execution.extend("schedule", &scenario.schedule)?;
        Ok(execution)
    }

    /// Takes the steps of `schedule`, and then one lap of `cycle`.
    pub fn replay_with_lap(scenario: &Scenario) -> Result<Self, InputError> {
        let mut execution = Self::replay(scenario)?;
        execution.extend("cycle", &scenario.cycle)?;
        Ok(execution)
    }
}
