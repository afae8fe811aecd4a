//! The page's state.

use std::rc::Rc;

use desanon_sim::lesson::{Lesson, Panel, Setting};
use desanon_sim::{Scenario, Spelled};

use crate::address::{AddressBar, Write};
use crate::history::{History, Work};
use crate::kept::Keeping;
use crate::options::{Options, Part};
use crate::preferences::Preferences;
use crate::question::Question;
use crate::same::Same;
use crate::screen::{Dialog, Notice, Speed, Tone};
use crate::timeline::Timeline;

/// A clone is cheap, and shares whatever has not changed.
#[derive(Clone)]
pub struct Model {
    pub(crate) work: Work,
    pub(crate) history: History,
    pub address_bar: AddressBar,
    pub motion: Motion,
    pub speed: Speed,
    pub panel: Panel,
    /// A program is to be shown in the editor, and not as a listing.
    pub(crate) is_editing: bool,
    pub dialog: Option<Dialog>,
    pub notice: Option<Same<Notice>>,
    /// The checker's. It is always about the run on show.
    pub question: Option<Same<Question>>,
    pub(crate) keeping: Keeping,
    pub options: Rc<Options>,
    pub preferences: Preferences,
}

/// Who moves the run on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    Paused,
    /// All the steps that one Play adds are undone together.
    Playing {
        has_added_steps: bool,
        /// In a lesson that is played by hand, chance chooses who moves.
        is_by_chance: bool,
    },
    /// A counterexample plays, and stops where it ends.
    Watching,
    /// Real threads.
    Live,
}

impl Motion {
    pub(crate) const PLAY: Self = Self::Playing { has_added_steps: false, is_by_chance: false };

    pub fn is_by_chance(self) -> bool {
        matches!(self, Self::Playing { is_by_chance: true, .. })
    }

    pub fn is_playing(self) -> bool {
        matches!(self, Self::Playing { .. } | Self::Watching)
    }
}

impl Model {
    /// The run on show.
    pub fn timeline(&self) -> &Same<Timeline> {
        &self.work.timeline
    }

    /// The scenario as it was opened, or as the last change of settings made it.
    pub fn opened(&self) -> &Same<Scenario> {
        &self.work.opened
    }

    /// The lesson as it was opened.
    pub fn lesson(&self) -> Option<&Same<Scenario>> {
        self.work.lesson.as_ref().filter(|_| self.timeline().setup.lesson.is_some())
    }

    /// A link may be a student's, with that student's version of the lesson.
    pub fn is_from_a_file(&self) -> bool {
        self.work.is_from_a_file
    }

    /// A first visit gets the idea, the picture and three ways in. Any link or option says what its visitor wants.
    pub fn shows_first_screen(&self) -> bool {
        let wants_more = self.preferences.shows_all_controls || self.preferences.is_presenting;
        self.work.is_opening_example && self.options.is_plain && !wants_more
    }

    /// Whether a quick search should tell how the attempt at a lesson stands. An author can hide the checker.
    pub fn wants_advice(&self) -> bool {
        let timeline = self.timeline();
        let is_attempt = timeline.setup.lesson.as_ref().is_some_and(|it| it.checker && !it.is_exercise())
            && !timeline.is_solution;
        let first = timeline.given() + usize::from(!self.preferences.shows_next_move);
        is_attempt && self.motion == Motion::Paused && timeline.cursor() >= first
    }

