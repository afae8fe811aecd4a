//! Breadth-first search, one layer at a time.
//!
//! A layer is the states in which the machines' stages have one sum. Steps stay in a layer or lead to the next,
//! so a state can only equal one of its own layer, and only that layer needs a table. A step to the next layer
//! is put off until that layer has reached its depth, which keeps every depth the least possible.

use std::ops::Range;

use desanon_core::{MAX_PROCESSES, Machine};
use desanon_sim::{Property, PropertySet, System};

use crate::graph::{Edge, Graph, Level};
use crate::layout::MAX_WORDS;
use crate::rows::Rows;
use crate::table::Table;
use crate::transitions::{Transitions, effect};

/// The shallowest known step that breaks a safety property.
pub(crate) struct Violation {
    pub property: Property,
    pub length: usize,
    /// The state before it and its process; `None` if the start itself is at fault.
    pub step: Option<(usize, usize)>,
}

/// Steps are looked up in groups, so that their waits for memory overlap.
const GROUP: usize = 96;

#[derive(Clone, Copy)]
struct Pending {
    from: usize,
    process: usize,
    effects: u64,
}

#[derive(PartialEq, Eq)]
pub(crate) enum Pause {
    OutOfBudget,
    OutOfMemory,
    LayerDone,
}

pub(crate) struct Explorer {
    pub graph: Graph,
    pub violations: Vec<Violation>,
    transitions: Transitions,
    states: Rows<u64>,
    table: Table,
    max_bytes: usize,
    /// The first level of this layer.
    first_level: usize,
    /// The levels of the last layer whose steps into this one are still to be taken.
    feeders: Range<usize>,
    /// The states from which the newest level is being filled: of this layer, and of the last.
    inside: Range<usize>,
    outside: Range<usize>,
}

