//! The sentence on the last step, as far as the viewer can know it.

use desanon_sim::description::Described;
use desanon_sim::narration;

use crate::timeline::Timeline;

pub fn sentence(timeline: &Timeline<impl Described>) -> String {
    match (timeline.frame.last_step(), timeline.setup.view) {
        (Some(step), Some(viewer)) if step.process != viewer => {
            format!("{} takes a step, which {viewer} cannot see.", step.process)
        }
        _ => narration::sentence(&timeline.frame),
    }
}
