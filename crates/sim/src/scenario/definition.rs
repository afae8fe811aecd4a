//! Everything that a file or a link says.

use std::collections::BTreeMap;

use desanon_core::{Config, Id, Process, Settings};

use super::caption::Caption;
use super::lesson::{Lesson, Setting};
use crate::algorithms::{AnyProcess, ProgramSetup, has_mutex};
use crate::engine::description::Described;
use crate::engine::{Permutations, Policy, System};
use crate::error::InputError;
use crate::spelling::Spelled;

/// Settings, wiring and steps, and how to show them. Whatever [`Scenario::parse`] returns can be replayed, by
/// [`Execution::replay_any`](crate::Execution::replay_any) if it has a program.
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
    /// A user's program, which runs in place of the algorithm, or on top of it.
    pub program: Option<ProgramSetup>,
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
            program: None,
        }
    }

    /// The same settings and wiring with other steps, and nothing that was said about the old ones.
    pub fn with_steps(&self, schedule: Vec<Id>, cycle: Vec<Id>) -> Self {
        let bare = Self::new(self.config, self.permutations.clone());
        Self {
            schedule,
            cycle,
            scheduler: self.scheduler,
            seed: self.seed,
            program: self.program.clone(),
            ..bare
        }
    }

    /// The initial state of a built-in algorithm.
    ///
    /// # Panics
    /// If the scenario has a program. For one that comes from outside, use [`try_start`](Self::try_start) or
    /// [`start_any`](Self::start_any).
    pub fn start(&self) -> System {
        self.try_start().unwrap_or_else(|error| panic!("{error}"))
    }

    /// The same, or an error if the scenario has a program.
    pub fn try_start(&self) -> Result<System, InputError> {
        if self.program.is_some() {
            return Err(InputError::new(
                "this scenario has a program, and only a built-in algorithm can be used here",
            ));
        }
        Ok(System::start(self.config, &self.permutations))
    }

    /// The initial state, with or without a program.
    pub fn start_any(&self) -> System<AnyProcess> {
        self.start_any_with(&self.permutations)
    }

    /// The same under other permutations, which are for the same sizes.
    pub fn start_any_with(&self, permutations: &Permutations) -> System<AnyProcess> {
        System::start_any(self.config, permutations, self.program.as_ref())
    }

    /// Whether its permutations play a part.
    pub fn is_wired(&self) -> bool {
        self.program.as_ref().is_none_or(ProgramSetup::is_wired)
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
        let mut about = Process::new(self.config, Id::from_index(0)).about();
        about.name = self.program.as_ref().map_or(about.name, |program| program.name(self.config));
        about.summary(self.config.n(), self.config.m())
    }
}

impl Setting {
    /// Whether it plays a part under these settings.
    pub fn applies_to(self, settings: Settings) -> bool {
        self != Self::Mutex || has_mutex(settings.algorithm)
    }

    /// Whether it plays a part in `scenario`, which may have a program.
    pub fn applies_in(self, scenario: &Scenario) -> bool {
        let settings = scenario.config.settings();
        let Some(setup) = &scenario.program else { return self.applies_to(settings) };
        match self {
            Self::Algorithm => !setup.program.code().traits().is_anonymous,
            Self::Mutex => setup.is_on_top && self.applies_to(settings),
            Self::Unlabelled => setup.is_on_top && ProgramSetup::needs_labels(settings.algorithm),
            Self::Application | Self::Repeat => false,
            Self::N => true,
            Self::M | Self::Permutations => setup.is_wired(),
        }
    }

    /// Its value in `scenario`, as a typed link would give it. Under a program that runs alone, the algorithm is `none`.
    pub fn value(self, scenario: &Scenario) -> String {
        let (settings, program) = (scenario.config.settings(), scenario.program.as_ref());
        match self {
            Self::Algorithm if program.is_some_and(|it| !it.is_on_top) => {
                ProgramSetup::NO_ALGORITHM.to_owned()
            }
            Self::Unlabelled if program.is_some_and(|it| it.is_unlabelled) => true.to_string(),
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
