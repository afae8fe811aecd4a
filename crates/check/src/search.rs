//! One search, from its start to its verdicts.

use std::ops::Range;

use desanon_core::{Id, Machine, Process};
use desanon_sim::{Property, System};

use crate::cycles::{Lasso, find_cycle};
use crate::doom::PossibleProgress;
use crate::explore::{Explorer, Pause, StepFrom};
use crate::liveness::Question;
use crate::report::{Failure, Report, Verdict};
use crate::witness;

/// The limits of a search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The search stops before it would hold more than this. The default is 1 GiB.
    pub max_bytes: usize,
    /// The search stops once it has found more states than this. It also stops if a program's local work has cost a
    /// hundred steps for each of these states. Neither depends on the computer. By default there is no such limit.
    pub max_states: u64,
}

impl Default for Options {
    fn default() -> Self {
        Self::with_mebibytes(1024)
    }
}

impl Options {
    /// Within this many MiB, of which a sixteenth is left to the allocator and the rest of the program.
    pub fn with_mebibytes(mebibytes: usize) -> Self {
        const USABLE_BYTES_PER_MEBIBYTE: usize = (1 << 20) / 16 * 15;
        Self { max_bytes: mebibytes.saturating_mul(USABLE_BYTES_PER_MEBIBYTE), max_states: u64::MAX }
    }
}

/// A question, with its counterexample once one is found.
struct LivenessCheck {
    question: Question,
    lasso: Option<Lasso>,
}

/// A search under way.
///
/// # Panics
/// If a machine breaks the rule of [`Machine::stage`], or is not deterministic.
pub struct Search<M = Process> {
    start: System<M>,
    explorer: Explorer,
    liveness_checks: Vec<LivenessCheck>,
    layers: Vec<Range<usize>>,
    complete: bool,
    out_of_memory: bool,
    out_of_states: bool,
}

