//! A lesson's data.

use desanon_core::Id;

use super::caption::Caption;
use super::goal::Goal;
use crate::spelling::Spelled;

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
    /// Instructions that split the solution into parts. Each leads up to its step, and is done once a run is in the
    /// state that the solution has there. The judge never looks at them.
    pub stages: Vec<Caption>,
    /// What to read once it is solved.
    pub epilogue: String,
    /// The panel to show beside it.
    pub panel: Panel,
    /// A link to a scenario that is worth opening afterwards.
    pub follow_up: Option<String>,
    /// In an [exercise](Self::is_exercise), the functions and variables that the student may not change.
    pub fixed: Vec<String>,
    /// The built-in functions that the student's part of an exercise may not call.
    pub forbidden: Vec<String>,
    /// An answer to an exercise that has more states than this is inconclusive.
    pub max_states: u64,
    /// Whether the page offers the checker.
    pub checker: bool,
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

impl Lesson {
    /// The default of `max_states`.
    pub const USUAL_MAX_STATES: u64 = 1_000_000;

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
            stages: Vec::new(),
            epilogue: String::new(),
            panel: Panel::Code,
            follow_up: None,
            fixed: Vec::new(),
            forbidden: Vec::new(),
            max_states: Self::USUAL_MAX_STATES,
            checker: true,
        }
    }
}
