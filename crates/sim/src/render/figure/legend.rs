//! What a scenario adds to the figure of its run.

use std::collections::BTreeMap;

use crate::scenario::Scenario;

#[derive(Default)]
pub(super) struct Legend<'a> {
    pub title: &'a str,
    /// The step after which the rest repeats.
    pub cycle_start: Option<usize>,
    captions: BTreeMap<usize, Vec<&'a str>>,
}

impl<'a> Legend<'a> {
    pub fn of(scenario: &'a Scenario) -> Self {
        Self {
            title: &scenario.title,
            cycle_start: (!scenario.cycle.is_empty()).then_some(scenario.schedule.len()),
            captions: scenario.captions_by_step(),
        }
    }

    pub fn captions_on(&self, step: usize) -> impl Iterator<Item = &'a str> {
        self.captions.get(&step).into_iter().flatten().copied()
    }
}