impl<M: Machine + 'static> Search<M> {
    /// A search of all that can happen from `start`.
    pub fn new(start: &System<M>, options: Options) -> Self {
        let liveness_checks = Question::all(start)
            .into_iter()
            .map(|question| LivenessCheck { question, lasso: None })
            .collect();
        let explorer = Explorer::new(start, options.max_bytes, options.max_states);
        Self {
            start: start.clone(),
            explorer,
            liveness_checks,
            layers: Vec::new(),
            complete: false,
            out_of_memory: false,
            out_of_states: false,
        }
    }

    /// Checks `no-starvation` for this process only.
    pub(crate) fn only_starving(mut self, id: Id) -> Self {
        self.liveness_checks.retain(|check| check.question.starved.is_none_or(|starved| starved == id));
        self
    }

    /// Expands about `budget` states, and tells whether there is more to do.
    pub fn advance(&mut self, mut budget: usize) -> bool {
        while !self.complete && !self.out_of_memory && !self.out_of_states {
            match self.explorer.advance(&mut budget) {
                Pause::OutOfBudget => return true,
                Pause::OutOfMemory => self.out_of_memory = true,
                Pause::OutOfStates => self.out_of_states = true,
                Pause::LayerDone => {
                    self.close_layer();
                    self.complete = !self.explorer.open_layer();
                }
            }
        }
        false
    }

    fn close_layer(&mut self) {
        let layer = self.explorer.close_layer();
        for check in self.liveness_checks.iter_mut().filter(|check| check.lasso.is_none()) {
            check.lasso = find_cycle(&self.explorer, layer.clone(), check.question.wanted);
        }
        self.layers.push(layer);
    }

    /// The number of states so far.
    pub fn states(&self) -> u64 {
        self.explorer.len() as u64
    }

    /// How many of them lie at each distance from the start.
    pub fn depths(&self) -> Vec<u64> {
        self.explorer.graph.histogram().into_iter().map(|count| count as u64).collect()
    }

    /// For each process, the states in which it has been found, in that order.
    pub fn machines(&self) -> Vec<Vec<&M>> {
        self.explorer.transitions.machines()
    }

    /// Whether every state has been visited.
    pub fn is_complete(&self) -> bool {
        self.complete
    }

    /// The properties that are already known to fail.
    pub fn failing(&self) -> Vec<Property> {
        let safety = self.explorer.violations.iter().map(|violation| violation.property);
        let liveness = self
            .liveness_checks
            .iter()
            .filter(|check| check.lasso.is_some())
            .map(|check| check.question.property);
        let mut failing: Vec<Property> = safety.chain(liveness).collect();
        failing.dedup();
        failing
    }

    /// A counterexample to each of those. The search can go on, and may find better ones.
    pub fn failures_so_far(&self) -> Vec<(Property, Failure)> {
        let cycle = |property: Property| {
            let (question, lasso) = self.shortest_lasso(property)?;
            Some(self.cyclic_failure(question, lasso))
        };
        let failure = |property| Some((property, self.safety_failure(property).or_else(|| cycle(property))?));
        self.failing().into_iter().filter_map(failure).collect()
    }

    /// Searches to the end, or to a limit.
    pub fn run(mut self) -> Report {
        while self.advance(usize::MAX) {}
        self.finish()
    }

    /// Stops, and gives the verdicts. Before the end, a property that has not failed is inconclusive.
    pub fn finish(mut self) -> Report {
        if !self.complete {
            self.close_layer();
        }
        let safety = self.start.safety().iter().map(|property| (property, self.safety_failure(property)));
        let liveness =
            self.start.liveness().iter().map(|property| (property, self.liveness_failure(property)));
        let without_failure = if self.complete { Verdict::Holds } else { Verdict::Inconclusive };
        Report {
            complete: self.complete,
            out_of_memory: self.out_of_memory,
            out_of_states: self.out_of_states,
            states: self.states(),
            depths: self.depths(),
            verdicts: safety
                .chain(liveness)
                .map(|(property, failure)| {
                    (property, failure.map_or(without_failure.clone(), Verdict::Fails))
                })
                .collect(),
        }
    }

    fn safety_failure(&self, property: Property) -> Option<Failure> {
        let violation = self.explorer.violations.iter().find(|violation| violation.property == property)?;
        let schedule = violation.step.map_or(Vec::new(), |StepFrom { state, process }| {
            [self.explorer.graph.path(state), vec![Id::from_index(process)]].concat()
        });
        Some(witness::unsafe_run(&self.start, property, schedule))
    }

    /// The questions about `property` that have a counterexample.
    fn lassos(&self, property: Property) -> impl Iterator<Item = (&Question, &Lasso)> {
        let of_the_property =
            self.liveness_checks.iter().filter(move |check| check.question.property == property);
        of_the_property.filter_map(|check| Some((&check.question, check.lasso.as_ref()?)))
    }

    fn shortest_lasso(&self, property: Property) -> Option<(&Question, &Lasso)> {
        self.lassos(property)
            .min_by_key(|(_, lasso)| self.explorer.graph.depth(lasso.state) + lasso.cycle.len())
    }

    /// A doomed execution if the property knows such, and there is one. Or else a cycle.
    fn liveness_failure(&self, property: Property) -> Option<Failure> {
        let (question, lasso) = self.shortest_lasso(property)?;
        let doomed = can_be_doomed(property).then(|| self.doomed_failure(property)).flatten();
        Some(doomed.unwrap_or_else(|| self.cyclic_failure(question, lasso)))
    }

    fn doomed_failure(&self, property: Property) -> Option<Failure> {
        let graph = &self.explorer.graph;
        let progress = PossibleProgress::of(graph, &self.layers, property == Property::NoStarvation);
        let doomed = self.lassos(property).filter_map(|(question, _)| {
            Some((progress.first_doomed(graph, question.wanted.victims)?, question.starved))
        });
        let (state, starved) = doomed.min_by_key(|(state, _)| graph.depth(*state))?;
        let failure = witness::doomed_run(&self.start, graph.path(state), starved);
        Some(Failure { doomed_at: self.complete.then(|| graph.depth(state)), ..failure })
    }

    fn cyclic_failure(&self, question: &Question, lasso: &Lasso) -> Failure {
        let (schedule, cycle) = (self.explorer.graph.path(lasso.state), lasso.cycle.clone());
        if can_be_doomed(question.property) {
            witness::cyclic_run(&self.start, schedule, cycle, question.starved, self.complete)
        } else {
            witness::endless_run(&self.start, question.property, schedule, cycle)
        }
    }
}

fn can_be_doomed(property: Property) -> bool {
    matches!(property, Property::Termination | Property::Progress | Property::NoStarvation)
}
