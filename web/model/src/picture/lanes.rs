//! The stretch of a run that the lanes show.

use std::ops::Range;

use desanon_sim::Mark;
use desanon_sim::description::Described;

use crate::timeline::Timeline;

const MOST_STEPS: usize = 240;
const FEWEST_STEPS: usize = 40;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LaneWindow {
    /// The steps before it.
    pub first: usize,
    /// The steps that it has room for.
    pub width: usize,
    pub marks: Vec<Mark>,
    /// These three are counted from the window's start, and are empty if they lie outside it.
    pub future: Range<usize>,
    pub cycle: Range<usize>,
    pub dooming_step: Range<usize>,
}

impl LaneWindow {
    /// A long run shows the stretch around the cursor. That moves by half its width, so that the eye can follow.
    pub fn of(timeline: &Timeline<impl Described>) -> Self {
        let (cursor, steps) = (timeline.cursor(), timeline.execution.len());
        let width = steps.next_multiple_of(FEWEST_STEPS / 2).clamp(FEWEST_STEPS, MOST_STEPS);
        let first =
            (cursor.saturating_sub(width / 4) / (width / 2) * (width / 2)).min(steps.saturating_sub(width));
        let inside = |step: usize| step.clamp(first, first + width) - first;
        Self {
            first,
            width,
            marks: timeline.execution.marks(first).take(width).collect(),
            future: inside(cursor)..width,
            cycle: timeline.cycle_start.map_or(0..0, |start| inside(start)..inside(steps)),
            dooming_step: timeline
                .dooming_step
                .map_or(0..0, |step| inside(step.saturating_sub(1))..inside(step)),
        }
    }
}
