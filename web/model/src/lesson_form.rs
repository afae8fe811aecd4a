//! What an author has typed, and the lesson that it makes of the run on show.

use desanon_core::Id;
use desanon_sim::lesson::{Goal, Lesson, Setting, judge};
use desanon_sim::{Caption, Execution, Policy, Property, Scenario};

use crate::timeline::Timeline;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LessonForm {
    /// `None` is the scenario's own.
    pub title: Option<String>,
    pub text: String,
    pub challenge: String,
    pub goals: Vec<Goal>,
    pub given: usize,
    pub locked: Vec<Setting>,
    /// One to a line.
    pub hints: String,
    /// One to a line, like `12: p2 is delayed here`.
    pub captions: String,
    /// The same.
    pub stages: String,
    pub epilogue: String,
    pub reveals_solution: bool,
    pub checker: bool,
    pub fixed: Vec<String>,
    /// With commas or spaces between them.
    pub forbidden: String,
    pub max_states: u64,
    /// An answer to an exercise, for its author to try. It is no part of the lesson.
    pub sample: String,
    /// Students start from the program of the exercise that is being edited, and not from the one on show.
    pub keeps_program: bool,
    /// The scenario whose lesson is being edited.
    edited: Option<Scenario>,
    /// That lesson. What the form has no field for stays as it is there.
    original: Lesson,
}

impl Default for LessonForm {
    fn default() -> Self {
        Self { reveals_solution: true, ..Self::of_lesson(&Lesson::new(Vec::new())) }
    }
}

impl LessonForm {
    /// For editing the lesson in `assignment`. If this form is about that lesson already, its changes stay. What has
    /// been typed into the exercise since it was opened becomes the sample answer, unless there is one.
    pub fn for_editing(&self, assignment: &Scenario, timeline: &Timeline) -> Self {
        let is_about_it = self.edited.as_ref() == Some(assignment);
        let mut form = if is_about_it { self.clone() } else { Self::of(assignment) };
        if let Some(program) =
            assignment.program.as_ref().filter(|_| form.edits_an_exercise() && form.sample.is_empty())
        {
            form.sample =
                timeline.text().filter(|text| *text != program.source).unwrap_or_default().to_owned();
        }
        form
    }

    fn of(assignment: &Scenario) -> Self {
        let form = assignment.lesson.as_ref().map_or_else(Self::default, Self::of_lesson);
        Self { edited: Some(assignment.clone()), keeps_program: form.is_exercise(), ..form }
    }

    /// Its author may have typed a solution over its program.
    pub fn edits_an_exercise(&self) -> bool {
        self.original.is_exercise()
    }

    /// What students start from.
    pub fn base<'a>(&'a self, timeline: &'a Timeline) -> &'a Scenario {
        self.kept_exercise().unwrap_or(&timeline.setup)
    }

    fn kept_exercise(&self) -> Option<&Scenario> {
        self.edited.as_ref().filter(|_| self.keeps_program && self.is_exercise())
    }

    fn of_lesson(lesson: &Lesson) -> Self {
        Self {
            title: None,
            text: lesson.text.clone(),
            challenge: lesson.challenge.clone(),
            goals: lesson.goal.clone(),
            given: lesson.given,
            locked: lesson.locked.clone(),
            hints: one_to_a_line(lesson.hints.iter().cloned()),
            captions: numbered_lines(&lesson.captions),
            stages: numbered_lines(&lesson.stages),
            epilogue: lesson.epilogue.clone(),
            reveals_solution: !lesson.solution.is_empty(),
            checker: lesson.checker,
            fixed: if lesson.is_exercise() { lesson.fixed.clone() } else { vec!["process".to_owned()] },
            forbidden: lesson.forbidden.join(", "),
            max_states: lesson.max_states,
            sample: String::new(),
            edited: None,
            keeps_program: false,
            original: lesson.clone(),
        }
    }

    pub fn is_exercise(&self) -> bool {
        self.goals.iter().any(|goal| matches!(goal, Goal::Holds(_)))
    }

    /// `None` removes the goal at `position`. An invariant that students could change would test nothing.
    pub fn choose_goal(&mut self, position: usize, goal: Option<Goal>) {
        let count = self.goals.len();
        self.goals.splice(position.min(count)..(position + 1).min(count), goal);
        if goal == Some(Goal::Holds(Property::Invariant))
            && !self.fixed.iter().any(|name| name == "invariant")
        {
            self.fixed.push("invariant".to_owned());
        }
    }

