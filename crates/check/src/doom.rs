//! Doomed states: those from which no schedule finishes, or lets a process into its critical section again.

use std::ops::Range;

use crate::graph::{Edge, Graph, Level};

/// Who can still make progress from each state.
pub(crate) struct PossibleProgress {
    /// For each state, a mask of the processes that can still pass through the repeated critical section.
    /// Every bit is set if all processes can finish from there. Every bit is also set if the state has an
    /// unexplored edge, since then it is not proved to be doomed.
    can_progress: Vec<u16>,
}

impl PossibleProgress {
    /// If `is_done_enough`, a process that can finish has made its progress, whatever becomes of the others.
    pub fn of(graph: &Graph, layers: &[Range<usize>], is_done_enough: bool) -> Self {
        let everyone = u16::MAX >> (u16::BITS as usize - graph.n());
        let mut can_progress = vec![0; graph.edges.len()];
        // Most edges lead to later states, so a few backward sweeps reach the fixed point.
        for layer in layers.iter().rev() {
            let mut changed = true;
            while changed {
                changed = false;
                for state in layer.clone().rev() {
                    if can_progress[state] == everyone {
                        continue;
                    }
                    let edges = graph.edges.get(state);
                    let mut mask = if edges.iter().all(|edge| *edge == Edge::NO_STEP) { everyone } else { 0 };
                    for (process, edge) in edges.iter().enumerate() {
                        mask |= match edge.target() {
                            Some(to) => can_progress[to] | u16::from(edge.enters()) << process,
                            None if *edge == Edge::UNEXPLORED => everyone,
                            None => u16::from(is_done_enough) << process,
                        };
                    }
                    changed |= mask != can_progress[state];
                    can_progress[state] = mask;
                }
            }
        }
        Self { can_progress }
    }

    /// The nearest state from which none of the processes in `mask` can make progress.
    pub fn first_doomed(&self, graph: &Graph, mask: u16) -> Option<usize> {
        let doomed = |level: &Level| {
            level
                .states
                .clone()
                .find(|state| self.can_progress[*state] & mask == 0)
                .map(|state| (level.depth, state))
        };
        graph.levels.iter().filter_map(doomed).min().map(|(_, state)| state)
    }
}
