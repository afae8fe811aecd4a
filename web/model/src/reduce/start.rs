//! The first state.

use std::rc::Rc;

use desanon_sim::lesson::Panel;

use super::open::{read_fragment, work_on};
use crate::address::AddressBar;
use crate::history::History;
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
            options: Rc::new(options),
            preferences,
        };
        model.address_bar.arrive(damage.is_some());
        if let Some(fault) = damage.or_else(|| model.options.fault.clone()) {
            model.say(Tone::Error, fault);
        }
        model
    }
}

/// Autoplay is from the start, unless the link or the options say where.
fn start_as_asked(timeline: &mut Timeline, options: &Options) {
    let is_at_end = timeline.cursor() == timeline.execution.len();
    if let Some(step) = options.step.or((options.autoplays && is_at_end).then_some(0)) {
        timeline.seek(step);
    }
}