    /// The goals that make sense for these settings.
    pub fn offered_goals(timeline: &Timeline) -> Vec<Goal> {
        let (system, n) = (timeline.system(), timeline.n());
        let anyone = || [None].into_iter().chain(Id::all(n).map(Some));
        let mut goals = Vec::from_iter(system.properties().iter().map(Goal::Holds));
        goals.extend([Goal::Finish, Goal::Hang, Goal::Livelock, Goal::Overwrite, Goal::EraseLabel]);
        goals.extend(anyone().map(Goal::Starve).chain(anyone().map(Goal::Critical)));
        goals.extend(Id::all(n).flat_map(|id| [Goal::Rank(id, 1), Goal::Rank(id, n)]));
        goals.extend(system.safety().iter().map(Goal::Violate));
        goals.retain(|goal| goal.fits(&timeline.setup).is_ok());
        goals
    }

    /// The run on show becomes the solution, if it meets the goal.
    pub fn compose(&self, timeline: &Timeline) -> Result<Scenario, String> {
        if timeline.wrong_text.is_some() && self.kept_exercise().is_none() {
            return Err("The program has mistakes. Mend them first.".to_owned());
        }
        let steps = timeline.execution.schedule();
        let mut lesson = self.lesson()?;
        if self.is_exercise() {
            lesson.fixed.clone_from(&self.fixed);
            lesson.forbidden =
                self.forbidden.replace(',', " ").split_whitespace().map(str::to_owned).collect();
            (lesson.max_states, lesson.captions) = (self.max_states, Vec::new());
        } else {
            lesson.given = self.given.min(steps.len());
            lesson.solution = self.solution(&lesson, timeline)?;
            if self.reveals_solution {
                lesson.stages = filled_lines(&self.stages).map(caption).collect::<Result<_, _>>()?;
            }
        }
        let mut scenario = self.base(timeline).with_steps(steps[..lesson.given].to_vec(), Vec::new());
        self.title.as_ref().unwrap_or(&timeline.setup.title).trim().clone_into(&mut scenario.title);
        let scheduler = if self.is_exercise() { Policy::default() } else { Policy::ByHand };
        (scenario.scheduler, scenario.seed, scenario.lesson) = (scheduler, 0, Some(lesson));
        scenario.validate().map_err(|error| format!("This is not a lesson yet: {error}."))?;
        Ok(scenario)
    }

    /// The run on show, or else the original's solution, if one of them meets the goal.
    fn solution(&self, lesson: &Lesson, timeline: &Timeline) -> Result<Vec<Id>, String> {
        let solves = |execution, steps| judge(&lesson.goal, execution, steps).solved_at().is_some();
        let (shown, steps) = (&timeline.execution, timeline.execution.schedule());
        let original =
            Execution::replay_any(&timeline.setup.with_steps(self.original.solution.clone(), Vec::new()))
                .ok();
        let original = original.filter(|_| self.original.solution.starts_with(&steps[..lesson.given]));
        if solves(shown, lesson.given) {
            Err("The given steps already meet the goal. Give fewer.".to_owned())
        } else if let Some(solution) = [shown].into_iter().chain(&original).find(|run| solves(run, run.len()))
        {
            Ok(solution.schedule())
        } else if let Some(Caption { step, .. }) = lesson.captions.iter().find(|it| it.step > lesson.given) {
            Err(format!(
                "The caption on step {step} needs a solution to sit on. Play one first, or caption only given steps."
            ))
        } else {
            Ok(Vec::new())
        }
    }

    /// What every kind of lesson has.
    fn lesson(&self) -> Result<Lesson, String> {
        let mut lesson = Lesson::new(self.goals.clone());
        if lesson.goal.is_empty() {
            return Err("Choose a goal.".to_owned());
        }
        lesson.text = self.text.trim().to_owned();
        lesson.challenge = self.challenge.trim().to_owned();
        lesson.epilogue = self.epilogue.trim().to_owned();
        lesson.locked.retain(|setting| self.locked.contains(setting));
        lesson.hints = filled_lines(&self.hints).map(str::to_owned).collect();
        lesson.captions = filled_lines(&self.captions).map(caption).collect::<Result<_, _>>()?;
        (lesson.checker, lesson.panel, lesson.follow_up) =
            (self.checker, self.original.panel, self.original.follow_up.clone());
        Ok(lesson)
    }
}

fn one_to_a_line(texts: impl Iterator<Item = String>) -> String {
    texts.map(|text| text.replace('\n', " ")).collect::<Vec<_>>().join("\n")
}

fn numbered_lines(captions: &[Caption]) -> String {
    one_to_a_line(captions.iter().map(|it| format!("{}: {}", it.step, it.text)))
}

fn filled_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty())
}

fn caption(line: &str) -> Result<Caption, String> {
    line.split_once(':')
        .and_then(|(step, text)| Some(Caption::new(step.trim().parse().ok()?, text.trim())))
        .ok_or_else(|| format!("The line “{line}” has no step. Write it like “12: p2 is delayed here”."))
}
