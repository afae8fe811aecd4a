//! What a quick search has said of an attempt, for as long as that stays true.

use desanon_core::Id;
use desanon_sim::lesson::Goal;
use desanon_sim::{AnyProcess, Execution, narration};
use serde::{Deserialize, Serialize};

use crate::timeline::Timeline;

/// The checker's `Outlook`, as a worker sends it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Prospect {
    /// These further steps would win, as process indexes.
    Open(Vec<u8>),
    /// `goal` is a position among the lesson's goals.
    Lost {
        goal: Option<usize>,
        since: usize,
        last_chance: Option<usize>,
    },
    WonOrUnknown,
}

pub struct Advice {
    prospect: Prospect,
    /// What it was given for.
    goals: Vec<Goal>,
    run: Execution<AnyProcess>,
    steps: usize,
}

/// What to tell the student at the cursor.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Guidance {
    Next(NextMove),
    Lost(Loss),
    Nothing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NextMove {
    pub process: Id,
    /// How many steps it takes, before another process has to move.
    pub steps: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Loss {
    /// Whole sentences.
    pub reason: String,
    /// The last step after which it could still be won.
    pub last_chance: Option<usize>,
}

impl Advice {
    /// `prospect` is about the cursor of `timeline`.
    pub fn new(timeline: &Timeline, prospect: Prospect) -> Self {
        Self {
            prospect,
            goals: goals(timeline).to_vec(),
            run: timeline.execution.clone(),
            steps: timeline.cursor(),
        }
    }

    /// `None` if it does not apply there. A way to win applies while the run follows it, and a loss ever after.
    pub fn at(&self, timeline: &Timeline) -> Option<Guidance> {
        let shared = self.run.shared_steps(&timeline.execution).filter(|_| self.goals == goals(timeline))?;
        let cursor = timeline.cursor();
        let has_passed = |step: usize| step <= shared && step <= cursor;
        match &self.prospect {
            Prospect::Lost { goal, since, last_chance } if has_passed(*since) => {
                let goal = goal.and_then(|position| self.goals.get(position)).copied();
                Some(Guidance::Lost(Loss::new(timeline, goal, *since, *last_chance)))
            }
            Prospect::Open(way) if has_passed(self.steps) => {
                let (behind, ahead) = way.split_at_checked(cursor - self.steps)?;
                let taken = timeline.execution.marks(self.steps).map(|mark| mark.process.index());
                let has_followed = taken.zip(behind).all(|(taken, planned)| taken == usize::from(*planned));
                has_followed.then(|| NextMove::first_of(ahead).map_or(Guidance::Nothing, Guidance::Next))
            }
            Prospect::WonOrUnknown if has_passed(self.steps) && cursor == self.steps => {
                Some(Guidance::Nothing)
            }
            _ => None,
        }
    }
}

fn goals(timeline: &Timeline) -> &[Goal] {
    timeline.setup.lesson.as_ref().map_or(&[], |lesson| &lesson.goal)
}

impl Guidance {
    /// Who should move next.
    pub fn process(&self) -> Option<Id> {
        if let Self::Next(next) = self { Some(next.process) } else { None }
    }
}

impl NextMove {
    fn first_of(way: &[u8]) -> Option<Self> {
        let first = *way.first()?;
        let steps = way.iter().take_while(|index| **index == first).count();
        Some(Self { process: Id::from_index(first.into()), steps })
    }
}

impl Loss {
    fn new(timeline: &Timeline, goal: Option<Goal>, since: usize, last_chance: Option<usize>) -> Self {
        let why = why_out_of_reach(goal);
        let when = if since <= timeline.given() {
            " With these settings, that was so from the start.".to_owned()
        } else if last_chance.is_some_and(|step| step + 1 == since) {
            format!(" Step {since} settled that: {}", narration::sentence(&timeline.execution.frame(since)))
        } else {
            String::new()
        };
        Self { reason: format!("Whoever moves now, {why}.{when}"), last_chance }
    }
}

fn why_out_of_reach(goal: Option<Goal>) -> String {
    match goal {
        Some(Goal::Finish) => "the run cannot finish".to_owned(),
        Some(Goal::Hang) => "the run cannot hang".to_owned(),
        Some(Goal::Livelock) => "there will be no livelock".to_owned(),
        Some(Goal::Overwrite) => "no write will land on another process's claim".to_owned(),
        Some(Goal::EraseLabel) => "no label will be erased".to_owned(),
        Some(Goal::Critical(Some(id))) => format!("{id} cannot enter the critical section"),
        Some(Goal::Rank(id, rank)) => format!("{id} cannot get rank {rank}"),
        Some(Goal::Starve(Some(id))) => format!("{id} cannot starve"),
        Some(goal) => format!("it cannot happen that {}", goal.describe()),
        None => "the goals cannot all be met".to_owned(),
    }
}