impl Explorer {
    pub fn new<M: Machine + 'static>(start: &System<M>, max_bytes: usize) -> Self {
        let (transitions, packed) = Transitions::new(start);
        let (mut states, mut edges) = (Rows::new(packed.len()), Rows::new(start.processes().len()));
        states.grow().copy_from_slice(&packed);
        edges.grow();
        Self {
            graph: Graph { edges, levels: vec![Level { depth: 0, states: 0..1 }] },
            violations: start
                .violations(None)
                .iter()
                .map(|property| Violation { property, length: 0, step: None })
                .collect(),
            table: Table::of(&states, 0),
            transitions,
            states,
            max_bytes,
            first_level: 0,
            feeders: 0..0,
            inside: 0..0,
            outside: 0..0,
        }
    }

    pub fn len(&self) -> usize {
        self.states.len()
    }

    pub fn layer(&self) -> Range<usize> {
        self.graph.levels[self.first_level].states.start..self.len()
    }

    /// What is held now, and what the search for cycles and doom will need once the table is freed.
    fn bytes(&self, table: usize) -> usize {
        let analysis = 6 * self.layer().len() + 2 * self.len();
        self.states.bytes() + self.graph.edges.bytes() + self.transitions.bytes() + table.max(analysis)
    }

    /// Frees the table, and tells which states it held.
    pub fn close_layer(&mut self) -> Range<usize> {
        self.table.clear();
        self.layer()
    }

    /// Starts on the next layer. `false` if the last was empty, so that the search is complete.
    pub fn open_layer(&mut self) -> bool {
        if self.layer().is_empty() {
            return false;
        }
        let levels = &mut self.graph.levels;
        self.feeders = self.first_level..levels.len();
        self.first_level = levels.len();
        levels.push(Level {
            depth: levels[self.feeders.start].depth,
            states: self.states.len()..self.states.len(),
        });
        self.table = Table::of(&self.states, self.states.len());
        true
    }

    /// Expands states until `budget` is spent.
    pub fn advance(&mut self, budget: &mut usize) -> Pause {
        const BATCH: usize = 1024;
        while *budget > 0 {
            if self.inside.is_empty() && self.outside.is_empty() && !self.open_level() {
                return Pause::LayerDone;
            }
            let crossing = self.inside.is_empty();
            let todo = if crossing { &self.outside } else { &self.inside };
            let batch = todo.start..todo.end.min(todo.start + BATCH.min(*budget));
            let more = batch.len() * self.graph.n();
            let grows = !self.table.has_room(&self.states, more);
            if self.bytes(self.table.bytes() << usize::from(grows)) > self.max_bytes
                || self.len() + more > Edge::MAX_STATES
            {
                return Pause::OutOfMemory;
            }
            if grows {
                self.table.rebuild(&self.states, more);
            }
            let reached = match self.states.width() {
                1 => self.expand::<1>(batch.clone(), crossing),
                2 => self.expand::<2>(batch.clone(), crossing),
                _ => self.expand::<MAX_WORDS>(batch.clone(), crossing),
            };
            self.graph.levels.last_mut().expect("a level").states.end = self.states.len();
            *(if crossing { &mut self.outside.start } else { &mut self.inside.start }) = reached;
            *budget -= batch.len();
            if reached < batch.end && !self.widen() {
                return Pause::OutOfMemory;
            }
        }
        Pause::OutOfBudget
    }

    fn open_level(&mut self) -> bool {
        let newest = self.graph.levels.last().expect("a level").clone();
        let feeder = self.feeders.next();
        self.outside = feeder.map_or(0..0, |level| self.graph.levels[level].states.clone());
        self.inside = newest.states;
        let goes_on = feeder.is_some() || !self.inside.is_empty();
        if goes_on {
            self.graph.levels.push(Level { depth: newest.depth + 1, states: self.len()..self.len() });
        }
        goes_on
    }

    /// Follows the open edges of `batch`: those that stay in the layer, or, if `crossing`, those that come into it.
    /// Gives the state at which it stopped, which is short of the end if the layout has become too narrow.
    fn expand<const WORDS: usize>(&mut self, batch: Range<usize>, crossing: bool) -> usize {
        let words = if WORDS == MAX_WORDS { self.states.width() } else { WORDS };
        let mut steps = [Pending { from: 0, process: 0, effects: 0 }; GROUP];
        let mut targets = [[0; WORDS]; GROUP];
        let mut count = 0;
        for from in batch.clone() {
            let (state, edges) = (self.states.get_known(from, words), self.graph.edges.get_mut(from));
            for (process, edge) in edges.iter_mut().enumerate().filter(|(_, edge)| **edge == Edge::OPEN) {
                let next = &mut targets[count][..words];
                let Some(effects) = self.transitions.successor(state, process, next) else {
                    self.settle(&steps[..count], &targets, words);
                    return from;
                };
                if effects & effect::NO_STEP != 0 {
                    *edge = Edge::NONE;
                } else if effects & !effect::ENTERS == 0 && state.iter().zip(&*next).all(|(a, b)| a == b) {
                    *edge = Edge::to(from, effects != 0);
                } else if effects & effect::RAISES == 0 || crossing {
                    steps[count] = Pending { from, process, effects };
                    count += 1;
                }
            }
            if count + MAX_PROCESSES > GROUP {
                self.settle(&steps[..std::mem::take(&mut count)], &targets, words);
            }
        }
        self.settle(&steps[..count], &targets, words);
        batch.end
    }

    /// Looks up where `steps` lead, and enters their edges.
    #[inline(always)]
    fn settle<const WORDS: usize>(&mut self, steps: &[Pending], targets: &[[u64; WORDS]], words: usize) {
        self.table.warm(targets[..steps.len()].iter().map(|target| &target[..words]));
        for (&Pending { from, process, effects }, target) in steps.iter().zip(targets) {
            let (to, new) = self.table.intern(&mut self.states, &target[..words]);
            if new {
                self.graph.edges.grow();
            }
            if effects & effect::HANDOVER != 0 {
                self.note(PropertySet::default().with(Property::Handover), from, process);
            }
            if new && effects & effect::OBSERVED != 0 {
                self.note(self.transitions.violations(&target[..words]), from, process);
            }
            self.graph.edges.get_mut(from)[process] = Edge::to(to, effects & effect::ENTERS != 0);
        }
    }

    fn note(&mut self, broken: PropertySet, from: usize, process: usize) {
        if broken.is_empty() {
            return;
        }
        let length = self.graph.levels.last().expect("a level").depth;
        for property in broken.iter() {
            self.violations.retain(|known| known.property != property || known.length <= length);
            if self.violations.iter().all(|known| known.property != property) {
                self.violations.push(Violation { property, length, step: Some((from, process)) });
            }
        }
    }

    /// Repacks every state with wider fields, if there is memory for that.
    fn widen(&mut self) -> bool {
        let (old, new) = (self.transitions.layout.clone(), self.transitions.wider());
        let extra = self.len() * new.words.saturating_sub(old.words) * size_of::<u64>();
        if new.words > MAX_WORDS || self.bytes(self.table.bytes()) + extra > self.max_bytes {
            return false;
        }
        self.states.reshape(new.words, |from, to| new.repack(&old, from, to));
        self.table.rebuild(&self.states, 0);
        self.transitions.adopt(new);
        true
    }
}
