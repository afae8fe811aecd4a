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
        Self { max_bytes: mebibytes.saturating_mul(USABLE_BYTES_PER_MEBIBYTE) }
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
}

impl<M: Machine + 'static> Search<M> {
    /// A search of all that can happen from `start`.
    pub fn new(start: &System<M>, options: Options) -> Self {
        let liveness_checks = Question::all(start)
            .into_iter()
            .map(|question| LivenessCheck { question, lasso: None })
            .collect();
        let explorer = Explorer::new(start, options.max_bytes);
        Self {
            start: start.clone(),
            explorer,
            liveness_checks,
            layers: Vec::new(),
            complete: false,
            out_of_memory: false,
        }
    }

    /// Checks `no-starvation` for this process only.
    pub(crate) fn only_starving(mut self, id: Id) -> Self {
        self.liveness_checks.retain(|check| check.question.starved.is_none_or(|starved| starved == id));
        self
    }

    /// Expands about `budget` states, and tells whether there is more to do.
    pub fn advance(&mut self, mut budget: usize) -> bool {
        while !self.complete && !self.out_of_memory {
            match self.explorer.advance(&mut budget) {
                Pause::OutOfBudget => return true,
                Pause::OutOfMemory => self.out_of_memory = true,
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

    /// Searches to the end, or to the memory limit.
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

    /// A doomed execution if the property knows such, and there is one. Or else a cycle.
    fn liveness_failure(&self, property: Property) -> Option<Failure> {
        let graph = &self.explorer.graph;
        let of_the_property = self.liveness_checks.iter().filter(|check| check.question.property == property);
        let failed = of_the_property.filter_map(|check| Some((&check.question, check.lasso.as_ref()?)));
        let (question, lasso) =
            failed.clone().min_by_key(|(_, lasso)| graph.depth(lasso.state) + lasso.cycle.len())?;
        if !matches!(property, Property::Termination | Property::Progress | Property::NoStarvation) {
            return Some(witness::endless_run(
                &self.start,
                property,
                graph.path(lasso.state),
                lasso.cycle.clone(),
            ));
        }
        let progress = PossibleProgress::of(graph, &self.layers, property == Property::NoStarvation);
        let doomed = failed.filter_map(|(question, _)| {
            Some((progress.first_doomed(graph, question.wanted.victims)?, question.starved))
        });
        if let Some((state, starved)) = doomed.min_by_key(|(state, _)| graph.depth(*state)) {
            let failure = witness::doomed_run(&self.start, graph.path(state), starved);
            return Some(Failure { doomed_at: self.complete.then(|| graph.depth(state)), ..failure });
        }
        Some(witness::cyclic_run(
            &self.start,
            graph.path(lasso.state),
            lasso.cycle.clone(),
            question.starved,
            self.complete,
        ))
    }
}
