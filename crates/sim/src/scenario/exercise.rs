//! Checks a lesson in which the student writes the program.

use desanon_lang::outline::{Outline, built_ins};

use super::goal::Goal;
use super::lesson::Lesson;
use crate::engine::Property;
use crate::error::{InputError, quoted};
use crate::spelling::find;

impl Lesson {
    /// Whether the student hands in a program, and not a schedule.
    pub fn is_exercise(&self) -> bool {
        self.goal.iter().any(|goal| matches!(goal, Goal::Holds(_)))
    }

    /// Refuses the fields of an exercise in any other lesson.
    pub(super) fn validate_as_no_exercise(&self) -> Result<(), InputError> {
        if self.fixed.is_empty() && self.forbidden.is_empty() && self.max_states == Self::USUAL_MAX_STATES {
            return Ok(());
        }
        Err(InputError::new(
            "fixed, forbidden and max_states are for a goal such as \"holds progress\": leave them out",
        ))
    }

    pub(super) fn validate_as_exercise(&self, program: &str) -> Result<(), InputError> {
        let (outline, is_fixed) = (Outline::of(program), |name: &str| self.fixed.iter().any(|it| it == name));
        let fault = if !self.goal.iter().all(|goal| matches!(goal, Goal::Holds(_))) {
            "goal: holds is about a program, and the other goals are about a schedule: use one kind"
                .to_owned()
        } else if self.given > 0 || !self.solution.is_empty() {
            "steps mean something else in the student's program: give no steps, and no solution".to_owned()
        } else if !is_fixed("process") {
            "fixed: a student who can change process can pass with any program: add \"process\"".to_owned()
        } else if self.goal.contains(&Goal::Holds(Property::Invariant)) && !is_fixed("invariant") {
            "fixed: a student who can change invariant can pass with any program: add \"invariant\""
                .to_owned()
        } else if let Some(name) = self.fixed.iter().find(|name| !outline.defines(name)) {
            format!("fixed: the program does not define {}: name its functions and variables", quoted(name))
        } else if self.max_states == 0 {
            "max_states: no search has 0 states: give 1 or more".to_owned()
        } else {
            return self
                .forbidden
                .iter()
                .try_for_each(|name| check_built_in(name).map_err(|it| it.at("forbidden")));
        };
        Err(InputError(fault))
    }
}

fn check_built_in(name: &str) -> Result<(), InputError> {
    let known: Vec<&str> = built_ins().collect();
    match known[find("built-in function", name, &known)?] {
        spelled if spelled == name => Ok(()),
        spelled => Err(InputError(format!("write {} as {spelled}", quoted(name)))),
    }
}
