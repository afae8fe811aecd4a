//! Where Skip stops for a caption.

use crate::timeline::Timeline;

/// For each step, whether a caption may show there. Asking the run at every step would cost the number of steps
/// times the number of captions.
pub struct CaptionStops(Vec<bool>);

impl CaptionStops {
    pub fn of(timeline: &Timeline) -> Self {
        let mut stops = Vec::new();
        for caption in timeline.captions() {
            stops.resize(stops.len().max(caption.step + 1), false);
            stops[caption.step] = true;
        }
        Self(stops)
    }

    /// Whether `timeline`, which has moved on since, shows a caption now.
    pub fn reached(&mut self, timeline: &Timeline) -> bool {
        if self.0.get(timeline.cursor()) != Some(&true) {
            return false;
        }
        let is_shown = timeline.caption().is_some();
        if !is_shown {
            // The run has left the lesson's solution, so none of the lesson's later captions will show either.
            *self = Self::of(timeline);
        }
        is_shown
    }
}
