//! Everything that a file or a link says.

use std::collections::BTreeMap;

use desanon_core::{Application, Config, Id};

use crate::execution::refusal;
use crate::lesson::Lesson;
use crate::{Draft, InputError, Permutations, Policy, Spelled, System, json, link};

/// The most steps in a schedule, and in a cycle.
pub const MAX_STEPS: usize = 1_000_000;
/// The most characters in a title, a caption or any other text.
pub const MAX_TEXT: usize = 10_000;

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

/// A remark, shown after a step.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Caption {
    /// The number of the step; 0 is the initial state.
    pub step: usize,
    /// Plain text.
    pub text: String,
}

impl Caption {
    /// `text`, after `step`.
    pub fn new(step: usize, text: impl Into<String>) -> Self {
        Self { step, text: text.into() }
    }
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

    /// Reads a link or the text of a scenario file.
    pub fn parse(text: &str) -> Result<Self, InputError> {
        Draft::parse(text)?.finish()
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

    /// The text of its file.
    pub fn to_json(&self) -> String {
        json::write(self)
    }

    /// Its link, without the address and the `#`.
    pub fn to_fragment(&self) -> String {
        link::encode(self)
    }

    /// Its settings and sizes: `basic over rw, n = 2, m = 3`.
    pub fn summary(&self) -> String {
        let settings = self.config.settings();
        let mut text = format!("{} over {}", settings.algorithm.name(), settings.mutex.name());
        if settings.application != Application::None {
            text += &format!(" with {}", settings.application.name());
        }
        for (on, word) in [(settings.unlabelled, ", unlabelled"), (settings.repeat, ", repeating")] {
            text += if on { word } else { "" };
        }
        format!("{text}, n = {}, m = {}", self.config.n(), self.config.m())
    }

    /// Checks that its parts fit together, and that its steps can be taken.
    pub fn validate(&self) -> Result<(), InputError> {
        self.validate_wiring()?;
        let mut system = self.start();
        take(&mut system, "schedule", &self.schedule)?;
        take(&mut system, "cycle", &self.cycle)?;
        if let Some(id) = self.view.filter(|id| id.number() > self.config.n()) {
            return Err(refusal(&system, id).at("view"));
        }
        let steps = self.schedule.len() + self.cycle.len();
        within("cursor", self.cursor.unwrap_or(0), steps)?;
        short("title", &self.title)?;
        captions_fit("captions", &self.captions, steps)?;
        self.lesson.as_ref().map_or(Ok(()), |lesson| lesson.validate(self))
    }

    pub(crate) fn validate_wiring(&self) -> Result<(), InputError> {
        let (n, m) = (self.config.n(), self.config.m());
        let wiring = (self.permutations.n(), self.permutations.m());
        if wiring != (n, m) {
            return Err(InputError(format!(
                "permutations: the lists are for n = {} and m = {}, but n is {n} and m is {m}: make them match, \
                 or set permutations to identity, rotation or random",
                wiring.0, wiring.1
            )));
        }
        Ok(())
    }
}

pub(crate) fn take(system: &mut System, field: &str, steps: &[Id]) -> Result<(), InputError> {
    if steps.len() > MAX_STEPS {
        return Err(too_many_steps().at(field));
    }
    match steps.iter().position(|id| system.step(*id).is_none()) {
        Some(at) => Err(refusal(system, steps[at]).at(&format!("{field}, step {}", at + 1))),
        None => Ok(()),
    }
}

pub(crate) fn too_many_steps() -> InputError {
    InputError::new("more than 1,000,000 steps, which is past the limit: shorten it")
}

pub(crate) fn within(field: &str, step: usize, steps: usize) -> Result<(), InputError> {
    if step > steps {
        return Err(InputError(format!("{field}: step {step} is past the last step: use 0 to {steps}")));
    }
    Ok(())
}

pub(crate) fn short(field: &str, text: &str) -> Result<(), InputError> {
    if text.chars().count() > MAX_TEXT {
        return Err(InputError(format!(
            "{field}: more than 10,000 characters, which is past the limit: shorten it"
        )));
    }
    Ok(())
}

pub(crate) fn captions_fit(field: &str, captions: &[Caption], steps: usize) -> Result<(), InputError> {
    captions
        .iter()
        .try_for_each(|caption| within(field, caption.step, steps).and(short(field, &caption.text)))
}
