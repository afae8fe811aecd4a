//! The state graph: an edge for each state and process, with the states numbered by layer and then by depth.

use std::ops::Range;

use desanon_core::Id;

use crate::rows::Rows;

/// Where a step leads. The top bit says that it passes through the repeated critical section.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Edge(u32);

impl Edge {
    /// Not followed yet.
    pub const OPEN: Self = Self(0);
    /// The process is done.
    pub const NONE: Self = Self(1);
    pub const MAX_STATES: usize = (1 << 31) - 64;

    #[inline(always)]
    pub fn to(state: usize, enters: bool) -> Self {
        Self((state as u32 + 2) | u32::from(enters) << 31)
    }

    #[inline(always)]
    pub fn target(self) -> Option<usize> {
        (self.0 & !(1 << 31)).checked_sub(2).map(|state| state as usize)
    }

    #[inline(always)]
    pub fn enters(self) -> bool {
        self.0 >> 31 == 1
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

    /// A shortest schedule to `state`. No parents are stored: each is found again in the levels above.
    pub fn path(&self, mut state: usize) -> Vec<Id> {
        let mut steps = Vec::new();
        for depth in (0..self.depth(state)).rev() {
            let above =
                self.levels.iter().rev().filter(|level| level.depth == depth && level.states.start < state);
            let leads_here = |from| self.edges.get(from).iter().position(|edge| edge.target() == Some(state));
            let (parent, process) = above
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
