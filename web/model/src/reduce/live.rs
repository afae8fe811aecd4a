//! Showing the steps of real threads as they are taken.

use crate::action::Live;
use crate::state::{Model, Motion};

impl Model {
    pub(super) fn follow_threads(&mut self, action: Live) {
        match action {
            Live::Start => {
                self.interrupt();
                self.save_for_undo();
                self.timeline_mut().clear_for_threads();
                self.motion = Motion::Live;
            }
            // The user has taken over, and the threads have yet to hear of it.
            Live::Steps(_) | Live::Stop if self.motion != Motion::Live => {}
            Live::Steps(steps) => self.timeline_mut().follow(&steps),
            Live::Stop => self.motion = Motion::Paused,
        }
    }
}
