//! One search, from its start to its verdicts.

use std::ops::Range;

use desanon_core::{Id, Machine, Process};
use desanon_sim::{Property, System};

use crate::cycles::{Lasso, fair_cycle};
use crate::doom::Prospects;
use crate::explore::{Explorer, Pause};
use crate::{Failure, Report, Verdict, witness};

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
        Self { max_bytes: mebibytes.saturating_mul(15 << 16) }
    }
}

/// One way for a liveness property to fail: a fair execution in which certain processes get nowhere.
struct Threat {
    property: Property,
    /// `None` is all of them.
    starved: Option<Id>,
    lasso: Option<Lasso>,
}

impl Threat {
    fn mask(&self) -> u16 {
        self.starved.map_or(u16::MAX, |id| 1 << id.index())
    }
}

/// A search under way.
///
/// # Panics
/// If a machine breaks the rule of [`Machine::stage`], or is not deterministic.
pub struct Search<M = Process> {
    start: System<M>,
    explorer: Explorer,
    threats: Vec<Threat>,
    layers: Vec<Range<usize>>,
    complete: bool,
    out_of_memory: bool,
}

impl<M: Machine + 'static> Search<M> {
    /// A search of all that can happen from `start`.
    pub fn new(start: &System<M>, options: Options) -> Self {
        let threat = |property, starved| Threat { property, starved, lasso: None };
        let threats = if start.processes().iter().any(|machine| machine.repeats().is_some()) {
            let each = start.running().map(|id| threat(Property::NoStarvation, Some(id)));
            [threat(Property::Progress, None)].into_iter().chain(each).collect()
        } else {
            vec![threat(Property::Termination, None)]
        };
        let explorer = Explorer::new(start, options.max_bytes);
        Self {
            start: start.clone(),
            explorer,
            threats,
            layers: Vec::new(),
            complete: false,
            out_of_memory: false,
        }
    }

    /// Lets `no-starvation` be about this one process.
    pub(crate) fn only_starving(mut self, id: Id) -> Self {
        self.threats.retain(|threat| threat.starved.is_none_or(|starved| starved == id));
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
        for threat in self.threats.iter_mut().filter(|threat| threat.lasso.is_none()) {
            threat.lasso = fair_cycle(&self.explorer.graph, layer.clone(), threat.mask());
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

    /// The properties that are already known to fail.
    pub fn failing(&self) -> Vec<Property> {
        let unsafe_ones = self.explorer.violations.iter().map(|violation| violation.property);
        let endless =
            self.threats.iter().filter(|threat| threat.lasso.is_some()).map(|threat| threat.property);
        let mut failing: Vec<Property> = unsafe_ones.chain(endless).collect();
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
        let threatened = self.threats.iter().any(|threat| threat.lasso.is_some());
        let prospects = threatened.then(|| Prospects::of(&self.explorer.graph, &self.layers));
        let mut liveness: Vec<Property> = self.threats.iter().map(|threat| threat.property).collect();
        liveness.dedup();
        let safety = self.start.safety().iter().map(|property| (property, self.unsafe_run(property)));
        let liveness = liveness
            .into_iter()
            .map(|it| (it, prospects.as_ref().and_then(|known| self.endless_run(it, known))));
        let otherwise = if self.complete { Verdict::Holds } else { Verdict::Inconclusive };
        Report {
            complete: self.complete,
            out_of_memory: self.out_of_memory,
            states: self.states(),
            depths: self.depths(),
            verdicts: safety
                .chain(liveness)
                .map(|(it, failure)| (it, failure.map_or(otherwise.clone(), Verdict::Fails)))
                .collect(),
        }
    }

    fn unsafe_run(&self, property: Property) -> Option<Failure> {
        let violation = self.explorer.violations.iter().find(|violation| violation.property == property)?;
        let schedule = violation.step.map_or(Vec::new(), |(from, process)| {
            [self.explorer.graph.path(from), vec![Id::from_index(process)]].concat()
        });
        Some(witness::unsafe_run(&self.start, property, schedule))
    }

    /// A doomed execution if there is one, or else a fair cycle.
    fn endless_run(&self, property: Property, prospects: &Prospects) -> Option<Failure> {
        let graph = &self.explorer.graph;
        let threats =
            self.threats.iter().filter(|threat| threat.property == property && threat.lasso.is_some());
        let doomed =
            threats.clone().filter_map(|it| Some((prospects.first_doomed(graph, it.mask())?, it.starved)));
        if let Some((state, starved)) = doomed.min_by_key(|(state, _)| graph.depth(*state)) {
            let failure = witness::doomed_run(&self.start, graph.path(state), starved);
            return Some(Failure { doomed_at: self.complete.then(|| graph.depth(state)), ..failure });
        }
        let lassos = threats.filter_map(|threat| Some((threat.lasso.as_ref()?, threat.starved)));
        let (lasso, starved) =
            lassos.min_by_key(|(lasso, _)| graph.depth(lasso.state) + lasso.cycle.len())?;
        Some(witness::cyclic_run(
            &self.start,
            (graph.path(lasso.state), lasso.cycle.clone()),
            starved,
            self.complete,
        ))
    }
}
