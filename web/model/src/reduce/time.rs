//! Moving the cursor.

use desanon_core::Machine;
use desanon_sim::{Fate, Policy};

use crate::action::Time;
use crate::caption_stops::CaptionStops;
use crate::patience::MOST_COST;
use crate::screen::Tone;
use crate::state::{Model, Motion};

/// How far one press of a button may run.
pub(super) const SKIP_LIMIT: usize = 2_000;
const FINISH_LIMIT: usize = 20_000;
/// Whether a run is stuck is asked after this many steps, since that costs more than a step.
const STUCK_INTERVAL: usize = 32;

/// Where to stop before the steps are used up, apart from the end.
enum Stop {
    Nowhere,
    AtEventOrCaption(CaptionStops),
}

impl Model {
    pub(super) fn move_in_time(&mut self, action: Time) {
        if !matches!(action, Time::Pause | Time::Tick) {
            self.interrupt();
        }
        match action {
            Time::Forward => _ = self.forward(1, Stop::Nowhere),
            Time::Skip => {
                _ = self.forward(SKIP_LIMIT, Stop::AtEventOrCaption(CaptionStops::of(self.timeline())))
            }
            Time::Finish => self.finish(),
            Time::Back => self.seek(self.timeline().cursor().saturating_sub(1)),
            Time::Seek(step) => self.seek(step),
            Time::Play => self.play(),
            Time::Pause => self.pause(),
            Time::Tick => self.tick(),
        }
    }

    /// A lesson that is played by hand has no scheduler. If there is nothing to replay, chance stands in for the student.
    fn play(&mut self) {
        if self.timeline().is_over() {
            self.seek(0);
        }
        let (timeline, setup) = (self.timeline(), &self.timeline().setup);
        let is_by_chance =
            setup.lesson.is_some() && setup.scheduler == Policy::ByHand && timeline.is_at_open_end();
        self.motion = Motion::Playing { has_added_steps: false, is_by_chance };
    }

    fn seek(&mut self, step: usize) {
        self.timeline_mut().seek(step);
    }

    fn tick(&mut self) {
        if !self.motion.is_playing() {
            return;
        }
        let timeline = self.timeline();
        let has_an_end = self.motion == Motion::Watching && timeline.cycle_start.is_none();
        let steps_left = if has_an_end { timeline.execution.len() - timeline.cursor() } else { usize::MAX };
        let steps = self.speed.steps_per_frame().min(steps_left);
        let has_moved = steps > 0 && self.forward(steps, Stop::Nowhere);
        if !has_moved || steps == steps_left || self.timeline().is_over() {
            self.pause();
        }
    }

    /// Goes to the last step that there is. Only from there does it add more.
    fn finish(&mut self) {
        if !self.timeline().is_at_open_end() {
            return self.seek(usize::MAX);
        }
        self.forward(FINISH_LIMIT, Stop::Nowhere);
        let timeline = self.timeline();
        if self.notice.is_none() && !timeline.system().is_finished() && timeline.fate != Fate::Stuck {
            self.say(Tone::Remark, format!("Not finished after {} steps.", timeline.cursor()));
        }
    }

    /// Tells whether it moved.
    fn forward(&mut self, most: usize, mut stop: Stop) -> bool {
        let before = self.work.clone();
        let is_by_chance = self.motion.is_by_chance();
        let timeline = self.timeline_mut();
        let (mut taken, mut spent) = (0, 0);
        while taken < most
            && spent <= MOST_COST
            && let Some(mark) = if is_by_chance { timeline.forward_by_chance() } else { timeline.forward() }
        {
            taken += 1;
            spent += timeline.system().process(mark.process).cost();
            let is_stuck = taken % STUCK_INTERVAL == 0 && timeline.is_at_open_end() && timeline.is_stuck();
            let is_event = match &mut stop {
                Stop::Nowhere => false,
                Stop::AtEventOrCaption(captions) => mark.notable || captions.reached(timeline),
            };
            if is_stuck || is_event {
                break;
            }
        }
        timeline.assess_fate();
        let has_added_steps = timeline.execution.len() > before.timeline.execution.len();
        if taken == 0 && timeline.setup.scheduler == Policy::ByHand && !timeline.is_over() {
            self.say(Tone::Remark, "From here on, you choose who moves. Press a process's Step button.");
        }
        if has_added_steps && !matches!(self.motion, Motion::Playing { has_added_steps: true, .. }) {
            self.history.save(&before);
            if self.motion.is_playing() {
                self.motion = Motion::Playing { has_added_steps, is_by_chance };
            }
        }
        taken > 0
    }
}
