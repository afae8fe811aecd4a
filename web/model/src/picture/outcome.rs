//! How things stand: what was won, why the run has hung, and the properties.

use desanon_core::{Common, Id};
use desanon_sim::description::Described;
use desanon_sim::{Fate, Lap, Property, Spelled, narration};

use crate::timeline::Timeline;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub standing: Standing,
    /// With its punctuation, and a space after that. It may be empty.
    pub heading: &'static str,
    pub text: String,
    /// Each process's map, once all agree.
    pub maps: Vec<(Id, String)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Good,
    Bad,
    Open,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PropertyState {
    pub property: Property,
    pub meaning: &'static str,
    pub standing: Standing,
    pub failed_at: Option<usize>,
}

impl Outcome {
    /// `None` while there is nothing to say.
    pub fn of(timeline: &Timeline<impl Described>) -> Option<Self> {
        if timeline.system().is_finished() {
            Some(Self::of_finished(timeline))
        } else if timeline.fate.is_hung() {
            Some(Self::of_hung(timeline))
        } else {
            endless_lap(timeline).map(|lap| Self::of_cycle(timeline, lap))
        }
    }

    fn new(standing: Standing, heading: &'static str, text: impl Into<String>) -> Self {
        Self { standing, heading, text: text.into(), maps: Vec::new() }
    }

    fn of_finished<M: Described>(timeline: &Timeline<M>) -> Self {
        if let Some((property, step)) = timeline.frame.failures().first() {
            return Self::new(
                Standing::Bad,
                "",
                format!("All are done, but {} failed at step {step}.", property.name()),
            );
        }
        let system = timeline.system();
        let map = |id: Id| {
            let map = system.process(id).map()?;
            let entries = Common::all(timeline.m()).filter_map(|y| Some(format!("{y}→{}", map.get(y)?)));
            Some((id, entries.collect::<Vec<_>>().join(" ")))
        };
        let maps: Vec<_> = Id::all(timeline.n()).map(map).collect::<Option<_>>().unwrap_or_default();
        let heading = if maps.is_empty() { "" } else { "They agree. " };
        let text = M::success(system).unwrap_or_else(|| "All are done.".to_owned());
        Self { standing: Standing::Good, heading, text, maps }
    }

    fn of_hung(timeline: &Timeline<impl Described>) -> Self {
        let dooming_step = timeline.dooming_step.filter(|step| *step > 0);
        let cause = dooming_step.map_or(String::new(), |step| format!(" Step {step} doomed it."));
        if timeline.fate == Fate::Stuck {
            Self::new(Standing::Bad, "Hung: ", format!("{}.{cause}", narration::hang(timeline.system())))
        } else if let Some(reason) = timeline.system().about().hang_cause {
            Self::new(Standing::Bad, "Doomed: ", format!("{reason}."))
        } else {
            Self::new(
                Standing::Bad,
                "Doomed: ",
                format!("the run will hang, whoever moves from here.{cause}"),
            )
        }
    }

    fn of_cycle(timeline: &Timeline<impl Described>, lap: &Lap) -> Self {
        let repeats = "these steps can repeat for ever";
        let resting: Vec<String> = lap.resting.iter().map(Id::to_string).collect();
        let movers = match resting.len() {
            _ if !lap.fair => {
                return Self::new(
                    Standing::Bad,
                    "A cycle: ",
                    format!("{repeats}, so whoever takes them never finishes."),
                );
            }
            0 => "Everybody moves".to_owned(),
            1 => format!("{} stays out by choice, everybody else moves", resting[0]),
            _ => format!("{} stay out by choice, everybody else moves", resting.join(" and ")),
        };
        match lap.starved.first() {
            None => Self::new(
                Standing::Open,
                "A fair cycle: ",
                format!("{repeats}, and everybody who tries enters."),
            ),
            Some(_) if keeps_everybody_out(timeline, lap) => Self::new(
                Standing::Bad,
                "Livelock: ",
                format!("{repeats}. {movers}, and nobody gets anywhere."),
            ),
            Some(id) => Self::new(
                Standing::Bad,
                "Starvation: ",
                format!("{repeats}. {movers}, and {id} never enters."),
            ),
        }
    }
}

impl PropertyState {
    /// Those that have failed, or that the algorithm promises.
    pub fn all(timeline: &Timeline<impl Described>) -> Vec<Self> {
        let promised = timeline.system().properties();
        let starving_lap = endless_lap(timeline).filter(|lap| lap.fair && !lap.starved.is_empty());
        let is_blocked =
            timeline.fate.is_hung() || starving_lap.is_some_and(|lap| keeps_everybody_out(timeline, lap));
        let state = |property: Property| {
            let failure = timeline.frame.failures().iter().find(|(failed, _)| *failed == property);
            let standing = if failure.is_some() {
                Standing::Bad
            } else if !promised.contains(property) {
                return None;
            } else if property.is_safety() || timeline.system().is_finished() {
                Standing::Good
            } else if matches!(property, Property::WaitFreedom | Property::ObstructionFreedom) {
                if is_broken_by_the_cycle(timeline, property) { Standing::Bad } else { Standing::Open }
            } else if is_blocked || (property == Property::NoStarvation && starving_lap.is_some()) {
                Standing::Bad
            } else {
                Standing::Open
            };
            Some(Self {
                property,
                meaning: meaning(timeline, property),
                standing,
                failed_at: failure.map(|(_, step)| *step),
            })
        };
        let states = Property::ALL.iter().filter_map(|(property, _)| state(*property));
        let (safety, liveness): (Vec<Self>, Vec<Self>) = states.partition(|state| state.property.is_safety());
        [safety, liveness].concat()
    }
}

/// The brackets at its end cite the paper, which says nothing of a user's program.
fn meaning(timeline: &Timeline<impl Described>, property: Property) -> &'static str {
    let uncited = property.meaning().rsplit_once(" (").filter(|_| timeline.setup.program.is_some());
    uncited.map_or(property.meaning(), |(text, _)| text)
}

/// The cycle, once the cursor has reached it, if it closes. It has to be fair, unless a property asks for less.
fn endless_lap(timeline: &Timeline<impl Described>) -> Option<&Lap> {
    let is_reached = timeline.cycle_start.is_some_and(|start| start <= timeline.cursor());
    let matters = |lap: &Lap| {
        lap.fair || timeline.system().liveness().iter().any(|it| is_broken_by_the_cycle(timeline, it))
    };
    timeline.lap.as_ref().filter(|lap| is_reached && lap.closes && matters(lap))
}

/// For the two properties that need no fairness.
fn is_broken_by_the_cycle(timeline: &Timeline<impl Described>, property: Property) -> bool {
    let closes = timeline.lap.as_ref().is_some_and(|lap| lap.closes);
    let Some(start) = timeline.cycle_start.filter(|start| closes && *start <= timeline.cursor()) else {
        return false;
    };
    let mut movers: Vec<Id> = timeline.execution.marks(start).map(|mark| mark.process).collect();
    movers.dedup();
    movers.iter().all(|id| timeline.system().process(*id).in_application())
        && (property == Property::WaitFreedom
            || property == Property::ObstructionFreedom && movers.len() == 1)
}

fn keeps_everybody_out(timeline: &Timeline<impl Described>, lap: &Lap) -> bool {
    lap.starved.len() + lap.resting.len() == timeline.system().running().count()
}
