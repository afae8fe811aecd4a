//! The first state.

use std::rc::Rc;

use desanon_sim::lesson::Panel;

use super::open::{read_fragment, work_on};
use crate::address::AddressBar;
use crate::history::{History, Work};
use crate::kept::Keeping;
use crate::options::{Options, Part};
use crate::preferences::Preferences;
use crate::screen::{Speed, Tone};
use crate::state::{Model, Motion};
use crate::timeline::Timeline;

impl Model {
    /// Shows what `fragment` says, or else the opening example and why.
    pub fn new(options: Options, preferences: Preferences, fragment: &str) -> Self {
        let linked = read_fragment(fragment);
        let damage = linked.as_ref().err().cloned();
        let mut work = linked.or_else(|_| work_on(Timeline::opening_example())).expect("the example replays");
        start_as_asked(work.timeline.make_mut(), &options);
        let lessons_panel = work.opened.lesson.as_ref().map(|lesson| lesson.panel);
        let is_exercise = work.opened.lesson.as_ref().is_some_and(|lesson| lesson.is_exercise());
        let mut model = Self {
            is_editing: is_exercise
                || work.timeline.wrong_text.is_some()
                || options.is_embed && options.shows(Part::Editor),
            work,
            history: History::default(),
            address_bar: AddressBar::default(),
            motion: if options.autoplays { Motion::PLAY } else { Motion::Paused },
            speed: Speed::USUAL,
            panel: options.panel.or(lessons_panel).unwrap_or(Panel::Code),
            dialog: None,
            notice: None,
            question: None,
            keeping: if options.keeps_work { Keeping::Untouched } else { Keeping::Never },
            options: Rc::new(options),
            preferences,
        };
        model.address_bar.arrive(damage.is_some());
        if let Some(fault) = damage.or_else(|| model.options.fault.clone()) {
            model.say(Tone::Error, fault);
        }
        model
    }

    /// With the work that an embed has kept, in place of what its address holds. Work that no longer opens is ignored.
    pub fn resumed(mut self, kept_fragment: &str) -> Self {
        if let Some(work) = read_fragment(kept_fragment).ok().filter(|_| self.keeping != Keeping::Never) {
            let (original, kept) = (self.timeline(), &work.timeline);
            self.is_editing |= kept.text() != original.text();
            let lesson =
                self.work.lesson.clone().filter(|it| it.title == kept.setup.title).or(work.lesson.clone());
            (self.work, self.motion, self.keeping) =
                (Work { lesson, ..work }, Motion::Paused, Keeping::Touched);
        }
        self
    }
}

/// Autoplay is from the start, unless the link or the options say where.
fn start_as_asked(timeline: &mut Timeline, options: &Options) {
    let is_at_end = timeline.cursor() == timeline.execution.len();
    if let Some(step) = options.step.or((options.autoplays && is_at_end).then_some(0)) {
        timeline.seek(step);
    }
}
