//! Everything that a file or a link says.

use std::collections::BTreeMap;

use desanon_core::{Config, Id, Process, Settings};

use super::caption::Caption;
use super::lesson::{Lesson, Setting};
use crate::algorithms::has_mutex;
use crate::engine::description::Described;
use crate::engine::{Permutations, Policy, System};
use crate::spelling::Spelled;

/// Settings, wiring and steps, and how to show them. Whatever [`Scenario::parse`] returns can be replayed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scenario {
    /// The algorithm and the sizes.
    pub config: Config,
    /// The wiring, for those sizes.
    pub permutations: Permutations,
    /// Who takes each step.
    pub schedule: Vec<Id>,
    /// Steps that repeat after the schedule.
    pub cycle: Vec<Id>,
    /// After how many steps to show it; `None` is the end of the schedule.
    pub cursor: Option<usize>,
    /// Through whose eyes to show it; `None` is everyone's.
    pub view: Option<Id>,
    /// A heading, as plain text.
    pub title: String,
    /// How to go on after the schedule.
    pub scheduler: Policy,
    /// The scheduler's seed.
    pub seed: u64,
    /// Remarks on steps of the schedule.
    pub captions: Vec<Caption>,
    /// The exercise that goes with it.
    pub lesson: Option<Lesson>,
}

impl Scenario {
    /// No steps, and no title.
    pub fn new(config: Config, permutations: Permutations) -> Self {
        Self {
            config,
            permutations,
            schedule: Vec::new(),
            cycle: Vec::new(),
            cursor: None,
            view: None,
            title: String::new(),
            scheduler: Policy::Random,
            seed: 0,
            captions: Vec::new(),
            lesson: None,
        }
    }

    /// The same settings and wiring with other steps, and nothing that was said about the old ones.
    pub fn with_steps(&self, schedule: Vec<Id>, cycle: Vec<Id>) -> Self {
        let bare = Self::new(self.config, self.permutations.clone());
        Self { schedule, cycle, scheduler: self.scheduler, seed: self.seed, ..bare }
    }

    /// The initial state.
    pub fn start(&self) -> System {
        System::start(self.config, &self.permutations)
    }

    /// The texts of its captions, by step.
    pub fn captions_by_step(&self) -> BTreeMap<usize, Vec<&str>> {
        let mut steps = BTreeMap::<usize, Vec<&str>>::new();
        for caption in &self.captions {
            steps.entry(caption.step).or_default().push(&caption.text);
        }
        steps
    }

    /// Its settings and sizes: `basic over rw, n = 2, m = 3`.
    pub fn summary(&self) -> String {
        Process::new(self.config, Id::from_index(0)).about().summary(self.config.n(), self.config.m())
    }
}

impl Setting {
    /// Whether it plays a part under these settings.
    pub fn applies_to(self, settings: Settings) -> bool {
        self != Self::Mutex || has_mutex(settings.algorithm)
    }

    /// Its value in `scenario`, as a typed link would give it.
    pub fn value(self, scenario: &Scenario) -> String {
        let settings = scenario.config.settings();
        match self {
            Self::Algorithm => settings.algorithm.name().to_owned(),
            Self::Mutex => settings.mutex.name().to_owned(),
            Self::Application => settings.application.name().to_owned(),
            Self::Repeat => settings.repeat.to_string(),
            Self::Unlabelled => settings.unlabelled.to_string(),
            Self::N => scenario.config.n().to_string(),
            Self::M => scenario.config.m().to_string(),
            Self::Permutations => scenario.permutations.to_string(),
        }
    }
}
