//! How things stand: what was won, why the run has hung, and the properties.

use desanon_core::{Algorithm, Common, Config, Id, Machine};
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
    pub standing: Standing,
    pub failed_at: Option<usize>,
}

impl Outcome {
    /// `None` while there is nothing to say.
    pub fn of(timeline: &Timeline) -> Option<Self> {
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

    fn of_finished(timeline: &Timeline) -> Self {
        let config = timeline.config();
        if let Some((property, step)) = timeline.frame.failures().first() {
            return Self::new(
                Standing::Bad,
                "",
                format!("All are done, but {} failed at step {step}.", property.name()),
            );
        } else if config.settings().algorithm == Algorithm::Mutex {
            return Self::new(
                Standing::Good,
                "",
                "All are done: each had its turn alone, and has a rank of its own.",
            );
        }
        let map = |id: Id| {
            let entry = |y| Some(format!("{y}→{}", timeline.system().process(id).map()?.get(y)?));
            (id, Common::all(config.m()).filter_map(entry).collect::<Vec<_>>().join(" "))
        };
        let text = format!(
            "The common names 1 to {} now mean the same registers to all. {}",
            config.m(),
            cost(config)
        );
        Self {
            maps: Id::all(config.n()).map(map).collect(),
            ..Self::new(Standing::Good, "They agree. ", text)
        }
    }

    fn of_hung(timeline: &Timeline) -> Self {
        let dooming_step = timeline.dooming_step.filter(|step| *step > 0);
        let cause = dooming_step.map_or(String::new(), |step| format!(" Step {step} doomed it."));
        if timeline.fate == Fate::Stuck {
            Self::new(Standing::Bad, "Hung: ", format!("{}.{cause}", narration::hang(timeline.system())))
        } else {
            Self::new(Standing::Bad, "Doomed: ", format!("no schedule gets any further from here.{cause}"))
        }
    }

    fn of_cycle(timeline: &Timeline, lap: &Lap) -> Self {
        let repeats = "these steps can repeat for ever";
        match lap.starved.first() {
            None => Self::new(Standing::Open, "A fair cycle: ", format!("{repeats}, and everybody enters.")),
            Some(_) if keeps_everybody_out(timeline, lap) => Self::new(
                Standing::Bad,
                "Livelock: ",
                format!("{repeats}. Everybody moves, and nobody gets anywhere."),
            ),
            Some(id) => Self::new(
                Standing::Bad,
                "Starvation: ",
                format!("{repeats}. Everybody moves, and {id} never enters."),
            ),
        }
    }
}

impl PropertyState {
    /// Those that have failed, or have anything to say under these settings.
    pub fn all(timeline: &Timeline) -> Vec<Self> {
        let starving_lap = endless_lap(timeline).filter(|lap| !lap.starved.is_empty());
        let is_blocked =
            timeline.fate.is_hung() || starving_lap.is_some_and(|lap| keeps_everybody_out(timeline, lap));
        let state = |property: Property| {
            let failure = timeline.frame.failures().iter().find(|(failed, _)| *failed == property);
            let standing = if failure.is_some() {
                Standing::Bad
            } else if !property.applies_to(timeline.config().settings()) {
                return None;
            } else if Property::SAFETY.contains(&property) || timeline.system().is_finished() {
                Standing::Good
            } else if is_blocked || (property == Property::NoStarvation && starving_lap.is_some()) {
                Standing::Bad
            } else {
                Standing::Open
            };
            Some(Self { property, standing, failed_at: failure.map(|(_, step)| *step) })
        };
        Property::ALL.iter().filter_map(|(property, _)| state(*property)).collect()
    }
}

/// The cycle, once the cursor has reached it, if it is fair and closes.
fn endless_lap(timeline: &Timeline) -> Option<&Lap> {
    let is_reached = timeline.cycle_start.is_some_and(|start| start <= timeline.cursor());
    timeline.lap.as_ref().filter(|lap| is_reached && lap.is_endless())
}

fn keeps_everybody_out(timeline: &Timeline, lap: &Lap) -> bool {
    lap.starved.len() == timeline.system().running().count()
}

fn cost(config: Config) -> String {
    if config.settings().algorithm == Algorithm::Basic && !config.settings().unlabelled {
        let bits = 1 + config.m().next_power_of_two().ilog2();
        format!("A register keeps 1 + log₂ m = {bits} control bits, for its tag and its label.")
    } else {
        "A register keeps 1 control bit; the rest is the application's.".to_owned()
    }
}
