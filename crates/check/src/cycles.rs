//! Cycles within one layer.
//!
//! A process that is not done can always move. So a fair cycle exists exactly where a strongly connected
//! component has an inner edge for each such process that is not resting. Components come from Pearce's variant of
//! Tarjan's algorithm ("A space-efficient algorithm for finding strongly connected components", 2016), which needs one
//! number for each state.

use std::collections::VecDeque;
use std::ops::Range;

use desanon_core::Id;
use hashbrown::HashMap;

use crate::explore::Explorer;
use crate::graph::{Edge, Graph};
use crate::liveness::{Stance, Wanted};

/// A state, and a cycle through it.
pub(crate) struct Lasso {
    pub state: usize,
    pub cycle: Vec<Id>,
}

/// A `wanted` cycle of `layer`. Of all such cycles, it is one through the state that is nearest to the start of the search.
pub(crate) fn find_cycle(explorer: &Explorer, layer: Range<usize>, wanted: Wanted) -> Option<Lasso> {
    let mut finder = CycleFinder {
        explorer,
        graph: &explorer.graph,
        layer_start: layer.start,
        wanted,
        can_rest: explorer.transitions.can_rest(),
        numbers: vec![UNVISITED; layer.len()],
        first_found: None,
    };
    finder.find_components();
    let (entry, victim) = finder.first_found?;
    Some(Lasso { state: layer.start + entry, cycle: finder.cycle_through(entry, victim) })
}

/// The number of a state that the depth-first search has not reached.
const UNVISITED: u32 = 0;

/// Here, states are counted from the start of the layer.
struct CycleFinder<'a> {
    explorer: &'a Explorer,
    graph: &'a Graph,
    layer_start: usize,
    wanted: Wanted,
    can_rest: bool,
    /// Pearce's `rindex`, for each state. While the state is being visited, it is the least visit number that the
    /// state is known to reach. Once its component is complete, it is the component's number. Visits count up
    /// from 1 and components down from `u32::MAX`, so the two never meet.
    numbers: Vec<u32>,
    /// The first state that lies on a wanted cycle, and a victim that can move there.
    first_found: Option<(usize, usize)>,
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

    fn stance(&self, state: usize, process: usize) -> Stance {
        self.explorer.stance(self.layer_start + state, process)
    }

    /// Where `edge` leads from `state`, unless it leaves the layer, or the wanted cycle has no such step.
    #[inline(always)]
    fn allowed_target(&self, state: usize, edge: Edge, process: usize) -> Option<usize> {
        let barred = !self.wanted.movers | if edge.enters() { self.wanted.kept_out } else { 0 };
        let is_forbidden = barred >> process & 1 == 1
            || self.wanted.is_in_the_application
                && self.stance(state, process) == Stance::BeforeTheApplication;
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
                    let Some(to) = self.allowed_target(state, *edge, process) else { continue };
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
                let number = self.numbers[state];
                let is_member = |member: &&u32| self.numbers[**member as usize] >= number;
                if !visit.is_root {
                    unassigned.push(visit.state);
                } else if unassigned.last().filter(is_member).is_none() && !self.may_loop(state) {
                    // Most components are one state, with no cycle that is wanted.
                    self.numbers[state] = component;
                    (next_visit, component) = (next_visit - 1, component - 1);
                } else {
                    let size = 1 + unassigned.iter().rev().take_while(is_member).count();
                    unassigned.push(visit.state);
                    let start = unassigned.len() - size;
                    unassigned[start..].iter().for_each(|member| self.numbers[*member as usize] = component);
                    self.record_if_wanted(&unassigned[start..], component);
                    unassigned.truncate(start);
                    (next_visit, component) = (next_visit - size as u32, component - 1);
                }
                let Some(parent) = stack.pop() else { break };
                visit = parent;
            }
        }
    }

    /// A quick test, which every state passes whose own loops make a wanted cycle.
    #[inline(always)]
    fn may_loop(&self, state: usize) -> bool {
        let is_loop = |edge: &Edge| edge.target() == Some(self.layer_start + state);
        if self.wanted.is_fair && !self.can_rest {
            self.edges(state).iter().all(|edge| is_loop(edge) || *edge == Edge::NO_STEP)
        } else {
            self.edges(state).iter().any(is_loop)
        }
    }

    /// Updates `first_found` if the component has a wanted cycle. A process with no inner step is the same all over it.
    #[inline(never)]
    fn record_if_wanted(&mut self, members: &[u32], component: u32) {
        let has_inner_step = |process: usize| {
            let stays_inside = |member: &u32| {
                self.allowed_target(*member as usize, self.edges(*member as usize)[process], process)
                    .is_some_and(|to| self.numbers[to] == component)
            };
            members.iter().any(stays_inside)
        };
        let state = members[0] as usize;
        let is_content = |process: usize| has_inner_step(process) || self.rests(state, process);
        if self.wanted.is_fair && !self.running(state).all(is_content) {
            return;
        }
        let is_victim = |process: &usize| {
            self.wanted.victims >> process & 1 == 1
                && has_inner_step(*process)
                && (!self.wanted.is_victim_before_the_application
                    || self.stance(state, *process) == Stance::BeforeTheApplication)
        };
        let victim = self.running(state).find(is_victim);
        if let Some(victim) = victim {
            self.first_found =
                members.iter().map(|member| (*member as usize, victim)).chain(self.first_found).min();
        }
    }

    #[inline(always)]
    fn rests(&self, state: usize, process: usize) -> bool {
        self.can_rest && self.stance(state, process) == Stance::Resting
    }

    fn running(&self, state: usize) -> impl Iterator<Item = usize> {
        self.edges(state)
            .iter()
            .enumerate()
            .filter(|(_, edge)| **edge != Edge::NO_STEP)
            .map(|(process, _)| process)
    }

    /// A walk from `entry` back to it, with a step of `victim`, and of each process that fairness needs.
    fn cycle_through(&self, entry: usize, victim: usize) -> Vec<Id> {
        let has_to_move =
            |process: &usize| *process == victim || self.wanted.is_fair && !self.rests(entry, *process);
        let mut yet_to_move: Vec<usize> = self.running(entry).filter(has_to_move).collect();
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
                let Some(to) = self
                    .allowed_target(state, *edge, process)
                    .filter(|to| self.numbers[*to] == self.numbers[from])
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
        unreachable!("the component has a step of each process that has to move, and a way back")
    }
}
