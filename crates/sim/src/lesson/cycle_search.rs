//! Looks in a run for a fair cycle that meets the goal `livelock` or `starve`.

use std::ops::Range;

use desanon_core::{Access, Id};
use hashbrown::HashMap;

use crate::engine::description::Described;
use crate::engine::{Execution, System};
use crate::scenario::Goal;

/// A cycle is looked for among this many steps, which bounds the memory for their states.
const WINDOW: usize = 20_000;

pub(super) struct CycleSearch<M> {
    goal: Goal,
    /// The steps that have been searched.
    searched: Range<usize>,
    /// The state after them.
    system: System<M>,
    /// For each process, its latest step.
    last_step: Vec<usize>,
    /// For each process, its latest step through the repeated critical section.
    last_entry: Vec<usize>,
    /// For each state, the steps after which the run was in it.
    visits: HashMap<System<M>, Vec<usize>>,
    found: Option<Range<usize>>,
}

impl<M: Described> CycleSearch<M> {
    /// A search that can answer for the first `steps` steps of `execution`.
    pub fn new(goal: Goal, execution: &Execution<M>, steps: usize) -> Self {
        let first = steps.saturating_sub(WINDOW);
        let system = execution.frame(first).system().clone();
        let never = vec![0; system.processes().len()];
        let visits = HashMap::from([(system.clone(), vec![first])]);
        Self {
            goal,
            searched: first..first,
            system,
            last_step: never.clone(),
            last_entry: never,
            visits,
            found: None,
        }
    }

    /// Whether it can answer for `steps` steps of a run that has its first `shared` steps in common with this one.
    pub fn can_answer(&self, shared: usize, steps: usize) -> bool {
        self.searched.start == steps.saturating_sub(WINDOW) && self.searched.end <= shared
    }

    /// The first cycle that is complete after `steps` steps.
    pub fn first_cycle(&mut self, execution: &Execution<M>, steps: usize) -> Option<Range<usize>> {
        let mut marks = execution.marks(self.searched.end);
        while self.found.is_none() && self.searched.end < steps {
            let id = marks.next()?.process;
            let step = self.system.step(id)?;
            self.searched.end += 1;
            self.last_step[id.index()] = self.searched.end;
            if self.system.process(id).repeats().map(Access::Critical) == Some(step.access) {
                self.last_entry[id.index()] = self.searched.end;
            }
            self.found = self.cycle_that_ends_here();
            self.visits.entry(self.system.clone()).or_default().push(self.searched.end);
        }
        self.found.clone().filter(|cycle| cycle.end <= steps)
    }

    /// A process that stands before `noncritical()` may stay there. If it does, it is not kept out.
    fn cycle_that_ends_here(&self) -> Option<Range<usize>> {
        let must_move = |id: &Id| self.system.process(*id).access() != Some(Access::Noncritical);
        let movers = self.system.running().filter(must_move).map(|id| self.last_step[id.index()]);
        let all_moved_since = movers.min().unwrap_or(self.searched.end);
        let visits = self.visits.get(&self.system)?;
        let start_that_keeps_out = |victim: Id| {
            let moved_since = all_moved_since.min(self.last_step[victim.index()]);
            let start = *visits[..visits.partition_point(|step| *step < moved_since)].last()?;
            let kept_out_since = match self.goal {
                Goal::Starve(_) => self.last_entry[victim.index()],
                _ => *self.last_entry.iter().max()?,
            };
            (start >= kept_out_since).then_some(start)
        };
        let victims =
            self.system.running().filter(|id| !matches!(self.goal, Goal::Starve(Some(only)) if only != *id));
        Some(victims.filter_map(start_that_keeps_out).max()?..self.searched.end)
    }
}
