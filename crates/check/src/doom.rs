//! The states from which no schedule gets anywhere.

use std::ops::Range;

use crate::graph::{Edge, Graph};

/// For each state, the processes that can still pass through the repeated critical section, as a mask. A state
/// from which all can finish has every bit. So has one with an edge that was not followed, since nothing is
/// proved about it.
pub(crate) struct Prospects(Vec<u16>);

impl Prospects {
    pub fn of(graph: &Graph, layers: &[Range<usize>]) -> Self {
        let everyone = u16::MAX >> (16 - graph.n());
        let mut hopes = vec![0; graph.edges.len()];
        // Most edges lead to later states, so a few backward sweeps reach the fixed point.
        for layer in layers.iter().rev() {
            let mut changed = true;
            while changed {
                changed = false;
                for state in layer.clone().rev() {
                    if hopes[state] == everyone {
                        continue;
                    }
                    let edges = graph.edges.get(state);
                    let mut hope = if edges.iter().all(|edge| *edge == Edge::NONE) { everyone } else { 0 };
                    for (process, edge) in edges.iter().enumerate() {
                        hope |= match edge.target() {
                            Some(to) => hopes[to] | u16::from(edge.enters()) << process,
                            None if *edge == Edge::OPEN => everyone,
                            None => 0,
                        };
                    }
                    changed |= hope != hopes[state];
                    hopes[state] = hope;
                }
            }
        }
        Self(hopes)
    }

    /// The nearest state in which none of the processes in `mask` has a hope.
    pub fn first_doomed(&self, graph: &Graph, mask: u16) -> Option<usize> {
        let doomed = |level: &crate::graph::Level| {
            level.states.clone().find(|state| self.0[*state] & mask == 0).map(|state| (level.depth, state))
        };
        graph.levels.iter().filter_map(doomed).min().map(|(_, state)| state)
    }
}
