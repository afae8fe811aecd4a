//! Replacing the scenario.

use std::rc::Rc;

use desanon_lang::with_allowance;
use desanon_sim::lesson::{Lesson, Panel};
use desanon_sim::{Policy, Scenario};

use crate::action::{Open, cannot_open, draft_of};
use crate::history::{History, Work};
use crate::patience::{OPENING, TOO_SLOW};
use crate::program;
use crate::screen::Tone;
use crate::state::{Model, Motion};
use crate::timeline::Timeline;

impl Model {
    pub(super) fn open(&mut self, action: Open) -> Result<(), String> {
        match action {
            Open::Scenario(scenario) => self.show(work_on(Rc::unwrap_or_clone(scenario))?),
            Open::Text(text) => self.show(read("", &text)?),
            Open::File { name, text, guessed_encoding } => {
                self.show(Work { is_from_a_file: !name.is_empty(), ..read(&name, &text)? });
                self.is_editing |= self.timeline().text().is_some() && self.lesson().is_none();
                if let Some(encoding) = guessed_encoding {
                    let advice = "If its text looks wrong, save it as UTF-8.";
                    self.say(
                        Tone::Remark,
                        format!("{name} was read as {encoding}, which is a guess. {advice}"),
                    );
                }
            }
            Open::Watch(link) => self.watch(read("", &link)?),
            Open::WithPanel(link, panel) => {
                self.show(read("", &link)?);
                self.panel = panel;
            }
            Open::InEditor(link) => {
                self.show(read("", &link)?);
                (self.is_editing, self.panel) = (true, Panel::Code);
            }
            Open::Address(fragment) => self.follow_address(&fragment),
            Open::Afresh(fragment) => self.start_afresh(&fragment)?,
            Open::LeaveLesson => {
                let mut scenario = self.timeline().bare_run();
                // Lessons are played by hand; the playground should play by itself.
                scenario.scheduler = Policy::default();
                let mut work = work_on(scenario)?;
                work.timeline.make_mut().wrong_text.clone_from(&self.timeline().wrong_text);
                self.show(work);
            }
        }
        Ok(())
    }

    fn show(&mut self, work: Work) {
        self.replace_work(work);
        if let Some(lesson) = &self.work.opened.lesson {
            // Undo must not lead out of a lesson, into another one. Back does that.
            (self.panel, self.history, self.is_editing) =
                (lesson.panel, History::default(), lesson.is_exercise());
            self.preferences.shows_next_move = false;
        }
        if self.timeline().wrong_text.is_some() {
            (self.panel, self.is_editing) = (Panel::Code, true);
        }
    }

    /// Undo brings the student's work back.
    fn start_afresh(&mut self, fragment: &str) -> Result<(), String> {
        let mut work = read_fragment(fragment)?;
        if let Some(step) = self.options.step {
            work.timeline.make_mut().seek(step);
        }
        self.replace_work(work);
        self.say(Tone::Remark, "This is the start again. Undo brings your work back.");
        Ok(())
    }

    /// A run of the program on show stays in its document, and in its exercise.
    fn watch(&mut self, mut work: Work) {
        let (shown, watched) = (self.timeline().setup.clone(), work.timeline.make_mut());
        watched.seek(0);
        let may_stay =
            |lesson: &Lesson| lesson.is_exercise() && shown.permutations == watched.setup.permutations;
        if shown.program.is_some()
            && shown.program == watched.setup.program
            && shown.lesson.as_ref().is_none_or(may_stay)
        {
            if shown.lesson.is_some() {
                watched.setup_mut().title.clone_from(&shown.title);
            }
            watched.setup_mut().lesson.clone_from(&shown.lesson);
            self.replace_work(self.work.with_run_of(work));
        } else {
            self.show(work);
        }
        self.motion = Motion::Watching;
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
        let result = read_fragment(fragment).map(|work| self.show(work));
        self.address_bar.arrive(result.is_err());
        if let Err(cause) = result {
            self.pause();
            self.say(Tone::Error, cause);
        }
    }
}

fn read(source: &str, text: &str) -> Result<Work, String> {
    let draft = draft_of(source, text).map_err(|error| cannot_open(source, error))?;
    let attempt = with_allowance(OPENING, || {
        work_on(draft.clone().finish().map_err(|error| cannot_open(source, error))?)
    });
    let is_too_slow = attempt.is_none();
    attempt.unwrap_or_else(|| Err(cannot_open(source, TOO_SLOW))).or_else(|cause| {
        let (scenario, wrong_text) =
            draft.program().and_then(|_| program::stand_in(&draft, is_too_slow)).ok_or(cause)?;
        let mut work = work_on(scenario)?;
        work.timeline.make_mut().wrong_text = Some(Rc::new(wrong_text));
        Ok(work)
    })
}

pub(super) fn read_fragment(fragment: &str) -> Result<Work, String> {
    if fragment.is_empty() {
        Ok(Work { is_opening_example: true, ..work_on(Timeline::opening_example())? })
    } else {
        read("This link", &format!("#{fragment}"))
    }
}

pub(super) fn work_on(scenario: Scenario) -> Result<Work, String> {
    let timeline = Timeline::new(&scenario).map_err(|error| cannot_open("", error))?;
    Ok(Work::new(scenario, timeline))
}
