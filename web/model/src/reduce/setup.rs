//! Changing what the scenario says besides its steps.

use desanon_sim::Spelled;
use desanon_sim::lesson::Setting;

use super::open::work_on;
use crate::action::Setup;
use crate::screen::Tone;
use crate::state::Model;
use crate::{fit, program, title};

impl Model {
    pub(super) fn set_up(&mut self, action: Setup) -> Result<(), String> {
        let (policy, seed) = (self.timeline().setup.scheduler, self.timeline().setup.seed);
        match action {
            Setup::Change(setting, value) => self.change(setting, &value)?,
            Setup::Scheduler(policy) => self.timeline_mut().reschedule(policy, seed),
            Setup::Seed(seed) => {
                self.notice = None;
                self.timeline_mut().reschedule(policy, seed);
            }
            Setup::View(Some(id)) if id.number() > self.timeline().n() => {
                return Err(format!("{id} does not exist."));
            }
            Setup::View(view) => self.timeline_mut().setup_mut().view = view,
            Setup::Title(title) => self.timeline_mut().setup_mut().title = title,
        }
        Ok(())
    }

    fn change(&mut self, setting: Setting, value: &str) -> Result<(), String> {
        let old = self.timeline().setup.clone();
        let new = match self.timeline().text() {
            // The change may be what a wrong text needs. If not, it is made to the run on show.
            Some(text) => program::change(&old, text, setting, value).or_else(|error| {
                let of_the_run =
                    old.program.as_ref().filter(|_| self.timeline().wrong_text.is_some()).ok_or(error)?;
                program::change(&old, &of_the_run.source, setting, value)
            }),
            None => fit::change(&old, setting, value),
        };
        let mut new = new.map_err(|error| format!("Nothing was changed: {error}."))?;
        new.title = title::for_another_run(&new.title);
        let is_news =
            |it: &Setting| it.value(&old) != it.value(&new) && (old.program.is_none() || it.applies_in(&new));
        let changed = Setting::ALL.iter().map(|(it, _)| *it).filter(is_news);
        if let Some(locked) = changed.clone().find(|it| self.locked_settings().contains(it)) {
            return Err(format!("That would change {}, which is locked here.", locked.name()));
        }
        let side_effects: Vec<String> = changed
            .filter(|it| ![setting, Setting::Permutations].contains(it))
            .map(|it| format!("{} is now {}", it.name(), it.value(&new)))
            .collect();
        let mut work = work_on(new)?;
        let wrong_text =
            self.timeline().wrong_text.clone().filter(|it| work.timeline.text() != Some(&it.source));
        work.timeline.make_mut().wrong_text = wrong_text;
        self.replace_work(self.work.with_run_of(work));
        if !side_effects.is_empty() {
            self.say(Tone::Remark, format!("To make that fit, {}.", side_effects.join(", and ")));
        }
        Ok(())
    }
}
