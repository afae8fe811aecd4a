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

/// The fair cycle of `layer` that starts nearest, among those in which the processes in the mask `kept_out`
/// never pass through the repeated critical section.
pub(crate) fn fair_cycle(graph: &Graph, layer: Range<usize>, kept_out: u16) -> Option<Lasso> {
    let mut finder =
        Finder { graph, first: layer.start, kept_out, numbers: vec![0; layer.len()], best: None };
    finder.find_components();
    let entry = finder.best?;
    Some(Lasso { state: layer.start + entry, cycle: finder.tour(entry) })
}

/// States are numbered from the start of the layer.
struct Finder<'a> {
    graph: &'a Graph,
    first: usize,
    kept_out: u16,
    /// 0 before the visit, then the least visit number reached, at last the component's, counted down.
    numbers: Vec<u32>,
    /// The first state that lies on a fair cycle.
    best: Option<usize>,
}

struct Visit {
    state: u32,
    process: u8,
    is_root: bool,
}

impl Finder<'_> {
    #[inline(always)]
    fn edges(&self, state: usize) -> &[Edge] {
        self.graph.edges.get(self.first + state)
    }

    #[inline(always)]
    fn follow(&self, edge: Edge, process: usize) -> Option<usize> {
        let barred = edge.enters() && self.kept_out >> process & 1 == 1;
        edge.target().map(|to| to.wrapping_sub(self.first)).filter(|to| *to < self.numbers.len() && !barred)
    }

    fn find_components(&mut self) {
        let (mut visits, mut unassigned): (Vec<Visit>, Vec<u32>) = (Vec::new(), Vec::new());
        let (mut clock, mut component) = (1, u32::MAX);
        let (graph, first) = (self.graph, self.first);
        // Most edges lead to later states, so going backwards keeps the descents short and near in memory.
        for root in (0..self.numbers.len()).rev() {
            if self.numbers[root] != 0 {
                continue;
            }
            (self.numbers[root], clock) = (clock, clock + 1);
            let mut visit = Visit { state: root as u32, process: 0, is_root: true };
            'descent: loop {
                let state = visit.state as usize;
                for (process, edge) in
                    graph.edges.get(first + state).iter().enumerate().skip(visit.process.into())
                {
                    let Some(to) = self.follow(*edge, process) else { continue };
                    if self.numbers[to] == 0 {
                        // This edge is looked at again on the way back.
                        visits.push(Visit { process: process as u8, ..visit });
                        (self.numbers[to], clock) = (clock, clock + 1);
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
                        .take_while(|it| self.numbers[**it as usize] >= number)
                        .count();
                    let start = unassigned.len() - size;
                    unassigned[start..].iter().for_each(|member| self.numbers[*member as usize] = component);
                    self.consider(&unassigned[start..], component);
                    unassigned.truncate(start);
                    (clock, component) = (clock - size as u32, component - 1);
                }
                let Some(caller) = visits.pop() else { break };
                visit = caller;
            }
        }
    }

    #[inline(always)]
    fn consider(&mut self, members: &[u32], component: u32) {
        let moves = |process: usize| {
            let stays = |member: &u32| {
                self.follow(self.edges(*member as usize)[process], process)
                    .is_some_and(|to| self.numbers[to] == component)
            };
            members.iter().any(stays)
        };
        let running = || self.running(members[0] as usize);
        if running().all(moves) && running().any(|process| self.kept_out >> process & 1 == 1) {
            self.best = members.iter().map(|member| *member as usize).chain(self.best).min();
        }
    }

    fn running(&self, state: usize) -> impl Iterator<Item = usize> {
        self.edges(state)
            .iter()
            .enumerate()
            .filter(|(_, edge)| **edge != Edge::NONE)
            .map(|(process, _)| process)
    }

    /// A walk from `entry` back to it, with a step of each process that is running.
    fn tour(&self, entry: usize) -> Vec<Id> {
        let mut missing: Vec<usize> = self.running(entry).collect();
        let (mut state, mut steps) = (entry, Vec::new());
        while !missing.is_empty() || state != entry {
            let is_wanted =
                |process, to| if missing.is_empty() { to == entry } else { missing.contains(&process) };
            let (leg, end) = self.shortest_walk(state, &is_wanted);
            missing.retain(|process| !leg.contains(process));
            steps.extend(leg.into_iter().map(Id::from_index));
            state = end;
        }
        steps
    }

    /// Within the component of `from`, up to and including the nearest wanted step.
    fn shortest_walk(&self, from: usize, is_wanted: &dyn Fn(usize, usize) -> bool) -> (Vec<usize>, usize) {
        let mut parents: HashMap<u32, (u32, u8)> = HashMap::new();
        let mut queue = VecDeque::from([from]);
        while let Some(state) = queue.pop_front() {
            for (process, edge) in self.edges(state).iter().enumerate() {
                let Some(to) =
                    self.follow(*edge, process).filter(|to| self.numbers[*to] == self.numbers[from])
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
