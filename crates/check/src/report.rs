//! What a search has found.

use desanon_core::Id;
use desanon_sim::{Caption, Permutations, Property, Scenario, Spelled};

/// The outcome of a search.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// Every reachable state was visited.
    pub complete: bool,
    /// It ended at the memory limit.
    pub out_of_memory: bool,
    /// It ended at [`Options::max_states`](crate::Options::max_states).
    pub out_of_states: bool,
    /// The number of distinct states visited.
    pub states: u64,
    /// How many of them lie at each distance from the start.
    pub depths: Vec<u64>,
    /// The safety properties, and then those of liveness.
    pub verdicts: Vec<(Property, Verdict)>,
}

/// What is known of one property.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// In every execution.
    Holds,
    /// Here is an execution in which it does not hold.
    Fails(Failure),
    /// The search was cut short before it found a failure.
    Inconclusive,
}

/// A counterexample. It has been replayed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// How it fails.
    pub kind: Kind,
    /// The wiring under which it does.
    pub permutations: Permutations,
    /// The steps from the start of the search.
    pub schedule: Vec<Id>,
    /// For liveness, the cycle that repeats after them.
    pub cycle: Vec<Id>,
    /// The length of the shortest doomed schedule, which is a prefix of `schedule`. `None` if there is none, or
    /// if the search was cut short, so that there may be a shorter one.
    pub doomed_at: Option<usize>,
    /// For `no-starvation`, who starves.
    pub starved: Option<Id>,
}

/// The ways to fail, worst first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Kind {
    /// The last step breaks a safety property. If the search was complete, no shorter schedule does.
    Unsafe,
    /// The schedule reaches a state from which no schedule succeeds.
    Doomed,
    /// A fair cycle that another schedule could still leave.
    Livelock,
    /// A fair cycle; the search was cut short before it could tell whether there is a way out.
    Cycle,
    /// A cycle that breaks its property whether or not there is a way out. For `wait-freedom` and `obstruction-freedom`
    /// it need not be fair.
    Endless,
}

impl Report {
    /// The verdict on `property`, if it was checked.
    pub fn verdict(&self, property: Property) -> Option<&Verdict> {
        self.verdicts.iter().find(|(checked, _)| *checked == property).map(|(_, verdict)| verdict)
    }

    /// The properties that fail, with their counterexamples.
    pub fn failures(&self) -> impl Iterator<Item = (Property, &Failure)> {
        self.verdicts.iter().filter_map(|(property, verdict)| Some((*property, verdict.failure()?)))
    }
}

impl Verdict {
    /// `holds`, `fails` or `inconclusive`.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Holds => "holds",
            Self::Fails(_) => "fails",
            Self::Inconclusive => "inconclusive",
        }
    }

    /// The counterexample, if there is one.
    pub fn failure(&self) -> Option<&Failure> {
        if let Self::Fails(failure) = self { Some(failure) } else { None }
    }
}

impl Kind {
    /// `unsafe`, `doomed`, `livelock`, `cycle` or `endless`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Unsafe => "unsafe",
            Self::Doomed => "doomed",
            Self::Livelock => "livelock",
            Self::Cycle => "cycle",
            Self::Endless => "endless",
        }
    }
}

impl Failure {
    /// The counterexample as a scenario with the settings of `base`, for a search from the initial state.
    pub fn to_scenario(&self, base: &Scenario, property: Property) -> Scenario {
        self.after(&[], base, property)
    }

    /// The same, for a search that started after the steps of `prefix`.
    pub fn after(&self, prefix: &[Id], base: &Scenario, property: Property) -> Scenario {
        let mut scenario = base.with_steps([prefix, &self.schedule].concat(), self.cycle.clone());
        scenario.permutations = self.permutations.clone();
        scenario.title = format!("Counterexample to {}", property.name());
        if let Some(step @ 1..) = self.doomed_at {
            scenario.captions.push(Caption::new(prefix.len() + step, "This step dooms the run."));
        }
        scenario
    }

    /// How it fails, in a few words. `offset` is the number of steps before the start of the search.
    pub fn describe(&self, offset: usize) -> String {
        let counted = |steps: usize| format!("{steps} {}", if steps == 1 { "step" } else { "steps" });
        let (steps, lap) = (offset + self.schedule.len(), counted(self.cycle.len()));
        let cycle = format!("after step {steps}, a fair cycle of {lap} can repeat for ever");
        match (self.kind, self.doomed_at.map(|step| counted(offset + step)), self.starved) {
            (Kind::Unsafe, ..) => format!("broken at step {steps}"),
            (_, Some(step), Some(id)) => {
                format!("{id} is doomed after {step}: no schedule lets it in again")
            }
            (_, Some(step), None) => format!("doomed after {step}: no schedule gets any further"),
            (_, _, Some(id)) => format!("{id} starves: {cycle} without letting it in"),
            (Kind::Doomed, ..) => format!("doomed within {steps} steps: no schedule gets any further"),
            (Kind::Livelock, ..) => format!("livelock: {cycle}, unless the schedule changes"),
            (Kind::Cycle, ..) => cycle,
            (Kind::Endless, ..) => format!("after step {steps}, a cycle of {lap} can repeat for ever"),
        }
    }
}
