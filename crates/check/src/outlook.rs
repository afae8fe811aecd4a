//! Whether an attempt at a lesson can still win, and how.

use desanon_core::Id;
use desanon_sim::Execution;
use desanon_sim::description::Described;
use desanon_sim::lesson::{Goal, Lesson, judge};

use crate::search::Options;
use crate::solve::{Solution, solve};

/// How many places are tried at which a run may join the lesson's solution. A state recurs in a cycle.
const MOST_JOINS: usize = 4;

/// How an attempt at a lesson stands.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outlook {
    /// It has met every goal.
    Won,
    /// These further steps would win. They need not be the fewest.
    Open(Vec<Id>),
    /// No further steps can win.
    #[non_exhaustive]
    Lost {
        /// A goal that is out of reach by itself. Otherwise it is only their combination.
        goal: Option<Goal>,
        /// The earliest step after which that is proved.
        since: usize,
        /// The latest step after which the attempt is proved to be open.
        last_chance: Option<usize>,
    },
    /// The search was cut short.
    Unknown,
}

/// The outlook after the first `steps` steps of `execution`. Each of its searches keeps to `options`.
pub fn outlook<M: Described + 'static>(
    lesson: &Lesson,
    execution: &Execution<M>,
    steps: usize,
    options: Options,
) -> Outlook {
    let (attempt, steps) = (Attempt { lesson, execution, options }, steps.min(execution.len()));
    let goals = attempt.open_goals(steps);
    if goals.is_empty() {
        return Outlook::Won;
    }
    match attempt.way_on(steps, &goals) {
        Solution::Shortest(way) | Solution::Found(way) => Outlook::Open(way),
        Solution::Impossible => attempt.loss(steps, &goals),
        Solution::Inconclusive => Outlook::Unknown,
    }
}

struct Attempt<'a, M> {
    lesson: &'a Lesson,
    execution: &'a Execution<M>,
    options: Options,
}

impl<M: Described + 'static> Attempt<'_, M> {
    fn open_goals(&self, steps: usize) -> Vec<Goal> {
        let met = judge(&self.lesson.goal, self.execution, steps).met;
        self.lesson.goal.iter().zip(met).filter(|(_, met)| met.is_none()).map(|(goal, _)| *goal).collect()
    }

    fn search(&self, steps: usize, goals: &[Goal]) -> Solution {
        solve(self.execution.frame(steps).system(), goals, self.options)
    }

    /// The lesson's own solution comes first, since its hints and stages are about that.
    fn way_on(&self, steps: usize, goals: &[Goal]) -> Solution {
        self.rest_of_the_solution(steps).map_or_else(|| self.search(steps, goals), Solution::Found)
    }

    fn rest_of_the_solution(&self, steps: usize) -> Option<Vec<Id>> {
        let (here, solution) = (self.execution.frame(steps), &self.lesson.solution);
        let (mut system, mut joins) = (self.execution.frame(0).system().clone(), Vec::new());
        for (position, id) in solution.iter().enumerate() {
            if system == *here.system() {
                joins.push(position);
            }
            system.step(*id)?;
        }
        let mut rests = joins.into_iter().rev().take(MOST_JOINS).map(|position| &solution[position..]);
        rests.find(|rest| self.wins_with(steps, rest)).map(<[Id]>::to_vec)
    }

    fn wins_with(&self, steps: usize, more: &[Id]) -> bool {
        let mut run = self.execution.clone();
        run.truncate(steps);
        more.iter().all(|id| run.push(*id).is_some())
            && judge(&self.lesson.goal, &run, run.len()).solved_at().is_some()
    }

    /// A lost attempt stays lost, so the step that lost it is found by halving.
    fn loss(&self, steps: usize, goals: &[Goal]) -> Outlook {
        let is_out_of_reach =
            |goal: &Goal| goals.len() == 1 || self.search(steps, &[*goal]) == Solution::Impossible;
        let (mut earliest, mut since, mut last_chance) = (self.lesson.given.min(steps), steps, None);
        while earliest < since {
            let middle = earliest.midpoint(since);
            match self.way_on(middle, &self.open_goals(middle)) {
                Solution::Impossible => since = middle,
                Solution::Inconclusive => earliest = middle + 1,
                Solution::Shortest(_) | Solution::Found(_) => {
                    (earliest, last_chance) = (middle + 1, Some(middle))
                }
            }
        }
        Outlook::Lost { goal: goals.iter().copied().find(is_out_of_reach), since, last_chance }
    }
}
