//! Making a figure, and writing it.

use super::sheet::Figure;
use super::{diagram, state, svg, tikz};
use crate::engine::Execution;
use crate::error::InputError;
use crate::scenario::Scenario;

impl Figure {
    /// The registers, the wiring and the processes at the scenario's cursor.
    pub fn state(scenario: &Scenario) -> Result<Self, InputError> {
        let execution = Execution::replay_with_lap(scenario)?;
        Ok(state::draw(scenario, &execution.frame(scenario.cursor.unwrap_or(scenario.schedule.len()))))
    }

    /// A space-time diagram of the schedule and one lap of the cycle, with long waits folded.
    pub fn diagram(scenario: &Scenario) -> Result<Self, InputError> {
        Ok(diagram::draw(scenario, &Execution::replay_with_lap(scenario)?))
    }

    /// A whole SVG file.
    pub fn to_svg(&self) -> String {
        svg::write(self)
    }

    /// A `tikzpicture`, which needs the package `tikz` and no library.
    pub fn to_tikz(&self) -> String {
        tikz::write(self)
    }
}
