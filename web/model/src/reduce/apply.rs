//! From one state to the next.

use desanon_lang::with_allowance;

use crate::action::{Action, Edit};
use crate::kept::Keeping;
use crate::patience::{ACTION, OPENING, TOO_SLOW};
use crate::question::Question;
use crate::same::Same;
use crate::screen::Tone;
use crate::state::Model;

impl Model {
    /// The state after `action`. One that is refused ends Play, and changes nothing else but the notice.
    pub fn apply(&self, action: Action) -> Self {
        let mut next = self.clone();
        let may_be_long =
            matches!(action, Action::Open(_) | Action::Live(_) | Action::Edit(Edit::ShowRecording(_)));
        let keeping = self.keeping.after(&action);
        let outcome = with_allowance(if may_be_long { OPENING } else { ACTION }, || next.act(action));
        if let Err(cause) = outcome.unwrap_or_else(|| Err(format!("Nothing was changed: {TOO_SLOW}."))) {
            next = self.clone();
            next.pause();
            next.say(Tone::Error, cause);
        }
        if next.work.timeline != self.work.timeline {
            next.keeping = keeping;
        }
        next.question.take_if(|question| !question.is_about(&next.work.timeline));
        next
    }

    fn act(&mut self, action: Action) -> Result<(), String> {
        match action {
            Action::Time(action) => self.move_in_time(action),
            Action::Edit(action) => self.edit(action)?,
            Action::Setup(action) => self.set_up(action)?,
            Action::Open(action) => self.open(action)?,
            Action::Program(action) => self.change_program(action)?,
            Action::Live(action) => self.follow_threads(action),
            Action::Screen(action) => self.change_screen(action),
            Action::HostDrives => self.keeping = Keeping::Never,
            Action::Ask(scope) => self.question = Some(Same::new(Question::new(self.timeline(), scope))),
            Action::EntriesWritten(entries) => self.address_bar.forget_written(entries),
        }
        Ok(())
    }
}
