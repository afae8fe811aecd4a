//! Runs the checker in slices, so that the worker can report and hear Stop between them.

use std::cell::Cell;

use desanon_check::{Classes, Failure, Kind, Options, Report, Search, Survey};
use desanon_model::Scope;
use desanon_sim::description::Described;
use desanon_sim::{AnyProcess, Execution, Property, Scenario, Spelled};
use desanon_web::atomics::microseconds;
use desanon_web::messages::{Checked, ClassCount, Counterexample, Progress, Reply, Verdict};
use gloo_timers::callback::Timeout;

use crate::page::reply;

const SLICE_MICROSECONDS: u64 = 120_000;
const STRIDE_MICROSECONDS: u64 = 10_000;
const LONGEST_STRIDE: usize = 1 << 14;

thread_local!(static STOPPED: Cell<bool> = const { Cell::new(false) });

struct Job {
    scenario: Scenario,
    options: Options,
    search: Search<AnyProcess>,
    /// Over all permutations: those that follow the present one, and how many there are in all.
    classes: Option<(Classes, Option<usize>)>,
    survey: Survey,
    /// The states to expand between two looks at the clock. A program's steps can be slow, so it adapts.
    stride: usize,
    /// The first counterexample that was found to each property.
    failures: Vec<Verdict>,
    began: u64,
}

pub fn start(
    mut scenario: Scenario,
    scope: Scope,
    mebibytes: usize,
    max_states: Option<u64>,
) -> Result<(), String> {
    let mut classes =
        (scope == Scope::AllPermutations && scenario.is_wired()).then(|| Classes::of(&scenario));
    if let Some(first) = classes.as_mut().and_then(|(classes, _)| classes.next()) {
        scenario.permutations = first;
    }
    if scope != Scope::FromHere {
        scenario.schedule.clear();
    }
    let mut options = Options::with_mebibytes(mebibytes);
    options.max_states = max_states.unwrap_or(options.max_states);
    let search = Search::new(replay(&scenario)?.end().system(), options);
    STOPPED.set(false);
    Job {
        scenario,
        options,
        search,
        classes,
        survey: Survey::default(),
        stride: 1,
        failures: Vec::new(),
        began: microseconds(),
    }
    .slice();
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
            if !self.advance() {
                let Some(next) = self.classes.as_mut().and_then(|(classes, _)| classes.next()) else {
                    return self.finish();
                };
                let next = Search::new(&self.scenario.start_any_with(&next), self.options);
                self.survey.add(std::mem::replace(&mut self.search, next).finish());
            }
        }
        self.note_failures();
        reply(&Reply::Progress(Progress {
            states: self.survey.states() + self.search.states(),
            depths: self.survey.report(false).map_or_else(|| self.search.depths(), |report| report.depths),
            classes: self
                .classes
                .as_ref()
                .map(|(_, total)| ClassCount { done: self.survey.classes(), total: *total }),
            failures: self.failures.clone(),
            milliseconds: (microseconds() - self.began) / 1000,
        }));
        Timeout::new(0, || self.slice()).forget();
    }

    /// Tells whether the present search has more to do.
    fn advance(&mut self) -> bool {
        let began = microseconds();
        let has_more = self.search.advance(self.stride);
        let is_quick = microseconds() - began < STRIDE_MICROSECONDS;
        self.stride = (if is_quick { self.stride * 2 } else { self.stride / 2 }).clamp(1, LONGEST_STRIDE);
        has_more
    }

    fn note_failures(&mut self) {
        let is_new =
            |known: &[Verdict], property: Property| known.iter().all(|it| it.property != property.name());
        let earlier = self.survey.report(false);
        let mut found: Vec<_> =
            earlier.iter().flat_map(Report::failures).map(|(property, it)| (property, it.clone())).collect();
        if self.search.failing().into_iter().any(|property| is_new(&self.failures, property)) {
            found.extend(self.search.failures_so_far());
        }
        for (property, failure) in found {
            if is_new(&self.failures, property) {
                self.failures.push(verdict(&self.scenario, property, Some(&failure)));
            }
        }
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
        let of_interest = report
            .verdicts
            .iter()
            .filter(|(property, it)| it.failure().is_some() || promised.contains(*property));
        let verdicts = of_interest.map(|(property, it)| verdict(&scenario, *property, it.failure()));
        let progress = Progress {
            states: report.states,
            depths: report.depths.clone(),
            classes: classes.map(|(_, total)| ClassCount { done: survey.classes(), total }),
            failures: Vec::new(),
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

fn verdict(scenario: &Scenario, property: Property, failure: Option<&Failure>) -> Verdict {
    let failure = failure.map(|failure| {
        let run = failure.after(&scenario.schedule, scenario, property);
        let cause = match failure.kind {
            Kind::Unsafe => cause(&run, property).unwrap_or_default(),
            _ => String::new(),
        };
        Counterexample {
            description: failure.describe(scenario.schedule.len()) + &cause,
            link: run.to_fragment(),
        }
    });
    Verdict { property: property.name().to_owned(), failure }
}

/// How the end of `run` breaks a safety property, and for a fault what to do about it. It follows a description.
fn cause(run: &Scenario, property: Property) -> Option<String> {
    let run = replay(run).ok()?;
    let (system, cause) = (run.end().system(), AnyProcess::failure(run.end().system(), property)?);
    let fault = system.processes().iter().find_map(|process| process.program()?.fault());
    Some(match fault.filter(|fault| property == Property::Assertion && !fault.diagnostic.help.is_empty()) {
        Some(fault) => format!(": {cause}; {}", fault.diagnostic.help),
        None => format!(": {cause}"),
    })
}
