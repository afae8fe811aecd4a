//! Everything that can happen to the page, by what it changes.

use std::rc::Rc;

use desanon_core::Id;
use desanon_sim::lesson::{Panel, Setting};
use desanon_sim::{Draft, InputError, Policy, Scenario};

use crate::options::Theme;
use crate::question::Scope;
use crate::screen::{Dialog, Speed};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    Time(Time),
    Edit(Edit),
    Setup(Setup),
    Open(Open),
    Program(Program),
    Live(Live),
    Screen(Screen),
    /// The page around an embed has sent a command, which follows.
    HostDrives,
    /// Puts a question about the run on show to the checker.
    Ask(Scope),
    /// The browser's history has taken this many of the entries that were [due](crate::address::AddressBar).
    EntriesWritten(usize),
}

/// Moves the cursor. Past the last step, the scheduler adds more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Time {
    Forward,
    Back,
    /// Forward to the next notable step.
    Skip,
    /// Forward to the end.
    Finish,
    Seek(usize),
    Play,
    Pause,
    /// A frame of Play.
    Tick,
}

/// Changes the steps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    /// One step by this process. In the past, that starts a new future.
    Step(Id),
    /// Steps by this process, until something notable happens or it has to wait.
    RunToEvent(Id),
    /// Forget all but the given steps.
    Reset,
    /// Forget all that came after this step.
    BackTo(usize),
    Undo,
    Redo,
    PlaySolution,
    /// Show a run that real threads took.
    ShowRecording(Vec<Id>),
}

/// Changes what the scenario says besides its steps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Setup {
    /// To a value as a typed link spells it. It starts a new run.
    Change(Setting, String),
    Scheduler(Policy),
    Seed(u64),
    View(Option<Id>),
    Title(String),
}

/// Replaces the scenario. A text is a link, or the text of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Open {
    Scenario(Rc<Scenario>),
    Text(String),
    File {
        name: String,
        text: String,
        /// Unless it was Unicode.
        guessed_encoding: Option<String>,
    },
    /// At its first step, and playing.
    Watch(String),
    WithPanel(String, Panel),
    InEditor(String),
    /// The address bar now has this fragment.
    Address(String),
    /// The same run, without its lesson.
    LeaveLesson,
    /// What an embed's address holds, in place of the student's work.
    Afresh(String),
}

/// Changes the program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Program {
    /// The editor now holds this.
    Write(String),
    /// Turn the built-in algorithm into a program.
    FromAlgorithm,
}

/// Real threads add the steps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Live {
    Start,
    /// All the steps so far.
    Steps(Vec<Id>),
    Stop,
}

/// Changes nothing that a link holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Screen {
    Panel(Panel),
    Dialog(Option<Dialog>),
    /// The editor, in place of the listing.
    Editor(bool),
    Speed(Speed),
    Present(bool),
    PresentCode(bool),
    /// In place of the first screen.
    AllControls(bool),
    /// Point at the next useful move of a lesson.
    NextMove(bool),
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
    /// Whether it can call for the part of the page that is loaded on demand.
    pub fn needs_the_rest(&self) -> bool {
        let has_program =
            |name: &str, text: &str| draft_of(name, text).is_ok_and(|draft| draft.program().is_some());
        match self {
            Self::Open(
                Open::Text(text) | Open::Watch(text) | Open::WithPanel(text, _) | Open::InEditor(text),
            ) => has_program("", text),
            Self::Open(Open::File { name, text, .. }) => has_program(name, text),
            Self::Open(Open::Address(fragment) | Open::Afresh(fragment)) => {
                has_program("", &format!("#{fragment}"))
            }
            Self::Screen(Screen::Dialog(Some(dialog))) => !matches!(dialog, Dialog::Lessons | Dialog::Help),
            Self::Program(_) => true,
            _ => false,
        }
    }
}

/// What the file with this `name` says, or a link or text with none.
pub(crate) fn draft_of(name: &str, text: &str) -> Result<Draft, InputError> {
    if name.to_ascii_lowercase().ends_with(".py") { Ok(Draft::of_program(text)) } else { Draft::parse(text) }
}

impl Screen {
    /// Says why `source` could not be opened. It may have no name.
    pub fn cannot_open(source: &str, cause: impl std::fmt::Display) -> Self {
        Self::Refuse(cannot_open(source, cause))
    }
}

pub(crate) fn cannot_open(source: &str, cause: impl std::fmt::Display) -> String {
    format!("{} could not be opened: {cause}.", if source.is_empty() { "That" } else { source })
}
