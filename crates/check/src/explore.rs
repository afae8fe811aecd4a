//! Breadth-first search, one layer at a time.
//!
//! A layer is all the states with the same sum of the machines' stages. A step stays in its layer or leads to the
//! next, so only the current layer needs a hash table. A step into the next layer is put off until the search of
//! that layer has reached the step's depth. That way, every state is first found at its least depth.

use std::ops::Range;

use desanon_core::{MAX_PROCESSES, Machine};
use desanon_sim::{Property, PropertySet, System};

use crate::graph::{Edge, Graph, Level};
use crate::layout::MAX_WORDS;
use crate::liveness::Stance;
use crate::rows::Rows;
use crate::table::Table;
use crate::transitions::{Transitions, effect};

/// The shallowest known step that breaks a safety property.
pub(crate) struct Violation {
    pub property: Property,
    /// The number of steps from the start, this one included.
    pub length: usize,
    /// `None` if the start itself is at fault.
    pub step: Option<StepFrom>,
}

/// The step that `process` takes in `state`.
#[derive(Clone, Copy)]
pub(crate) struct StepFrom {
    pub state: usize,
    pub process: usize,
}

/// Steps are looked up in groups, so that their waits for memory overlap.
const LOOKUP_GROUP: usize = 96;
/// The memory limit and the table's room are checked before each batch of at most this many states.
const BATCH: usize = 1024;
/// What the search for cycles needs for each state of its layer.
const CYCLE_BYTES_PER_STATE: usize = 6;
/// What the search for doomed states needs for each state.
const DOOM_BYTES_PER_STATE: usize = 2;
/// For each state that a search may find, the local work that it may do, in steps of a built-in algorithm.
const WORK_PER_STATE: u64 = 100;

/// A step whose target is yet to be looked up in the table.
#[derive(Clone, Copy)]
struct PendingStep {
    from: usize,
    process: usize,
    effects: u64,
}

#[derive(PartialEq, Eq)]
pub(crate) enum Pause {
    OutOfBudget,
    OutOfMemory,
    OutOfStates,
    LayerDone,
}

pub(crate) struct Explorer {
    pub graph: Graph,
    pub violations: Vec<Violation>,
    pub transitions: Transitions,
    states: Rows<u64>,
    table: Table,
    max_bytes: usize,
    max_states: usize,
    /// The first level of this layer.
    first_level: usize,
    /// The levels of the previous layer whose steps into this one are still to be taken.
    previous_layer_levels: Range<usize>,
    /// The states of this layer that are still to be expanded to fill the newest level.
    frontier: Range<usize>,
    /// The same, of the previous layer.
    previous_layer_frontier: Range<usize>,
}

