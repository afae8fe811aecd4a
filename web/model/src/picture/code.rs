//! The listing, with a mark for what just ran and for what each process runs next.

use std::ops::Range;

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
    /// The characters that ask for a process's next step, from left to right. None overlaps another.
    pub accesses: Vec<(Range<usize>, Id)>,
}

impl Code {
    pub fn of(timeline: &Timeline<impl Described>) -> Self {
        let listing = timeline.system().listing();
        let unmarked = |line| CodeLine { line, just_ran: None, runs_next: Vec::new(), accesses: Vec::new() };
        let mut lines: Vec<CodeLine> = listing.lines.into_iter().map(unmarked).collect();
        if let Some((step, machine)) = visible_step(timeline).zip(timeline.frame.last_machine()) {
            machine.lines().into_iter().for_each(|line| lines[line].just_ran = Some(step.process));
        }
        for id in Id::all(timeline.n()).filter(|id| timeline.shows(*id)) {
            let (process, numbers) = (timeline.system().process(id), timeline.system().process(id).lines());
            numbers.iter().for_each(|line| lines[*line].runs_next.push(id));
            if let Some((line, columns)) = numbers.first().zip(process.columns()) {
                lines[*line].pick_out(columns, id);
            }
        }
        Self { lines, note: listing.note }
    }
}

/// The line of a user's program that has just run, without its indent.
pub fn line_that_ran(timeline: &Timeline<impl Described>) -> Option<String> {
    let machine = timeline.frame.last_machine().filter(|machine| machine.location().is_some())?;
    let line = *visible_step(timeline).map(|_| machine.lines())?.first()?;
    Some(timeline.system().listing().lines.get(line)?.text.trim().to_owned())
}

impl CodeLine {
    /// Of two that overlap, the first stays.
    fn pick_out(&mut self, columns: Range<usize>, id: Id) {
        let position = self.accesses.partition_point(|(other, _)| other.end <= columns.start);
        if self.accesses.get(position).is_none_or(|(next, _)| columns.end <= next.start) {
            self.accesses.insert(position, (columns, id));
        }
    }
}
