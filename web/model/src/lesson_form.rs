//! What an author has typed, and the lesson that it makes of the run on show.

use desanon_core::Id;
use desanon_sim::lesson::{Goal, Lesson, Setting, judge};
use desanon_sim::{Caption, Policy, Scenario};

use crate::timeline::Timeline;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LessonForm {
    /// `None` is the scenario's own.
    pub title: Option<String>,
    pub text: String,
    pub challenge: String,
    pub goal: Option<Goal>,
    pub second_goal: Option<Goal>,
    pub given: usize,
    pub locked: Vec<Setting>,
    /// One to a line.
    pub hints: String,
    /// One to a line, like `12: p2 is delayed here`.
    pub captions: String,
    pub epilogue: String,
    pub reveals_solution: bool,
}

impl Default for LessonForm {
    fn default() -> Self {
        Self {
            title: None,
            text: String::new(),
            challenge: String::new(),
            goal: None,
            second_goal: None,
            given: 0,
            locked: Lesson::new(Vec::new()).locked,
            hints: String::new(),
            captions: String::new(),
            epilogue: String::new(),
            reveals_solution: true,
        }
    }
}

impl LessonForm {
    /// The goals that make sense for these settings.
    pub fn goals(timeline: &Timeline) -> Vec<Goal> {
        let (repeats, n) = (timeline.config().settings().repeat, timeline.n());
        let anyone = || [None].into_iter().chain(Id::all(n).map(Some));
        let mut goals = Vec::from_iter((!repeats).then_some(Goal::Finish));
        goals.extend([Goal::Hang, Goal::Livelock, Goal::Overwrite, Goal::EraseLabel]);
        goals.extend(anyone().filter(|_| repeats).map(Goal::Starve));
        goals.extend(anyone().map(Goal::Critical));
        goals.extend(Id::all(n).flat_map(|id| [Goal::Rank(id, 1), Goal::Rank(id, n)]));
        goals.extend(timeline.system().safety().iter().map(Goal::Violate));
        goals
    }

    /// The run on show becomes the solution, if it meets the goal.
    pub fn compose(&self, timeline: &Timeline) -> Result<Scenario, String> {
        let (execution, steps) = (&timeline.execution, timeline.execution.schedule());
        let mut lesson = self.lesson(steps.len())?;
        let is_solved_after = |steps| judge(&lesson.goal, execution, steps).solved_at().is_some();
        if is_solved_after(lesson.given) {
            return Err("The given steps already meet the goal. Give fewer.".to_owned());
        } else if is_solved_after(steps.len()) {
            lesson.solution.clone_from(&steps);
        } else if let Some(Caption { step, .. }) = lesson.captions.iter().find(|it| it.step > lesson.given) {
            return Err(format!(
                "The caption on step {step} needs a solution to sit on. Play one first, or caption only given steps."
            ));
        }
        let mut scenario = timeline.setup.with_steps(steps[..lesson.given].to_vec(), Vec::new());
        self.title.as_ref().unwrap_or(&timeline.setup.title).trim().clone_into(&mut scenario.title);
        (scenario.scheduler, scenario.seed, scenario.lesson) = (Policy::ByHand, 0, Some(lesson));
        scenario.validate().map_err(|error| format!("This is not a lesson yet: {error}."))?;
        Ok(scenario)
    }

    fn lesson(&self, steps: usize) -> Result<Lesson, String> {
        let mut lesson = Lesson::new(self.goal.into_iter().chain(self.second_goal).collect());
        if lesson.goal.is_empty() {
            return Err("Choose a goal.".to_owned());
        }
        lesson.text = self.text.trim().to_owned();
        lesson.challenge = self.challenge.trim().to_owned();
        lesson.epilogue = self.epilogue.trim().to_owned();
        lesson.given = self.given.min(steps);
        lesson.locked.retain(|setting| self.locked.contains(setting));
        lesson.hints = filled_lines(&self.hints).map(str::to_owned).collect();
        lesson.captions = filled_lines(&self.captions).map(caption).collect::<Result<_, _>>()?;
        Ok(lesson)
    }
}

fn filled_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty())
}

fn caption(line: &str) -> Result<Caption, String> {
    line.split_once(':')
        .and_then(|(step, text)| Some(Caption::new(step.trim().parse().ok()?, text.trim())))
        .ok_or_else(|| format!("The caption “{line}” has no step. Write it like “12: p2 is delayed here”."))
}
