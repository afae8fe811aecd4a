//! Changing the program.

use desanon_core::Application;
use desanon_sim::lesson::Panel;

use crate::action::Program;
use crate::history::Work;
use crate::program;
use crate::recent::is_replaced;
use crate::same::Same;
use crate::screen::Tone;
use crate::state::Model;

impl Model {
    pub(super) fn change_program(&mut self, action: Program) -> Result<(), String> {
        match action {
            Program::Write(_) if !self.may_change_program() || self.timeline().text().is_none() => {
                return Err("There is no program here that may be changed.".to_owned());
            }
            Program::Write(text) => {
                self.interrupt();
                self.write(&text);
            }
            Program::FromAlgorithm if !self.offers_twin() => {
                return Err("This algorithm may not be changed here.".to_owned());
            }
            Program::FromAlgorithm => self.edit_algorithm()?,
        }
        Ok(())
    }

    /// The editor has an Undo of its own, so this saves nothing for the page's.
    pub(super) fn write(&mut self, text: &str) {
        if self.timeline().text() == Some(text) {
            return;
        }
        let mut timeline = program::rewrite(self.timeline(), text, &self.locked_settings());
        let old = self.timeline().setup.program.as_ref().filter(|_| self.timeline().has_picture());
        let is_another =
            timeline.wrong_text.is_none() && old.is_some_and(|old| is_replaced(&old.source, text));
        if is_another && self.lesson().is_none() {
            timeline.setup_mut().title.clear();
        }
        if timeline.wrong_text.is_none() {
            self.work.opened = Same::new((*timeline.setup).clone());
            if !self.timeline().has_picture() {
                // So far, the lesson has had only a stand-in's program.
                self.work.lesson = self.work.lesson.as_ref().map(|_| self.work.opened.clone());
            }
        }
        (self.work.timeline, self.work.is_edited) = (Same::new(timeline), true);
        self.address_bar.follow();
    }

    fn edit_algorithm(&mut self) -> Result<(), String> {
        let had_application = self.timeline().config().settings().application != Application::None;
        let timeline = program::twin(self.timeline())?;
        self.replace_work(Work::new((*timeline.setup).clone(), timeline));
        (self.is_editing, self.panel) = (true, Panel::Code);
        if had_application {
            self.say(Tone::Remark, "The program is the algorithm alone, without Peterson's lock on top.");
        }
        Ok(())
    }
}
