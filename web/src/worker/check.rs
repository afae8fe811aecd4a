//! Runs the checker in slices, so that the worker can report and hear Stop between them.

use std::cell::Cell;

use desanon_check::{Classes, Options, Search, Solution, Survey};
use desanon_model::Scope;
use desanon_sim::lesson::judge;
use desanon_sim::{AnyProcess, Execution, Property, Scenario, Spelled};
use desanon_web::atomics::microseconds;
use desanon_web::messages::{Checked, ClassCount, Counterexample, Progress, Reply, Solved, Verdict, indexes};
use gloo_timers::callback::Timeout;

use crate::page::reply;

const SLICE_MICROSECONDS: u64 = 120_000;

thread_local!(static STOPPED: Cell<bool> = const { Cell::new(false) });

struct Job {
    scenario: Scenario,
    options: Options,
    search: Search<AnyProcess>,
    /// Over all permutations: those that follow the present one, and how many there are in all.
    classes: Option<(Classes, Option<usize>)>,
    survey: Survey,
    began: u64,
}

pub fn start(mut scenario: Scenario, scope: Scope, mebibytes: usize) -> Result<(), String> {
    let mut classes =
        (scope == Scope::AllPermutations && scenario.is_wired()).then(|| Classes::of(&scenario));
    if let Some(first) = classes.as_mut().and_then(|(classes, _)| classes.next()) {
        scenario.permutations = first;
    }
    if scope != Scope::FromHere {
        scenario.schedule.clear();
    }
    let options = Options::with_mebibytes(mebibytes);
    let search = Search::new(replay(&scenario)?.end().system(), options);
    STOPPED.set(false);
    Job { scenario, options, search, classes, survey: Survey::default(), began: microseconds() }.slice();
    Ok(())
}

pub fn stop() {
    STOPPED.set(true);
}

fn replay(scenario: &Scenario) -> Result<Execution<AnyProcess>, String> {
    Execution::replay_any(scenario).map_err(|error| error.to_string())
}

impl Job {
    fn slice(mut self) {
        let end = microseconds() + SLICE_MICROSECONDS;
        while microseconds() < end {
            if STOPPED.get() {
                return self.finish();
            }
            if !self.search.advance(20_000) {
                let Some(next) = self.classes.as_mut().and_then(|(classes, _)| classes.next()) else {
                    return self.finish();
                };
                let next = Search::new(&self.scenario.start_any_with(&next), self.options);
                self.survey.add(std::mem::replace(&mut self.search, next).finish());
            }
        }
        let failing_now = self.search.failing();
        let is_failing = |it: &Property| self.survey.failing_classes(*it) > 0 || failing_now.contains(it);
        reply(&Reply::Progress(Progress {
            states: self.survey.states() + self.search.states(),
            depths: self.survey.report(false).map_or_else(|| self.search.depths(), |report| report.depths),
            classes: self
                .classes
                .as_ref()
                .map(|(_, total)| ClassCount { done: self.survey.classes(), total: *total }),
            failing: Property::ALL
                .iter()
                .filter(|(it, _)| is_failing(it))
                .map(|(_, name)| (*name).to_owned())
                .collect(),
            milliseconds: (microseconds() - self.began) / 1000,
        }));
        Timeout::new(0, || self.slice()).forget();
    }

    fn finish(self) {
        let Self { scenario, search, mut classes, mut survey, began, .. } = self;
        let warnings = AnyProcess::review(&search.machines(), search.is_complete());
        let warnings =
            warnings.iter().map(|it| format!("Line {}: {}; {}.", it.line, it.message, it.help)).collect();
        survey.add(search.finish());
        let covered = classes.as_mut().is_none_or(|(rest, _)| rest.next().is_none());
        let Some(report) = survey.report(covered) else { return };
        let promised = scenario.start_any().properties();
        let verdicts = report.verdicts.iter().filter_map(|(property, verdict)| {
            let failure = verdict.failure().map(|failure| Counterexample {
                description: failure.describe(scenario.schedule.len()),
                link: failure.after(&scenario.schedule, &scenario, *property).to_fragment(),
            });
            let is_of_interest = failure.is_some() || promised.contains(*property);
            is_of_interest.then(|| Verdict { property: property.name().to_owned(), failure })
        });
        let progress = Progress {
            states: report.states,
            depths: report.depths.clone(),
            classes: classes.map(|(_, total)| ClassCount { done: survey.classes(), total }),
            failing: Vec::new(),
            milliseconds: (microseconds() - began) / 1000,
        };
        reply(&Reply::Checked(Checked {
            progress,
            is_complete: report.complete,
            is_out_of_memory: report.out_of_memory,
            verdicts: verdicts.collect(),
            warnings,
        }));
    }
}

/// Given steps may already have met some of the goals, so only the others are looked for.
pub fn solve(scenario: &Scenario) -> Result<Reply, String> {
    let lesson = scenario.lesson.as_ref().ok_or("there is no lesson to solve")?;
    let execution = replay(scenario)?;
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
