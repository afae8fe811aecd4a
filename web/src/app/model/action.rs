//! Everything that can happen to the page.

use std::rc::Rc;

use desanon_core::Id;
use desanon_sim::lesson::{Panel, Setting};
use desanon_sim::{InputError, Policy, Scenario};

use super::{Dialog, Theme};

#[derive(Clone)]
pub enum Action {
    /// One step by this process. In the past, that starts a new future.
    Step(Id),
    /// Steps by this process, until something notable happens or it has to wait.
    Stride(Id),
    /// The next step of the run, or else of the scheduler.
    Forward,
    Back,
    /// Forward to the next notable step.
    Skip,
    /// Forward to the end.
    Finish,
    Seek(usize),
    Play(bool),
    /// A frame of Play.
    Tick,
    Speed(usize),
    /// Forget the steps.
    Reset,
    Undo,

    /// Change a setting, to a value as a typed link spells it.
    Set(Setting, String),
    Scheduler(Policy),
    Seed(u64),
    View(Option<Id>),
    Title(String),

    /// Open what was read from a file or a list, or say why not.
    Open(Result<Rc<Scenario>, String>),
    /// Open a link, or the text of a file.
    OpenText(String),
    /// Open a link at its first step, and play it.
    Watch(String),
    /// Open a link with this panel beside it.
    OpenWith(String, Panel),
    /// The address bar now has this fragment.
    Address(String),
    /// Play the lesson's solution.
    Solution,
    /// Real threads start, or stop, adding steps.
    Live(bool),
    /// The steps of the live run so far.
    LiveSteps(Vec<Id>),
    /// Open a run that real threads took.
    Recorded(Vec<Id>),

    Panel(Panel),
    Dialog(Option<Dialog>),
    Present(bool),
    Table(bool),
    ShowSettings(bool),
    Theme(Theme),
    LetterKeys(bool),
    /// The lesson with this title is solved.
    Solved(String),
    Refuse(String),
    Remark(String),
    Dismiss,
}

impl Action {
    /// Opens what was read from `source`, which may be empty.
    pub fn open(source: &str, result: Result<Scenario, InputError>) -> Self {
        match result {
            Ok(scenario) => Self::Open(Ok(Rc::new(scenario))),
            Err(error) => Self::refuse_to_open(source, &error.to_string()),
        }
    }

    pub fn refuse_to_open(source: &str, cause: &str) -> Self {
        let source = if source.is_empty() { "That" } else { source };
        Self::Open(Err(format!("{source} could not be opened: {cause}.")))
    }
}
