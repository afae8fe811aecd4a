//! Making a figure, and writing it.

use super::legend::Legend;
use super::sheet::Figure;
use super::{diagram, state, svg, tikz};
use crate::engine::description::Described;
use crate::engine::{Execution, Frame};
use crate::error::InputError;
use crate::scenario::Scenario;

impl Figure {
    /// The registers, the wiring and the processes at the scenario's cursor.
    pub fn state(scenario: &Scenario) -> Result<Self, InputError> {
        let execution = Execution::replay_any_with_lap(scenario)?;
        Ok(state::draw(
            &Legend::of(scenario),
            &execution.frame(scenario.cursor.unwrap_or(scenario.schedule.len())),
        ))
    }

    /// A space-time diagram of the schedule and one lap of the cycle, with long waits folded.
    pub fn diagram(scenario: &Scenario) -> Result<Self, InputError> {
        Ok(diagram::draw(&Legend::of(scenario), &Execution::replay_any_with_lap(scenario)?))
    }

    /// As [`state`](Self::state), for any algorithm, and with no title or captions.
    pub fn of_frame<M: Described>(frame: &Frame<M>) -> Self {
        state::draw(&Legend::default(), frame)
    }

    /// As [`diagram`](Self::diagram), for any algorithm, and with no title or captions.
    pub fn of_execution<M: Described>(execution: &Execution<M>) -> Self {
        diagram::draw(&Legend::default(), execution)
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
