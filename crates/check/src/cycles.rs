//! Fair cycles within one layer.
//!
//! A process that is not done can always move. So a fair cycle exists exactly where a strongly connected
//! component has an inner edge for each such process. Components come from Pearce's variant of Tarjan's
//! algorithm ("A space-efficient algorithm for finding strongly connected components", 2016), which needs one
//! number for each state.

use std::collections::VecDeque;
use std::ops::Range;

use desanon_core::Id;
use hashbrown::HashMap;

use crate::graph::{Edge, Graph};

/// A state, and a fair cycle through it.
pub(crate) struct Lasso {
    pub state: usize,
    pub cycle: Vec<Id>,
}

/// A fair cycle of `layer` in which the processes in the mask `kept_out` never pass through the repeated critical
/// section. Of all such cycles, it is one through the state that is nearest to the start of the search.
pub(crate) fn fair_cycle(graph: &Graph, layer: Range<usize>, kept_out: u16) -> Option<Lasso> {
    let mut finder = CycleFinder {
        graph,
        layer_start: layer.start,
        kept_out,
        numbers: vec![UNVISITED; layer.len()],
        first_fair_state: None,
    };
    finder.find_components();
    let entry = finder.first_fair_state?;
    Some(Lasso { state: layer.start + entry, cycle: finder.fair_cycle_through(entry) })
}

/// The number of a state that the depth-first search has not reached.
const UNVISITED: u32 = 0;

/// Here, states are counted from the start of the layer.
struct CycleFinder<'a> {
    graph: &'a Graph,
    layer_start: usize,
    kept_out: u16,
    /// Pearce's `rindex`, for each state. While the state is being visited, it is the least visit number that the
    /// state is known to reach. Once its component is complete, it is the component's number. Visits count up
    /// from 1 and components down from `u32::MAX`, so the two never meet.
    numbers: Vec<u32>,
    /// The first state that lies on a fair cycle.
    first_fair_state: Option<usize>,
}

/// A frame of the depth-first search.
struct Visit {
    state: u32,
    /// The process whose edge is looked at next.
    process: u8,
    /// No edge so far leads back to a state that was visited earlier.
    is_root: bool,
}

impl CycleFinder<'_> {
    #[inline(always)]
    fn edges(&self, state: usize) -> &[Edge] {
        self.graph.edges.get(self.layer_start + state)
    }

    /// Where `edge` leads, unless it leaves the layer or lets in a process that is kept out.
    #[inline(always)]
    fn allowed_target(&self, edge: Edge, process: usize) -> Option<usize> {
        let is_forbidden = edge.enters() && self.kept_out >> process & 1 == 1;
        edge.target()
            .map(|to| to.wrapping_sub(self.layer_start))
            .filter(|to| *to < self.numbers.len() && !is_forbidden)
    }

    fn find_components(&mut self) {
        let (mut stack, mut unassigned): (Vec<Visit>, Vec<u32>) = (Vec::new(), Vec::new());
        let (mut next_visit, mut component) = (1, u32::MAX);
        let (graph, layer_start) = (self.graph, self.layer_start);
        // Most edges lead to later states, so going backwards keeps the descents short and near in memory.
        for root in (0..self.numbers.len()).rev() {
            if self.numbers[root] != UNVISITED {
                continue;
            }
            (self.numbers[root], next_visit) = (next_visit, next_visit + 1);
            let mut visit = Visit { state: root as u32, process: 0, is_root: true };
            'descent: loop {
                let state = visit.state as usize;
                for (process, edge) in
                    graph.edges.get(layer_start + state).iter().enumerate().skip(visit.process.into())
                {
                    let Some(to) = self.allowed_target(*edge, process) else { continue };
                    if self.numbers[to] == UNVISITED {
                        // This edge is looked at again on the way back.
                        stack.push(Visit { process: process as u8, ..visit });
                        (self.numbers[to], next_visit) = (next_visit, next_visit + 1);
                        visit = Visit { state: to as u32, process: 0, is_root: true };
                        continue 'descent;
                    }
                    if self.numbers[to] < self.numbers[state] {
                        (self.numbers[state], visit.is_root) = (self.numbers[to], false);
                    }
                }
                unassigned.push(visit.state);
                if visit.is_root {
                    let number = self.numbers[state];
                    let size = unassigned
                        .iter()
                        .rev()
                        .take_while(|member| self.numbers[**member as usize] >= number)
                        .count();
                    let start = unassigned.len() - size;
                    unassigned[start..].iter().for_each(|member| self.numbers[*member as usize] = component);
                    self.record_if_fair(&unassigned[start..], component);
                    unassigned.truncate(start);
                    (next_visit, component) = (next_visit - size as u32, component - 1);
                }
                let Some(parent) = stack.pop() else { break };
                visit = parent;
            }
        }
    }

    /// Updates `first_fair_state` if the component is fair, and a process that is kept out is running in it.
    #[inline(always)]
    fn record_if_fair(&mut self, members: &[u32], component: u32) {
        let has_inner_step = |process: usize| {
            let stays_inside = |member: &u32| {
                self.allowed_target(self.edges(*member as usize)[process], process)
                    .is_some_and(|to| self.numbers[to] == component)
            };
            members.iter().any(stays_inside)
        };
        let running = || self.running(members[0] as usize);
        if running().all(has_inner_step) && running().any(|process| self.kept_out >> process & 1 == 1) {
            self.first_fair_state =
                members.iter().map(|member| *member as usize).chain(self.first_fair_state).min();
        }
    }

    fn running(&self, state: usize) -> impl Iterator<Item = usize> {
        self.edges(state)
            .iter()
            .enumerate()
            .filter(|(_, edge)| **edge != Edge::NO_STEP)
            .map(|(process, _)| process)
    }

    /// A walk from `entry` back to it, with a step of each process that is running.
    fn fair_cycle_through(&self, entry: usize) -> Vec<Id> {
        let mut yet_to_move: Vec<usize> = self.running(entry).collect();
        let (mut state, mut steps) = (entry, Vec::new());
        while !yet_to_move.is_empty() || state != entry {
            let is_wanted = |process, to| {
                if yet_to_move.is_empty() { to == entry } else { yet_to_move.contains(&process) }
            };
            let (walk, end) = self.shortest_walk(state, &is_wanted);
            yet_to_move.retain(|process| !walk.contains(process));
            steps.extend(walk.into_iter().map(Id::from_index));
            state = end;
        }
        steps
    }

    /// The shortest walk from `from`, within its component, whose last step is wanted. Gives the process of each
    /// step, and the state at the end.
    fn shortest_walk(&self, from: usize, is_wanted: &dyn Fn(usize, usize) -> bool) -> (Vec<usize>, usize) {
        let mut parents: HashMap<u32, (u32, u8)> = HashMap::new();
        let mut queue = VecDeque::from([from]);
        while let Some(state) = queue.pop_front() {
            for (process, edge) in self.edges(state).iter().enumerate() {
                let Some(to) =
                    self.allowed_target(*edge, process).filter(|to| self.numbers[*to] == self.numbers[from])
                else {
                    continue;
                };
                if is_wanted(process, to) {
                    let (mut walk, mut at) = (vec![process], state as u32);
                    while let Some((parent, process)) = parents.get(&at) {
                        walk.push((*process).into());
                        at = *parent;
                    }
                    walk.reverse();
                    return (walk, to);
                }
                if to != from && parents.try_insert(to as u32, (state as u32, process as u8)).is_ok() {
                    queue.push_back(to);
                }
            }
        }
        unreachable!("a fair component has a step of each process, and a way back")
    }
}
