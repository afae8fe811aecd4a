//! Takes a scenario's steps.

use super::definition::Scenario;
use crate::algorithms::AnyProcess;
use crate::engine::Execution;
use crate::error::InputError;

impl Execution {
    /// Takes exactly the steps of the scenario's `schedule`. It refuses a scenario with a program.
    pub fn replay(scenario: &Scenario) -> Result<Self, InputError> {
        Self::new(scenario.try_start()?).extended("schedule", &scenario.schedule)
    }

    /// Takes the steps of `schedule`, and then one lap of `cycle`.
    pub fn replay_with_lap(scenario: &Scenario) -> Result<Self, InputError> {
        Self::replay(scenario)?.extended("cycle", &scenario.cycle)
    }
}

impl Execution<AnyProcess> {
    /// As [`Execution::replay`], with or without a program.
    pub fn replay_any(scenario: &Scenario) -> Result<Self, InputError> {
        Self::new(scenario.start_any()).extended("schedule", &scenario.schedule)
    }

    /// As [`Execution::replay_with_lap`], with or without a program.
    pub fn replay_any_with_lap(scenario: &Scenario) -> Result<Self, InputError> {
        Self::replay_any(scenario)?.extended("cycle", &scenario.cycle)
    }
}
