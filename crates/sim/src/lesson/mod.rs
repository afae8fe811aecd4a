//! Exercises: what a lesson asks, and whether an execution meets it.

mod goal;
mod judge;

pub use goal::Goal;
pub use judge::{Judgement, grade, judge, warning};

use desanon_core::Id;

use crate::scenario::{captions_fit, short, take, within};
use crate::{Caption, InputError, Scenario, Spelled};

/// The most goals in a lesson.
const MAX_GOALS: usize = 8;

/// An exercise on the scenario that holds it. All its texts are plain text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lesson {
    /// What to read first. An empty line starts a paragraph.
    pub text: String,
    /// What to do, in words.
    pub challenge: String,
    /// What to do, for the judge. Each must come about, in any order.
    pub goal: Vec<Goal>,
    /// How many steps of the scenario's schedule every answer starts with.
    pub given: usize,
    /// What an answer may not change.
    pub locked: Vec<Setting>,
    /// Shown one at a time.
    pub hints: Vec<String>,
    /// A whole schedule that meets the goal, to be played. The judge never looks at it.
    pub solution: Vec<Id>,
    /// Remarks on steps of the solution, shown for as long as a run follows it.
    pub captions: Vec<Caption>,
    /// What to read once it is solved.
    pub epilogue: String,
    /// The panel to show beside it.
    pub panel: Panel,
    /// A link to a scenario that is worth opening afterwards.
    pub follow_up: Option<String>,
}

/// Something that a lesson or an embed can lock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each is the scenario's field of the same name")]
pub enum Setting {
    Algorithm,
    Mutex,
    Application,
    Repeat,
    Unlabelled,
    N,
    M,
    Permutations,
}

/// A side panel of the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Panel {
    /// The pseudocode.
    Code,
    /// The checker.
    Check,
    /// Real threads.
    Threads,
}

impl Spelled for Setting {
    const WHAT: &'static str = "setting";
    const ALL: &'static [(Self, &'static str)] = &[
        (Self::Algorithm, "algorithm"),
        (Self::Mutex, "mutex"),
        (Self::Application, "application"),
        (Self::Repeat, "repeat"),
        (Self::Unlabelled, "unlabelled"),
        (Self::N, "n"),
        (Self::M, "m"),
        (Self::Permutations, "permutations"),
    ];
}

impl Spelled for Panel {
    const WHAT: &'static str = "panel";
    const ALL: &'static [(Self, &'static str)] =
        &[(Self::Code, "code"), (Self::Check, "check"), (Self::Threads, "threads")];
}

impl Setting {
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

impl Lesson {
    /// A lesson with this goal, no text, no given steps, and every setting locked.
    pub fn new(goal: Vec<Goal>) -> Self {
        Self {
            text: String::new(),
            challenge: String::new(),
            goal,
            given: 0,
            locked: Setting::ALL.iter().map(|(setting, _)| *setting).collect(),
            hints: Vec::new(),
            solution: Vec::new(),
            captions: Vec::new(),
            epilogue: String::new(),
            panel: Panel::Code,
            follow_up: None,
        }
    }

    pub(crate) fn validate(&self, scenario: &Scenario) -> Result<(), InputError> {
        if !(1..=MAX_GOALS).contains(&self.goal.len()) {
            return Err(InputError(format!(
                "lesson: goal: give 1 to {MAX_GOALS} goals, such as \"finish\" or \"hang\""
            )));
        }
        self.goal
            .iter()
            .try_for_each(|goal| goal.fits(scenario.config))
            .map_err(|error| error.at("lesson: goal"))?;
        within("lesson: given", self.given, scenario.schedule.len())?;
        if self.given > 0 && Setting::ALL.iter().any(|(setting, _)| !self.locked.contains(setting)) {
            return Err(InputError::new(
                "lesson: given steps mean something else under other settings: lock every setting, or give no steps",
            ));
        }
        take(&mut scenario.start(), "lesson: solution", &self.solution)?;
        if !self.solution.is_empty() && !self.solution.starts_with(&scenario.schedule[..self.given]) {
            return Err(InputError::new("lesson: solution: it skips the given steps: start it with them"));
        }
        captions_fit("lesson: captions", &self.captions, self.solution.len().max(self.given))?;
        let texts = [&self.text, &self.challenge, &self.epilogue]
            .into_iter()
            .chain(&self.hints)
            .chain(&self.follow_up);
        texts.into_iter().try_for_each(|text| short("lesson", text))
    }
}
