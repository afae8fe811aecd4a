//! How far a run has come through a lesson's stages.

use desanon_sim::{AnyProcess, Caption, System};

use crate::timeline::Timeline;

/// How far back a run is compared with the solution, at each step.
const MOST_STEPS_COMPARED: usize = 500;

pub struct Stages {
    stages: Vec<Caption>,
    /// The state of the solution after each step, from step 0 to the end of the last stage.
    way: Vec<System<AnyProcess>>,
}

/// The stage that the student is to do now.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stage {
    /// From 1.
    pub number: usize,
    pub of: usize,
    pub text: String,
    /// If the run has left the solution's way, the last step after which it was on it.
    pub strayed_after: Option<usize>,
}

impl Stages {
    pub fn of(timeline: &Timeline) -> Option<Self> {
        let lesson = timeline.setup.lesson.as_ref()?;
        let steps = lesson.solution.iter().take(lesson.stages.last()?.step);
        let mut system = timeline.execution.frame(0).system().clone();
        let mut way = vec![system.clone()];
        for id in steps {
            system.step(*id)?;
            way.push(system.clone());
        }
        Some(Self { stages: lesson.stages.clone(), way })
    }

    /// `None` once all are done, and for a run that has left them far behind.
    pub fn at(&self, timeline: &Timeline) -> Option<Stage> {
        let (step, position) = self.last_meeting(timeline)?;
        let done = self.stages.partition_point(|stage| stage.step <= position);
        Some(Stage {
            number: done + 1,
            of: self.stages.len(),
            text: self.stages.get(done)?.text.clone(),
            strayed_after: (step < timeline.cursor()).then_some(step),
        })
    }

    /// The last step after which the run was in one of the solution's states, and that state's step in the solution.
    fn last_meeting(&self, timeline: &Timeline) -> Option<(usize, usize)> {
        let first = timeline.cursor().saturating_sub(MOST_STEPS_COMPARED);
        let mut system = timeline.execution.frame(first).system().clone();
        let mut meeting = self.position_of(&system, 0).map(|position| (first, position));
        for (step, mark) in (first + 1..=timeline.cursor()).zip(timeline.execution.marks(first)) {
            system.step(mark.process)?;
            let expected = meeting.map_or(0, |(_, position)| position + 1);
            meeting = self.position_of(&system, expected).map(|position| (step, position)).or(meeting);
        }
        meeting
    }

    /// A solution may be in one state several times. The search starts at `expected`, and then goes round.
    fn position_of(&self, system: &System<AnyProcess>, expected: usize) -> Option<usize> {
        (expected..self.way.len()).chain((0..expected).rev()).find(|position| self.way[*position] == *system)
    }
}
