//! Judges an execution by a goal, and an answer by a lesson.

use std::ops::Range;

use desanon_core::{Access, Id, Machine};
use hashbrown::HashMap;

use crate::engine::{Execution, Fate, System, Target};
use crate::scenario::{Goal, Scenario};
use crate::spelling::Spelled;

/// For the proof of a hang. The page and the command line use the same, so they give the same mark.
const EFFORT: usize = 200_000;
/// A cycle is looked for among this many steps, which bounds the memory for their states.
const CYCLE_WINDOW: usize = 20_000;

/// How an attempt stands.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Judgement {
    /// For each goal, the step at which it was met.
    pub met: Vec<Option<usize>>,
    /// The steps that can repeat for ever, if a goal asked for such.
    pub cycle: Option<Range<usize>>,
    /// A hang was asked for, and could be neither proved nor refuted.
    pub inconclusive: bool,
}

impl Judgement {
    /// The step at which the last goal was met, if all were.
    pub fn solved_at(&self) -> Option<usize> {
        self.met.iter().try_fold(0, |latest, step| Some(latest.max((*step)?)))
    }
}

/// Judges the first `steps` steps of `execution`.
pub fn judge(goals: &[Goal], execution: &Execution, steps: usize) -> Judgement {
    let mut judgement = Judgement { met: vec![None; goals.len()], cycle: None, inconclusive: false };
    let mut system = execution.frame(0).system().clone();
    for (number, mark) in (1..=steps).zip(execution.marks(0)) {
        let Some(step) = system.step(mark.process) else { break };
        for (goal, met) in goals.iter().zip(&mut judgement.met) {
            if met.is_none() && goal.is_met_by(&step, &system) {
                *met = Some(number);
            }
        }
    }
    for (goal, met) in goals.iter().zip(&mut judgement.met) {
        match goal {
            Goal::Hang => match Fate::of(&system, Target::End, EFFORT) {
                fate if fate.is_hung() => {
                    *met = Some(Fate::dooming_step(execution, steps, Target::End, EFFORT).unwrap_or(steps));
                }
                fate => judgement.inconclusive = fate == Fate::Unknown,
            },
            Goal::Livelock | Goal::Starve(_) => {
                judgement.cycle = first_cycle(*goal, execution, steps);
                *met = judgement.cycle.as_ref().map(|cycle| cycle.end);
            }
            _ => {}
        }
    }
    judgement
}

/// The first stretch that returns to its own start, is fair, and keeps out whom `goal` wants kept out.
fn first_cycle(goal: Goal, execution: &Execution, steps: usize) -> Option<Range<usize>> {
    let first = steps.saturating_sub(CYCLE_WINDOW);
    let mut system = execution.frame(first).system().clone();
    let n = system.processes().len();
    let (mut moved, mut entered) = (vec![0; n], vec![0; n]);
    let mut visits: HashMap<System, Vec<usize>> = HashMap::new();
    visits.insert(system.clone(), vec![first]);
    for (now, mark) in (first + 1..=steps).zip(execution.marks(first)) {
        let id = mark.process;
        let step = system.step(id)?;
        moved[id.index()] = now;
        if system.process(id).repeats().map(Access::Critical) == Some(step.access) {
            entered[id.index()] = now;
        }
        let before = system.running().map(|id: Id| moved[id.index()]).min()?;
        let from = match goal {
            Goal::Starve(Some(id)) => *entered.get(id.index())?,
            Goal::Starve(None) => *entered.iter().min()?,
            _ => *entered.iter().max()?,
        };
        let times = visits.entry(system.clone()).or_default();
        let latest = times[..times.partition_point(|time| *time < before)].last();
        if let Some(start) = latest.filter(|start| **start >= from) {
            return Some(*start..now);
        }
        times.push(now);
    }
    None
}

/// Marks `answer` by the lesson in `set`, whatever the answer says of itself. Gives the number of steps that
/// it took after the given ones, or why it is no solution.
pub fn grade(set: &Scenario, answer: &Scenario) -> Result<usize, String> {
    let lesson = set.lesson.as_ref().ok_or("there is no lesson to judge by")?;
    for setting in &lesson.locked {
        let (wanted, found) = (setting.value(set), setting.value(answer));
        if wanted != found {
            return Err(format!(
                "altered settings: {} is {found}, but the lesson has {wanted}",
                setting.name()
            ));
        }
    }
    if !answer
        .schedule
        .iter()
        .chain(&answer.cycle)
        .take(lesson.given)
        .eq(set.schedule.iter().take(lesson.given))
    {
        return Err(format!("it does not start with the lesson's {} given steps", lesson.given));
    }
    lesson.goal.iter().try_for_each(|goal| goal.fits(answer.config)).map_err(|error| error.to_string())?;
    let execution = Execution::replay_with_lap(answer).map_err(|error| error.to_string())?;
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

/// What the author of the lesson in `set` should know: that its goal is met before the student takes a step.
pub fn warning(set: &Scenario) -> Option<String> {
    let lesson = set.lesson.as_ref()?;
    let step = judge(&lesson.goal, &Execution::replay(set).ok()?, lesson.given).solved_at()?;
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
