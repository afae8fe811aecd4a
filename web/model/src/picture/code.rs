//! The pseudocode, with a mark for what just ran and for what each process runs next.

use desanon_core::Id;

use super::listing::{Line, lines};
use crate::timeline::Timeline;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum CodeLine {
    /// Where the lines that follow come from.
    Source {
        text: &'static str,
        is_ours: bool,
    },
    Code {
        number: &'static str,
        depth: u8,
        text: &'static str,
        just_ran: Option<Id>,
        runs_next: Vec<Id>,
    },
}

impl CodeLine {
    pub fn all(timeline: &Timeline) -> Vec<Self> {
        let (frame, visible) =
            (&timeline.frame, Id::all(timeline.config().n()).filter(|id| timeline.shows(*id)));
        let last = frame
            .last_step()
            .map(|step| step.process)
            .filter(|id| timeline.shows(*id))
            .zip(frame.last_place());
        let line = |line: &Line| match *line {
            Line::Source(text, is_ours) => Self::Source { text, is_ours },
            Line::Code(number, depth, text, has_place) => Self::Code {
                number,
                depth,
                text,
                just_ran: last.filter(|(_, place)| has_place(*place)).map(|(id, _)| id),
                runs_next: visible
                    .clone()
                    .filter(|id| has_place(frame.system().process(*id).place()))
                    .collect(),
            },
        };
        lines(timeline.config().settings()).map(line).collect()
    }
}