impl Explorer {
    pub fn new<M: Machine + 'static>(start: &System<M>, max_bytes: usize, max_states: u64) -> Self {
        let (mut transitions, packed) = Transitions::new(start);
        transitions.max_work = max_states.saturating_mul(WORK_PER_STATE);
        // A full table counts as `usize::MAX` bytes, which has to be too many.
        let max_bytes = max_bytes.min(usize::MAX - 1);
        let (mut states, mut edges) = (Rows::new(packed.len()), Rows::new(start.processes().len()));
        states.push_zeroed().copy_from_slice(&packed);
        edges.push_zeroed();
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
            max_states: max_states.try_into().unwrap_or(usize::MAX),
            first_level: 0,
            previous_layer_levels: 0..0,
            frontier: 0..0,
            previous_layer_frontier: 0..0,
        }
    }

    pub fn len(&self) -> usize {
        self.states.len()
    }

    pub fn layer(&self) -> Range<usize> {
        self.graph.levels[self.first_level].states.start..self.len()
    }

    pub fn stance(&self, state: usize, process: usize) -> Stance {
        self.transitions.stance(self.states.get(state), process)
    }

    /// The peak memory with a table of `table_bytes`. The searches for cycles and doomed states run after the table
    /// is freed, so only the larger of the two needs counts.
    fn peak_bytes(&self, table_bytes: usize) -> usize {
        let analysis = CYCLE_BYTES_PER_STATE * self.layer().len() + DOOM_BYTES_PER_STATE * self.len();
        let levels = self.graph.levels.capacity() * size_of::<Level>();
        (self.states.bytes() + self.graph.edges.bytes() + levels + table_bytes.max(analysis))
            .saturating_add(self.transitions.bytes())
    }

    /// Frees the table, and tells which states it held.
    pub fn close_layer(&mut self) -> Range<usize> {
        self.table.clear();
        self.layer()
    }

    /// Starts on the next layer. `false` if the present one is empty, so that the search is complete.
    pub fn open_layer(&mut self) -> bool {
        if self.layer().is_empty() {
            return false;
        }
        let levels = &mut self.graph.levels;
        self.previous_layer_levels = self.first_level..levels.len();
        self.first_level = levels.len();
        levels.push(Level {
            depth: levels[self.previous_layer_levels.start].depth,
            states: self.states.len()..self.states.len(),
        });
        self.table = Table::of(&self.states, self.states.len());
        true
    }

    /// Expands states until `budget` is spent.
    pub fn advance(&mut self, budget: &mut usize) -> Pause {
        while *budget > 0 {
            let Some(room) = self.max_states.checked_sub(self.len()) else { return Pause::OutOfStates };
            if self.frontier.is_empty() && self.previous_layer_frontier.is_empty() && !self.open_level() {
                return Pause::LayerDone;
            }
            let from_previous_layer = self.frontier.is_empty();
            let frontier = if from_previous_layer { &self.previous_layer_frontier } else { &self.frontier };
            // Only a batch of one state can pass the limit, so the search stops at the same state under any budget.
            let size = BATCH.min(*budget).min((room / self.graph.n()).max(1));
            let batch = frontier.start..frontier.end.min(frontier.start + size);
            let max_new_states = batch.len() * self.graph.n();
            let table_must_grow = !self.table.has_room(&self.states, max_new_states);
            let peak_bytes = self.peak_bytes(self.table.bytes() << usize::from(table_must_grow));
            if peak_bytes > self.max_bytes || self.len() + max_new_states > Edge::MAX_STATES {
                return Pause::OutOfMemory;
            }
            // A cache changes how much work is done, and a limit on states must not depend on the memory.
            if self.max_states == usize::MAX {
                self.transitions.grow_cache(self.max_bytes - peak_bytes);
            }
            // The machines of one batch can be large, so the transitions watch those themselves.
            self.transitions.max_bytes = self.transitions.bytes() + (self.max_bytes - peak_bytes);
            if table_must_grow {
                self.table.rebuild(&self.states, max_new_states);
            }
            let stopped_at = match self.states.width() {
                1 => self.expand::<1>(batch.clone(), from_previous_layer),
                2 => self.expand::<2>(batch.clone(), from_previous_layer),
                _ => self.expand::<MAX_WORDS>(batch.clone(), from_previous_layer),
            };
            self.graph.levels.last_mut().expect("a level").states.end = self.states.len();
            *(if from_previous_layer {
                &mut self.previous_layer_frontier.start
            } else {
                &mut self.frontier.start
            }) = stopped_at;
            *budget -= batch.len();
            if stopped_at < batch.end && self.transitions.is_out_of_work() {
                return Pause::OutOfStates;
            } else if stopped_at < batch.end && !self.widen() {
                return Pause::OutOfMemory;
            }
        }
        Pause::OutOfBudget
    }

    /// Starts on the next depth of this layer. `false` if no state is left to expand.
    fn open_level(&mut self) -> bool {
        let newest = self.graph.levels.last().expect("a level").clone();
        let previous_layer_level = self.previous_layer_levels.next();
        self.previous_layer_frontier =
            previous_layer_level.map_or(0..0, |level| self.graph.levels[level].states.clone());
        self.frontier = newest.states;
        let has_more = previous_layer_level.is_some() || !self.frontier.is_empty();
        if has_more {
            self.graph.levels.push(Level { depth: newest.depth + 1, states: self.len()..self.len() });
        }
        has_more
    }

    /// Follows the unexplored edges of `batch` that end in this layer. `from_previous_layer` says that the batch is of the
    /// previous layer. Gives the state at which it stopped, which is before the end of the batch if the layout has
    /// become too narrow.
    fn expand<const WORDS: usize>(&mut self, batch: Range<usize>, from_previous_layer: bool) -> usize {
        let words = if WORDS == MAX_WORDS { self.states.width() } else { WORDS };
        let mut steps = [PendingStep { from: 0, process: 0, effects: 0 }; LOOKUP_GROUP];
        let mut targets = [[0; WORDS]; LOOKUP_GROUP];
        let mut count = 0;
        for from in batch.clone() {
            let (state, edges) = (self.states.get_with_width(from, words), self.graph.edges.get_mut(from));
            for (process, edge) in edges.iter_mut().enumerate().filter(|(_, edge)| **edge == Edge::UNEXPLORED)
            {
                let next = &mut targets[count][..words];
                let Some(effects) = self.transitions.successor(state, process, next) else {
                    self.store_edges(&steps[..count], &targets, words);
                    return from;
                };
                if effects & effect::NO_STEP != 0 {
                    *edge = Edge::NO_STEP;
                } else if effects & !effect::ENTERS == 0 && state.iter().zip(&*next).all(|(a, b)| a == b) {
                    // The state is unchanged, so no look-up is needed.
                    *edge = Edge::to(from, effects != 0);
                } else if effects & effect::NEXT_LAYER == 0 || from_previous_layer {
                    steps[count] = PendingStep { from, process, effects };
                    count += 1;
                }
            }
            if count + MAX_PROCESSES > LOOKUP_GROUP {
                self.store_edges(&steps[..std::mem::take(&mut count)], &targets, words);
            }
        }
        self.store_edges(&steps[..count], &targets, words);
        batch.end
    }

    /// Looks up the targets of `steps`, adds the states that are new, and stores the edges.
    #[inline(always)]
    fn store_edges<const WORDS: usize>(
        &mut self,
        steps: &[PendingStep],
        targets: &[[u64; WORDS]],
        words: usize,
    ) {
        self.table.prefetch(targets[..steps.len()].iter().map(|target| &target[..words]));
        for (&PendingStep { from, process, effects }, target) in steps.iter().zip(targets) {
            let (to, is_new) = self.table.intern(&mut self.states, &target[..words]);
            if is_new {
                self.graph.edges.push_zeroed();
            }
            if effects & effect::BREAKS_HANDOVER != 0 {
                self.record_violations(PropertySet::default().with(Property::Handover), from, process);
            }
            if is_new && effects & effect::MAY_BE_UNSAFE != 0 {
                self.record_violations(self.transitions.violations(&target[..words]), from, process);
            }
            self.graph.edges.get_mut(from)[process] = Edge::to(to, effects & effect::ENTERS != 0);
        }
    }

    fn record_violations(&mut self, broken: PropertySet, from: usize, process: usize) {
        if broken.is_empty() {
            return;
        }
        let length = self.graph.levels.last().expect("a level").depth;
        for property in broken.iter() {
            self.violations.retain(|known| known.property != property || known.length <= length);
            if self.violations.iter().all(|known| known.property != property) {
                self.violations.push(Violation {
                    property,
                    length,
                    step: Some(StepFrom { state: from, process }),
                });
            }
        }
    }

    /// Repacks every state with wider fields, if there is memory for that.
    fn widen(&mut self) -> bool {
        let (old, new) = (self.transitions.layout.clone(), self.transitions.fitting_layout());
        let extra = self.len() * new.words.saturating_sub(old.words) * size_of::<u64>();
        let is_full = self.transitions.bytes() > self.transitions.max_bytes;
        if new.words > MAX_WORDS
            || is_full
            || self.peak_bytes(self.table.bytes()).saturating_add(extra) > self.max_bytes
        {
            return false;
        }
        self.states.reshape(new.words, |from, to| new.repack(&old, from, to));
        self.table.rebuild(&self.states, 0);
        self.transitions.set_layout(new);
        true
    }
}
