//! Replacing the scenario.

use std::rc::Rc;

use desanon_sim::{Draft, Policy, Scenario};

use crate::action::{Open, cannot_open, draft_of};
use crate::history::{History, Work};
use crate::program;
use crate::same::Same;
use crate::screen::Tone;
use crate::state::{Model, Motion};
use crate::timeline::Timeline;

impl Model {
    pub(super) fn open(&mut self, action: Open) -> Result<(), String> {
        match action {
            Open::Scenario(scenario) => self.show(Rc::unwrap_or_clone(scenario))?,
            Open::Text(text) => self.show(read("", &text)?)?,
            Open::File { name, text, guessed_encoding } => {
                self.show(read(&name, &text)?)?;
                if let Some(encoding) = guessed_encoding {
                    let advice = "If its text looks wrong, save it as UTF-8.";
                    self.say(
                        Tone::Remark,
                        format!("{name} was read as {encoding}, which is a guess. {advice}"),
                    );
                }
            }
            Open::Watch(link) => {
                self.show(read("", &link)?)?;
                self.timeline_mut().seek(0);
                self.motion = Motion::PLAY;
            }
            Open::WithPanel(link, panel) => {
                self.show(read("", &link)?)?;
                self.panel = panel;
            }
            Open::Address(fragment) => self.follow_address(&fragment),
            Open::LeaveLesson => {
                let mut scenario = self.timeline().bare_run();
                // Lessons are played by hand; the playground should play by itself.
                scenario.scheduler = Policy::default();
                self.show(scenario)?;
            }
        }
        Ok(())
    }

    fn show(&mut self, scenario: Scenario) -> Result<(), String> {
        self.replace_work(work_on(scenario)?);
        if let Some(lesson) = &self.work.opened.lesson {
            // Undo must not lead out of a lesson, into another one. Back does that.
            (self.panel, self.history) = (lesson.panel, History::default());
        }
        Ok(())
    }

    /// Both Undo and Back return to the old work.
    pub(super) fn replace_work(&mut self, work: Work) {
        self.interrupt();
        self.save_for_undo();
        self.start_history_entry();
        (self.work, self.dialog) = (work, None);
    }

    /// The browser has made the entry in its history itself.
    fn follow_address(&mut self, fragment: &str) {
        let result = read_fragment(fragment).and_then(|scenario| self.show(scenario));
        self.address_bar.arrive(result.is_err());
        if let Err(cause) = result {
            self.pause();
            self.say(Tone::Error, cause);
        }
    }
}

fn read(source: &str, text: &str) -> Result<Scenario, String> {
    let unchecked = draft_of(source, text).and_then(Draft::finish_without_replay);
    let scenario = unchecked.map_err(|error| cannot_open(source, error))?;
    if scenario.program.is_some() {
        program::check_cost(&scenario).map_err(|cause| cannot_open(source, cause))?;
    }
    scenario.validate().map_err(|error| cannot_open(source, error))?;
    Ok(scenario)
}

pub(super) fn read_fragment(fragment: &str) -> Result<Scenario, String> {
    if fragment.is_empty() {
        Ok(Timeline::opening_example())
    } else {
        read("This link", &format!("#{fragment}"))
    }
}

pub(super) fn work_on(scenario: Scenario) -> Result<Work, String> {
    let timeline = Same::new(Timeline::new(&scenario).map_err(|error| cannot_open("", error))?);
    let opened = Same::new(scenario);
    Ok(Work { timeline, lesson: opened.lesson.is_some().then(|| opened.clone()), opened })
}
