//! The state graph: an edge for each state and process, with the states numbered by layer and then by depth.

use std::ops::Range;

use desanon_core::Id;

use crate::rows::Rows;

/// The state that a step leads to, and whether the step passes through the repeated critical section.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Edge(u32);

impl Edge {
    /// Not followed yet.
    pub const UNEXPLORED: Self = Self(0);
    /// The process is done.
    pub const NO_STEP: Self = Self(1);
    /// Added to a state's number, to keep it apart from the two values above.
    const STATE_OFFSET: u32 = 2;
    /// The bit that is set for a step through the repeated critical section.
    const ENTERS_BIT: u32 = 31;
    pub const MAX_STATES: usize = (1 << Self::ENTERS_BIT) - 64;

    #[inline(always)]
    pub fn to(state: usize, enters: bool) -> Self {
        Self((state as u32 + Self::STATE_OFFSET) | u32::from(enters) << Self::ENTERS_BIT)
    }

    #[inline(always)]
    pub fn target(self) -> Option<usize> {
        (self.0 & !(1 << Self::ENTERS_BIT)).checked_sub(Self::STATE_OFFSET).map(|state| state as usize)
    }

    #[inline(always)]
    pub fn enters(self) -> bool {
        self.0 >> Self::ENTERS_BIT == 1
    }
}

/// The states of one layer that are equally far from the start.
#[derive(Clone)]
pub(crate) struct Level {
    pub depth: usize,
    pub states: Range<usize>,
}

pub(crate) struct Graph {
    pub edges: Rows<Edge>,
    /// In the order of their states.
    pub levels: Vec<Level>,
}

impl Graph {
    pub fn n(&self) -> usize {
        self.edges.width()
    }

    pub fn depth(&self, state: usize) -> usize {
        self.levels[self.levels.partition_point(|level| level.states.end <= state)].depth
    }

    /// A shortest schedule to `state`. Parents are not stored, so each is searched for one depth further up.
    pub fn path(&self, mut state: usize) -> Vec<Id> {
        let mut steps = Vec::new();
        for depth in (0..self.depth(state)).rev() {
            let parent_levels =
                self.levels.iter().rev().filter(|level| level.depth == depth && level.states.start < state);
            let leads_here = |from| self.edges.get(from).iter().position(|edge| edge.target() == Some(state));
            let (parent, process) = parent_levels
                .flat_map(|level| level.states.clone())
                .find_map(|from| Some((from, leads_here(from)?)))
                .expect("every state but the first has a parent");
            steps.push(Id::from_index(process));
            state = parent;
        }
        steps.reverse();
        steps
    }

    /// How many states there are at each depth.
    pub fn histogram(&self) -> Vec<usize> {
        let mut counts = Vec::new();
        for level in self.levels.iter().filter(|level| !level.states.is_empty()) {
            counts.resize(counts.len().max(level.depth + 1), 0);
            counts[level.depth] += level.states.len();
        }
        counts
    }
}
