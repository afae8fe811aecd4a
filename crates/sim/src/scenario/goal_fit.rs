//! Which goals make sense in a scenario.

use desanon_core::Machine;

use super::definition::Scenario;
use super::goal::Goal;
use crate::engine::Property;
use crate::error::InputError;
use crate::spelling::Spelled;

impl Goal {
    /// Why it makes no sense in `scenario`, if it does not.
    pub fn fits(self, scenario: &Scenario) -> Result<(), InputError> {
        let (n, start, program) = (scenario.config.n(), scenario.start_any(), scenario.program.as_ref());
        let repeats = start.processes()[0].repeats().is_some();
        let name =
            if program.is_some() { "the program" } else { scenario.config.settings().algorithm.name() };
        let lacks = |property: Property| {
            format!("{name} has no property {}: choose one that it has", property.name())
        };
        let fault = match self {
            Self::Critical(Some(id)) | Self::Rank(id, _) | Self::Starve(Some(id)) if id.number() > n => {
                format!("{id} does not exist: use p1 to p{n}")
            }
            Self::Rank(..) | Self::Overwrite | Self::EraseLabel
                if program.is_some_and(|it| !it.is_on_top) =>
            {
                "a program that runs alone has no ranks, claims or labels: choose another goal".to_owned()
            }
            Self::Rank(_, rank) if !(1..=n).contains(&rank) => {
                format!("there is no rank {rank}: use 1 to {n}")
            }
            Self::Starve(_) if !repeats => {
                let fix =
                    if program.is_some() { "repeat it, with `noncritical()`" } else { "turn repeat on" };
                format!("nobody starves in a single round: {fix}")
            }
            Self::Finish if repeats && program.is_none() => {
                "a repeating run never finishes: turn repeat off".to_owned()
            }
            Self::Violate(property) if !start.safety().contains(property) => lacks(property),
            Self::Holds(_) if program.is_none() => {
                "holds is about a program that the student changes: give a program".to_owned()
            }
            Self::Holds(property) if !start.properties().contains(scenario.property_of_program(property)) => {
                lacks(property)
            }
            _ => return Ok(()),
        };
        Err(InputError(fault))
    }
}

impl Scenario {
    /// What reports call this property of its program. On top of an algorithm, `mutual-exclusion` is that algorithm's.
    pub fn property_of_program(&self, property: Property) -> Property {
        let is_on_top = self.program.as_ref().is_some_and(|program| program.is_on_top);
        if is_on_top && property == Property::MutualExclusion { Property::Application } else { property }
    }
}
