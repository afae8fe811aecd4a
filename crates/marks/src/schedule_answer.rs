//! Which of the links in a row holds the student's schedule.

use desanon_sim::{Draft, InputError, Link, Scenario, lesson};

use crate::assessment::{Assessment, NO_LINK, ONLY_THE_LESSON, SEVERAL_ANSWERS};
use crate::error::Error;
use crate::identical::Likeness;

/// The lesson that was set, by which its own link is told from an answer.
pub struct ScheduleQuestion<'a> {
    assignment: &'a Scenario,
    given: usize,
}

/// What a link is to the lesson, from the least like an answer to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Role {
    /// The lesson's own link, which a course system may repeat in every row. It is never the answer.
    Lesson,
    /// The lesson's scenario as it was set, without the lesson.
    Unchanged,
    /// No step beyond the given ones, as in the link to another lesson.
    Idle,
    /// It has steps of the student's own.
    Attempt,
}

/// What the links of one row come to.
#[derive(Default)]
struct Answer {
    /// The link that is most like an answer.
    best: Option<(Role, Scenario)>,
    /// Another link has the same role, and other settings or steps.
    has_rival: bool,
    /// What is wrong with the first link that could not be read.
    damage: Option<InputError>,
    /// The column of each link that has steps of the student's own.
    columns_with_attempts: Vec<usize>,
}

impl<'a> ScheduleQuestion<'a> {
    pub fn new(assignment: &'a Scenario) -> Result<Self, Error> {
        let lesson = assignment.lesson.as_ref().ok_or_else(|| {
            Error("there is no lesson to mark by: make one in the page, under Lessons".to_owned())
        })?;
        Ok(Self { assignment, given: lesson.given })
    }

    /// `cells` each come with their column.
    pub fn assess_row<'c>(&self, cells: impl Iterator<Item = (usize, &'c str)>) -> Assessment {
        let answer = self.answer_in(cells);
        Assessment {
            verdict: answer.judge(self.assignment).map_err(Into::into),
            answer: answer.attempt().map(Scenario::to_fragment),
            likeness: answer.attempt().map(Likeness::of_schedule),
            columns_with_attempts: answer.columns_with_attempts,
        }
    }

    /// What the lecturer should know, if the lesson gives its answer away.
    pub fn warning(&self) -> Option<String> {
        let solves_itself = "the lesson's own schedule goes on after the given steps, and solves it; a link with the \
                             lesson and just those steps counts as no answer: cut the schedule at the given steps";
        let is_solved = || lesson::grade(self.assignment, self.assignment).is_ok();
        lesson::warning(self.assignment).or_else(|| is_solved().then(|| solves_itself.to_owned()))
    }

    fn answer_in<'c>(&self, cells: impl IntoIterator<Item = (usize, &'c str)>) -> Answer {
        let mut answer = Answer::default();
        for (column, cell) in cells {
            for link in Link::find_all(cell) {
                match Draft::from_link(&link).and_then(Draft::finish_without_replay) {
                    Ok(scenario) => answer.consider(column, self.role_of(&scenario), scenario),
                    Err(error) => answer.damage = answer.damage.or(Some(error)),
                }
            }
        }
        answer
    }

    pub fn has_attempt_in(&self, cell: &str) -> bool {
        !self.answer_in([(0, cell)]).columns_with_attempts.is_empty()
    }

    fn role_of(&self, scenario: &Scenario) -> Role {
        // A link that could be an answer has no say in how many of its steps were given.
        let other_lesson = scenario.lesson.as_ref().filter(|_| !has_same_settings(scenario, self.assignment));
        let given = other_lesson.map_or(self.given, |lesson| lesson.given);
        match is_same_run(scenario, self.assignment) {
            true if scenario.lesson.is_some() => Role::Lesson,
            true => Role::Unchanged,
            false if scenario.schedule.len() + scenario.cycle.len() <= given => Role::Idle,
            false => Role::Attempt,
        }
    }
}

impl Answer {
    fn consider(&mut self, column: usize, role: Role, scenario: Scenario) {
        if role == Role::Attempt {
            self.columns_with_attempts.push(column);
        }
        match &self.best {
            Some((best_role, _)) if role < *best_role => {}
            Some((best_role, best)) if role == *best_role => self.has_rival |= !is_same_run(best, &scenario),
            _ => (self.best, self.has_rival) = (Some((role, scenario)), false),
        }
    }

    /// The one link with steps of the student's own.
    fn attempt(&self) -> Option<&Scenario> {
        self.best.as_ref().filter(|(role, _)| *role == Role::Attempt && !self.has_rival).map(|(_, it)| it)
    }

    /// The number of steps after the given ones, or what is missing.
    fn judge(&self, assignment: &Scenario) -> Result<usize, String> {
        let verdict = match &self.best {
            _ if self.has_rival => return Err(SEVERAL_ANSWERS.to_owned()),
            None => Err(NO_LINK.to_owned()),
            Some((Role::Lesson, _)) => Err(ONLY_THE_LESSON.to_owned()),
            // The judge compares the settings before it replays anything, so it goes first.
            Some((_, scenario)) => lesson::grade(assignment, scenario)
                .and_then(|steps| scenario.validate().map(|()| steps).map_err(|error| error.to_string())),
        };
        // Unless a whole link has an attempt, the damaged one was most likely meant as the answer.
        match (&self.damage, self.attempt()) {
            (Some(damage), None) => verdict.map_err(|_| damage.to_string()),
            (Some(_), Some(_)) => verdict.map_err(|reason| format!("{reason}; another link here is damaged")),
            (None, _) => verdict,
        }
    }
}

fn has_same_settings(one: &Scenario, other: &Scenario) -> bool {
    (one.config, &one.permutations, &one.program) == (other.config, &other.permutations, &other.program)
}

/// The cursor, the view and the texts make no difference to a mark.
fn is_same_run(one: &Scenario, other: &Scenario) -> bool {
    has_same_settings(one, other)
        && one.schedule.iter().chain(&one.cycle).eq(other.schedule.iter().chain(&other.cycle))
}
