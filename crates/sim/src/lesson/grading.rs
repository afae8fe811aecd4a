//! Judges an answer by a lesson.

use desanon_lang::outline::Outline;

use super::judge::judge;
use crate::engine::Execution;
use crate::scenario::{Goal, Scenario, Setting};
use crate::spelling::Spelled;

/// Marks `answer` by the lesson in `assignment`, whatever the answer says of itself. Gives the number of steps that
/// it took after the given ones, or why it is no solution.
pub fn grade(assignment: &Scenario, answer: &Scenario) -> Result<usize, String> {
    let lesson = assignment.lesson.as_ref().ok_or("there is no lesson to judge by")?;
    if lesson.is_exercise() {
        return Err("this lesson asks for a program, which takes the checker to judge".to_owned());
    }
    match (&assignment.program, &answer.program) {
        (None, Some(_)) => return Err("it has a program, and the lesson has none".to_owned()),
        (Some(_), None) => return Err("it lacks the lesson's program".to_owned()),
        (Some(own), Some(other)) if !has_same_words(&own.source, &other.source) => {
            return Err(
                "its program is not the lesson's: it was changed, or it answers another lesson".to_owned()
            );
        }
        _ => compare_settings(&lesson.locked, assignment, answer)?,
    }
    if !answer
        .schedule
        .iter()
        .chain(&answer.cycle)
        .take(lesson.given)
        .eq(assignment.schedule.iter().take(lesson.given))
    {
        return Err(format!("it does not start with the lesson's {} given steps", lesson.given));
    }
    lesson.goal.iter().try_for_each(|goal| goal.fits(answer)).map_err(|error| error.to_string())?;
    let execution = Execution::replay_any_with_lap(answer).map_err(|error| error.to_string())?;
    let judgement = judge(&lesson.goal, &execution, execution.len());
    judgement.solved_at().map(|step| step.saturating_sub(lesson.given)).ok_or_else(|| {
        let missed = lesson.goal.iter().zip(&judgement.met).filter(|(_, met)| met.is_none());
        // An open question about a hang does not matter if another goal is surely missed.
        let missing: Vec<String> = missed
            .filter(|(goal, _)| !(judgement.inconclusive && **goal == Goal::Hang))
            .map(|(goal, _)| goal.describe_missing(execution.end().system()))
            .collect();
        if missing.is_empty() {
            "inconclusive: too many futures are left to tell whether the run has hung".to_owned()
        } else {
            format!("goal not met: {}", missing.join("; "))
        }
    })
}

/// Says in which of the `locked` settings `answer` differs from `assignment`, if in any.
pub fn compare_settings(locked: &[Setting], assignment: &Scenario, answer: &Scenario) -> Result<(), String> {
    for setting in locked.iter().filter(|setting| setting.applies_in(answer)) {
        let (wanted, found) = (setting.value(assignment), setting.value(answer));
        if wanted != found {
            return Err(format!(
                "altered settings: {} is {found}, but the lesson has {wanted}",
                setting.name()
            ));
        }
    }
    Ok(())
}

fn has_same_words(one: &str, other: &str) -> bool {
    let words = |source| Outline::of(source).parts.into_iter().map(|part| part.words);
    one == other || words(one).eq(words(other))
}

/// What the author of the lesson in `assignment` should know: that its goal is met before the student takes a step.
pub fn warning(assignment: &Scenario) -> Option<String> {
    let lesson = assignment.lesson.as_ref()?;
    let step = judge(&lesson.goal, &Execution::replay_any(assignment).ok()?, lesson.given).solved_at()?;
    Some(match step {
        0 => {
            "the lesson's goal is met before any step, so every answer with these settings solves it: choose \
              another goal or other settings"
                .to_owned()
        }
        _ => format!(
            "the lesson's given steps already meet its goal, at step {step}, so every answer solves it: set \
             \"given\" below {step}"
        ),
    })
}
