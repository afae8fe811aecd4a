//! The page's state.

use std::rc::Rc;

use desanon_sim::lesson::{Panel, Setting};
use desanon_sim::{Scenario, Spelled};

use crate::address::{AddressBar, Write};
use crate::history::{History, Work};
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
    pub dialog: Option<Dialog>,
    pub notice: Option<Same<Notice>>,
    /// The checker's. It is always about the run on show.
    pub question: Option<Same<Question>>,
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
    },
    /// Real threads.
    Live,
}

impl Motion {
    pub(crate) const PLAY: Self = Self::Playing { has_added_steps: false };

    pub fn is_playing(self) -> bool {
        matches!(self, Self::Playing { .. })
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
        let lessons =
            self.timeline().setup.lesson.as_ref().map(|lesson| lesson.panel).filter(|it| *it != Panel::Code);
        [(Panel::Code, Part::Code), (Panel::Check, Part::Check), (Panel::Threads, Part::Threads)]
            .into_iter()
            .filter(|(panel, part)| self.options.shows(*part) || lessons == Some(*panel))
            .map(|(panel, _)| panel)
            .collect()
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
