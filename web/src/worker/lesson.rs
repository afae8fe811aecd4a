//! Searches about a lesson: for its author, and for a student's attempt.

use desanon_check::{Options, Outlook, Solution, outlook};
use desanon_model::lesson::Prospect;
use desanon_sim::lesson::{Lesson, judge};
use desanon_sim::{Execution, Scenario};
use desanon_web::messages::{Reply, Solved, indexes};

/// Nobody has asked for advice, and it should come before the next click.
const QUICK_STATES: u64 = 40_000;
const QUICK_MEBIBYTES: usize = 128;

fn lesson_of(scenario: &Scenario) -> Result<&Lesson, String> {
    scenario.lesson.as_ref().ok_or_else(|| "there is no lesson to solve".to_owned())
}

/// Given steps may already have met some of the goals, so only the others are looked for.
pub fn solve(scenario: &Scenario) -> Result<Reply, String> {
    let lesson = lesson_of(scenario)?;
    let execution = Execution::replay_any(scenario).map_err(|error| error.to_string())?;
    let met = judge(&lesson.goal, &execution, lesson.given).met;
    let open: Vec<_> =
        lesson.goal.iter().zip(met).filter(|(_, met)| met.is_none()).map(|(goal, _)| *goal).collect();
    let by =
        |steps: Vec<desanon_core::Id>, is_shortest| Solved::By { steps: indexes(&steps).into(), is_shortest };
    Ok(Reply::Solved(
        match desanon_check::solve(
            execution.frame(lesson.given).system(),
            &open,
            Options::with_mebibytes(384),
        ) {
            Solution::Shortest(steps) => by(steps, true),
            Solution::Found(steps) => by(steps, false),
            Solution::Impossible => Solved::Impossible,
            _ => Solved::Inconclusive,
        },
    ))
}

pub fn advise(scenario: &Scenario) -> Result<Reply, String> {
    let (lesson, cursor) = (lesson_of(scenario)?, scenario.cursor.unwrap_or(scenario.schedule.len()));
    let execution = Execution::replay_any_with_lap(scenario).map_err(|error| error.to_string())?;
    let mut options = Options::with_mebibytes(QUICK_MEBIBYTES);
    options.max_states = QUICK_STATES;
    Ok(Reply::Advised(match outlook(lesson, &execution, cursor, options) {
        Outlook::Open(steps) => Prospect::Open(indexes(&steps)),
        Outlook::Lost { goal, since, last_chance, .. } => {
            Prospect::Lost { goal: lesson.goal.iter().position(|it| Some(*it) == goal), since, last_chance }
        }
        _ => Prospect::WonOrUnknown,
    }))
}
