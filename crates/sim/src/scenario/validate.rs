//! Checks that the parts of a scenario fit together.

use desanon_core::{Id, Machine};

use super::caption::Caption;
use super::definition::Scenario;
use super::lesson::{Lesson, Setting};
use crate::engine::{MAX_STEPS, System, why_no_step};
use crate::error::InputError;
use crate::spelling::Spelled;

/// The most characters in a title, a caption or any other text.
pub const MAX_TEXT: usize = 10_000;
/// The most goals in a lesson.
const MAX_GOALS: usize = 8;
/// The page keeps every state of a solution, up to its last stage.
const LAST_STAGE_STEP: usize = 1_000;

impl Scenario {
    /// Checks that its parts fit together, and that its steps can be taken.
    pub fn validate(&self) -> Result<(), InputError> {
        self.validate_wiring()?;
        let mut system = self.start_any();
        take_steps(&mut system, "schedule", &self.schedule)?;
        take_steps(&mut system, "cycle", &self.cycle)?;
        if let Some(id) = self.view.filter(|id| id.number() > self.config.n()) {
            return Err(why_no_step(&system, id).at("view"));
        }
        let steps = self.schedule.len() + self.cycle.len();
        check_step("cursor", self.cursor.unwrap_or(0), steps)?;
        check_length("title", &self.title)?;
        check_captions("captions", &self.captions, steps)?;
        self.lesson.as_ref().map_or(Ok(()), |lesson| lesson.validate(self))
    }

    pub(crate) fn validate_wiring(&self) -> Result<(), InputError> {
        let (n, m) = (self.config.n(), self.config.m());
        let wiring = (self.permutations.n(), self.permutations.m());
        if wiring != (n, m) {
            return Err(InputError(format!(
                "permutations: the lists are for n = {} and m = {}, but n is {n} and m is {m}: make them match, \
                 or set permutations to identity, rotation or random",
                wiring.0, wiring.1
            )));
        }
        Ok(())
    }
}

impl Lesson {
    fn validate(&self, scenario: &Scenario) -> Result<(), InputError> {
        let mut start = scenario.start_any();
        if !(1..=MAX_GOALS).contains(&self.goal.len()) {
            return Err(InputError(format!(
                "lesson: goal: give 1 to {MAX_GOALS} goals, such as \"finish\" or \"hang\""
            )));
        }
        self.goal
            .iter()
            .try_for_each(|goal| goal.fits(scenario))
            .map_err(|error| error.at("lesson: goal"))?;
        match &scenario.program {
            Some(program) if self.is_exercise() => self.validate_as_exercise(&program.source),
            _ => self.validate_as_no_exercise(),
        }
        .map_err(|error| error.at("lesson"))?;
        check_step("lesson: given", self.given, scenario.schedule.len())?;
        if self.given > 0 && Setting::ALL.iter().any(|(setting, _)| !self.locked.contains(setting)) {
            return Err(InputError::new(
                "lesson: given steps mean something else under other settings: lock every setting, or give no steps",
            ));
        }
        take_steps(&mut start, "lesson: solution", &self.solution)?;
        if !self.solution.is_empty() && !self.solution.starts_with(&scenario.schedule[..self.given]) {
            return Err(InputError::new("lesson: solution: it skips the given steps: start it with them"));
        }
        check_captions("lesson: captions", &self.captions, self.solution.len().max(self.given))?;
        self.validate_stages().map_err(|error| error.at("lesson: stages"))?;
        let texts = [&self.text, &self.challenge, &self.epilogue]
            .into_iter()
            .chain(&self.hints)
            .chain(&self.follow_up);
        texts.into_iter().try_for_each(|text| check_length("lesson", text))
    }

    fn validate_stages(&self) -> Result<(), InputError> {
        if !self.stages.is_empty() && self.solution.is_empty() {
            return Err(InputError::new("they are parts of a solution: give one, or leave them out"));
        }
        let (mut previous, last) = (self.given, self.solution.len().min(LAST_STAGE_STEP));
        for stage in &self.stages {
            if stage.step <= previous || stage.step > last {
                return Err(InputError(format!(
                    "step {} cannot end a stage: use rising steps, after step {previous} and up to step {last}",
                    stage.step
                )));
            }
            check_length("text", &stage.text)?;
            previous = stage.step;
        }
        Ok(())
    }
}

fn take_steps<M: Machine>(system: &mut System<M>, field: &str, steps: &[Id]) -> Result<(), InputError> {
    if steps.len() > MAX_STEPS {
        return Err(too_many_steps().at(field));
    }
    match steps.iter().position(|id| system.step(*id).is_none()) {
        Some(at) => Err(why_no_step(system, steps[at]).at(&format!("{field}, step {}", at + 1))),
        None => Ok(()),
    }
}

pub(crate) fn too_many_steps() -> InputError {
    InputError::new("more than 1,000,000 steps, which is past the limit: shorten it")
}

fn check_step(field: &str, step: usize, steps: usize) -> Result<(), InputError> {
    if step > steps {
        return Err(InputError(format!("{field}: step {step} is past the last step: use 0 to {steps}")));
    }
    Ok(())
}

fn check_length(field: &str, text: &str) -> Result<(), InputError> {
    if text.chars().count() > MAX_TEXT {
        return Err(InputError(format!(
            "{field}: more than 10,000 characters, which is past the limit: shorten it"
        )));
    }
    Ok(())
}

fn check_captions(field: &str, captions: &[Caption], steps: usize) -> Result<(), InputError> {
    captions.iter().try_for_each(|caption| {
        check_step(field, caption.step, steps).and(check_length(field, &caption.text))
    })
}