    /// The work to keep for this embed, in case its host reloads.
    pub fn work_to_keep(&self) -> Option<&Same<Timeline>> {
        (self.keeping == Keeping::Touched).then(|| self.timeline())
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    /// By the embed, or by the lesson.
    pub fn locked_settings(&self) -> Vec<Setting> {
        let by_lesson = self.timeline().setup.lesson.iter().flat_map(|lesson| &lesson.locked);
        let is_locked =
            |setting: &Setting| by_lesson.clone().chain(&self.options.locked).any(|it| it == setting);
        Setting::ALL.iter().map(|(setting, _)| *setting).filter(is_locked).collect()
    }

    /// The side panels that the options or the lesson ask for.
    pub fn panels(&self) -> Vec<Panel> {
        let lesson = self.timeline().setup.lesson.as_ref();
        let is_wanted = |panel: &Panel| match panel {
            _ if self.shows_first_screen() => false,
            Panel::Check if !self.offers_checker() => false,
            Panel::Check => self.options.shows(Part::Check) || lesson.is_some_and(|it| it.panel == *panel),
            Panel::Threads => {
                self.options.shows(Part::Threads) || lesson.is_some_and(|it| it.panel == *panel)
            }
            _ => {
                self.options.shows(Part::Code)
                    || self.options.shows(Part::Editor)
                    || lesson.is_some_and(Lesson::is_exercise)
            }
        };
        [Panel::Code, Panel::Check, Panel::Threads].into_iter().filter(is_wanted).collect()
    }

    /// The one that was last asked for, if it is there.
    pub fn panel_in_front(&self) -> Option<Panel> {
        let panels = self.panels();
        let wanted = if self.preferences.is_presenting { Panel::Code } else { self.panel };
        panels.iter().find(|panel| **panel == wanted).or(panels.first()).copied()
    }

    pub fn offers_checker(&self) -> bool {
        self.timeline().setup.lesson.as_ref().is_none_or(|lesson| lesson.checker)
    }

    /// It changes when something else is opened. Until then, only the editor changes the program's text.
    pub fn document(&self) -> &Same<()> {
        &self.work.document
    }

    /// The program's text, once the user has changed it.
    pub fn edited_text(&self) -> Option<&str> {
        self.timeline().text().filter(|_| self.work.is_edited)
    }

    /// An embed can lock it. In a lesson about schedules it is the lecturer's.
    pub fn may_change_program(&self) -> bool {
        !self.options.locks_program && self.timeline().setup.lesson.as_ref().is_none_or(Lesson::is_exercise)
    }

    /// Only the editor can show a wrong text.
    pub fn shows_editor(&self) -> bool {
        let is_wanted = self.is_editing
            && (self.may_change_program() || self.lesson().is_none() && self.options.shows(Part::Editor));
        self.timeline().wrong_text.is_some() || is_wanted && self.timeline().text().is_some()
    }

    /// Whether a built-in algorithm may be turned into a program.
    pub fn offers_twin(&self) -> bool {
        let is_free = self.may_change_program() && !self.locked_settings().contains(&Setting::Algorithm);
        is_free && self.options.shows(Part::Editor) && self.timeline().text().is_none()
    }

    /// What brings the browser's history up to date. An embed leaves that to its host.
    pub fn address_writes(&self) -> Vec<Write> {
        if self.options.is_embed { Vec::new() } else { self.address_bar.writes(self.timeline()) }
    }

    /// For changing the run on show, which the address bar then follows.
    pub(crate) fn timeline_mut(&mut self) -> &mut Timeline {
        self.address_bar.follow();
        self.work.timeline.make_mut()
    }

    pub(crate) fn save_for_undo(&mut self) {
        self.history.save(&self.work);
    }

    /// Makes Back return to the run on show.
    pub(crate) fn start_history_entry(&mut self) {
        if !self.options.is_embed {
            self.address_bar.leave(&self.work.timeline);
        }
    }

    /// Most actions of the user's end Play and real threads, and outdate the notice.
    pub(crate) fn interrupt(&mut self) {
        (self.motion, self.notice) = (Motion::Paused, None);
    }

    pub(crate) fn pause(&mut self) {
        if self.motion.is_playing() {
            self.motion = Motion::Paused;
        }
    }

    pub(crate) fn say(&mut self, tone: Tone, text: impl Into<String>) {
        self.notice = Some(Same::new(Notice { tone, text: text.into() }));
    }
}
