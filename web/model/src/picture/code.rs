//! The listing, with a mark for what just ran and for what each process runs next.

use desanon_core::Id;
use desanon_sim::description::{Described, Line};

use super::register::visible_step;
use crate::timeline::Timeline;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Code {
    pub lines: Vec<CodeLine>,
    pub note: &'static str,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CodeLine {
    pub line: Line,
    pub just_ran: Option<Id>,
    pub runs_next: Vec<Id>,
}

impl Code {
    pub fn of(timeline: &Timeline<impl Described>) -> Self {
        let listing = timeline.system().listing();
        let unmarked = |line| CodeLine { line, just_ran: None, runs_next: Vec::new() };
        let mut lines: Vec<CodeLine> = listing.lines.into_iter().map(unmarked).collect();
        if let Some((step, machine)) = visible_step(timeline).zip(timeline.frame.last_machine()) {
            machine.lines().into_iter().for_each(|line| lines[line].just_ran = Some(step.process));
        }
        for id in Id::all(timeline.n()).filter(|id| timeline.shows(*id)) {
            timeline.system().process(id).lines().into_iter().for_each(|line| lines[line].runs_next.push(id));
        }
        Self { lines, note: listing.note }
    }
}
