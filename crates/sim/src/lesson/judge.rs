//! Judges an execution by its goals.

use std::ops::Range;

use desanon_core::Process;

use super::cycle_search::CycleSearch;
use crate::engine::description::Described;
use crate::engine::{Execution, Fate, Target};
use crate::scenario::Goal;

/// What may be spent on proving a hang. It is the same in the page and in the command, so they give the same mark.
const FATE_EFFORT: usize = 200_000;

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
pub fn judge<M: Described>(goals: &[Goal], execution: &Execution<M>, steps: usize) -> Judgement {
    Judge::new(goals).judge(execution, steps)
}

/// Judges a run that grows, or in which somebody seeks. It looks only at the steps that it has not seen yet.
pub struct Judge<M = Process> {
    goals: Vec<(Goal, Findings<M>)>,
    /// The run that the findings are about.
    judged: Option<Execution<M>>,
}

/// What is known about one goal.
enum Findings<M> {
    /// For a goal that one step meets: the steps that were looked at, and the first that met it.
    Step {
        searched: usize,
        met: Option<usize>,
    },
    /// The latest step at which the run is proved not to have hung, and the step that is proved to doom it.
    Hang {
        open_until: Option<usize>,
        dooming_step: Option<usize>,
    },
    Cycle(Option<Box<CycleSearch<M>>>),
}

impl<M: Described> Judge<M> {
    /// It has seen no run yet.
    pub fn new(goals: &[Goal]) -> Self {
        let findings = |goal: &Goal| match goal {
            Goal::Hang => Findings::Hang { open_until: None, dooming_step: None },
            Goal::Livelock | Goal::Starve(_) => Findings::Cycle(None),
            _ => Findings::Step { searched: 0, met: None },
        };
        Self { goals: goals.iter().map(|goal| (*goal, findings(goal))).collect(), judged: None }
    }

    /// Judges the first `steps` steps of `execution`, which may be any run.
    pub fn judge(&mut self, execution: &Execution<M>, steps: usize) -> Judgement {
        let steps = steps.min(execution.len());
        let shared = self.judged.replace(execution.clone()).and_then(|judged| judged.shared_steps(execution));
        let mut judgement = Judgement { met: Vec::new(), cycle: None, inconclusive: false };
        for (goal, findings) in &mut self.goals {
            findings.keep(shared, steps);
            let met = match findings {
                Findings::Step { searched, met } => {
                    if met.is_none() && *searched < steps {
                        *met = first_step_that_meets(*goal, execution, *searched..steps);
                        *searched = steps;
                    }
                    met.filter(|met| *met <= steps)
                }
                Findings::Hang { dooming_step: Some(step), .. } => Some(*step).filter(|step| *step <= steps),
                Findings::Hang { open_until, .. } if *open_until >= Some(steps) => None,
                Findings::Hang { open_until, dooming_step } => {
                    let fate = Fate::of(execution.frame(steps).system(), Target::End, FATE_EFFORT);
                    judgement.inconclusive = fate == Fate::Unknown;
                    if fate == Fate::Open {
                        *open_until = Some(steps);
                    } else if fate.is_hung() {
                        *dooming_step = Fate::dooming_step(execution, steps, Target::End, FATE_EFFORT);
                    }
                    fate.is_hung().then(|| dooming_step.unwrap_or(steps))
                }
                Findings::Cycle(search) => {
                    let search =
                        search.get_or_insert_with(|| Box::new(CycleSearch::new(*goal, execution, steps)));
                    judgement.cycle = search.first_cycle(execution, steps);
                    judgement.cycle.as_ref().map(|cycle| cycle.end)
                }
            };
            judgement.met.push(met);
        }
        judgement
    }
}

impl<M: Described> Findings<M> {
    /// Keeps what holds for `steps` steps of a run that has its first `shared` steps in common with the old one.
    fn keep(&mut self, shared: Option<usize>, steps: usize) {
        let is_shared = |step: &usize| Some(*step) <= shared;
        match self {
            Self::Step { searched, met } => {
                (*searched, *met) = (shared.unwrap_or(0).min(*searched), met.filter(is_shared));
            }
            Self::Hang { open_until, dooming_step } => {
                (*open_until, *dooming_step) = (shared.min(*open_until), dooming_step.filter(is_shared));
            }
            Self::Cycle(search) => {
                search.take_if(|search| !shared.is_some_and(|shared| search.can_answer(shared, steps)));
            }
        }
    }
}

/// `steps` are counted from 0, and the result from 1.
fn first_step_that_meets<M: Described>(
    goal: Goal,
    execution: &Execution<M>,
    steps: Range<usize>,
) -> Option<usize> {
    let mut system = execution.frame(steps.start).system().clone();
    let position = execution
        .marks(steps.start)
        .take(steps.len())
        .position(|mark| system.step(mark.process).is_some_and(|step| goal.is_met_by(&step, &system)))?;
    Some(steps.start + position + 1)
}
