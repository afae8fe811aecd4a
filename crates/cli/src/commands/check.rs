//! `desanon check`.

use std::num::{NonZeroU64, NonZeroUsize};
use std::sync::{Mutex, OnceLock};
use std::thread;
use std::time::{Duration, Instant};

use desanon_check::{Classes, Options, Report, Search, Survey};
use desanon_core::Machine;
use desanon_lang::Diagnostic;
use desanon_sim::{AnyProcess, Permutations, Property, Scenario, Spelled, System};

use super::verdicts::{self, Scope};
use crate::input::{Input, Source};
use crate::output::{Error, Printer, Status, grouped};
use crate::progress::Progress;
use crate::{diagnostics, notes};

/// The most states between two looks at the clock and at Ctrl-C. A program's slow steps make them fewer.
const LONGEST_SLICE: usize = 100_000;
const SLICE_TIME: Duration = Duration::from_millis(100);

#[derive(clap::Args)]
pub struct Check {
    /// Check every adversary, up to renaming of registers and processes
    #[arg(long)]
    all_permutations: bool,
    /// Check only every K-th class, from the I-th on; I is from 1 to K
    #[arg(long, value_name = "I/K", requires = "all_permutations", value_parser = parse_shard)]
    shard: Option<(usize, usize)>,
    /// Classes to check at once [default: the number of cores]
    #[arg(long, short, value_name = "K")]
    jobs: Option<NonZeroUsize>,
    /// Stop before using more than this, all jobs together
    #[arg(long, value_name = "MIB", default_value = "2048")]
    max_memory: NonZeroUsize,
    /// Stop a search that has found more states than this [default: no limit]
    #[arg(long, value_name = "STATES")]
    max_states: Option<NonZeroU64>,
    #[command(flatten)]
    source: Source,
}

fn parse_shard(text: &str) -> Result<(usize, usize), String> {
    let numbers = text.split_once('/').and_then(|(index, count)| index.parse().ok().zip(count.parse().ok()));
    let valid = numbers.filter(|(index, count)| (1..=*count).contains(index));
    valid.ok_or_else(|| "write it as I/K, with I from 1 to K, such as 2/8".to_owned())
}

impl Check {
    pub fn execute(self, json: bool) -> Result<Status, Error> {
        let input = self.source.read()?;
        let scenario = input.settings()?;
        self.note_unused_flags(&input, json);
        if self.all_permutations && !scenario.is_wired() {
            notes::no_effect(
                "all-permutations",
                "a program with shared variables has ordinary memory, unless --algorithm is given",
            );
        }
        let progress = Progress::start();
        let (report, scope, warnings) = if self.all_permutations && scenario.is_wired() {
            let (survey, covered, warnings) = self.survey(&scenario, &progress);
            let report = survey.report(covered).ok_or_else(|| {
                Error(
                    "--shard: there are fewer classes than shards, so this one is empty: use a smaller K"
                        .to_owned(),
                )
            })?;
            (report, Scope::Classes { survey: Box::new(survey), shard: self.shard }, warnings)
        } else {
            let options = self.options(1);
            let (report, warnings) = search(&scenario, &scenario.permutations, options, &progress, &describe);
            (report, Scope::One, warnings)
        };
        drop(progress);
        diagnostics::warn(&input.origin, &warnings);
        let mut out = Printer::new();
        if json {
            out.json(&verdicts::as_json(&scenario, &report, &scope, &warnings));
        } else {
            verdicts::print(&mut out, &scenario, &report, &scope);
        }
        out.finish(Status::of(report.failures().next().is_some(), report.complete))
    }

    /// For each of `jobs` searches that run at once.
    fn options(&self, jobs: usize) -> Options {
        let mut options = Options::with_mebibytes(self.max_memory.get() / jobs);
        options.max_states = self.max_states.map_or(options.max_states, NonZeroU64::get);
        options
    }

    fn note_unused_flags(&self, input: &Input<'_>, json: bool) {
        input.ignores(
            &["schedule", "cycle", "cursor", "scheduler"],
            "check tries every schedule from the initial state; replay follows a given one",
        );
        if json {
            input.ignores(&["title"], "the JSON of check has no title");
        }
        if self.all_permutations {
            input.ignores(&["permutations", "seed"], "--all-permutations checks every choice of them");
        } else {
            input.ignores_seed("check tries every schedule");
            if self.jobs.is_some() {
                notes::no_effect("jobs", "one search uses one core; --all-permutations runs several at once");
            }
        }
    }

    /// Also tells whether every class of the shard was searched, and gives the warnings of the first class that has any.
    fn survey(&self, scenario: &Scenario, progress: &Progress) -> (Survey, bool, Vec<Diagnostic>) {
        let (index, count) = self.shard.unwrap_or((1, 1));
        let (classes, total) = Classes::of(scenario);
        let total = total.map(|total| (total + 1).saturating_sub(index).div_ceil(count));
        let jobs = self.jobs.or_else(|| thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get);
        // Each job needs a few MiB before it has stored a state.
        let jobs = jobs.min(total.unwrap_or(1024)).min(self.max_memory.get() / 4).max(1);
        let options = self.options(jobs);
        let shared = Mutex::new((classes.skip(index - 1).step_by(count), Survey::default()));
        let first_warnings = OnceLock::new();
        let lock = || shared.lock().expect("no job panics");
        let status = |extra: u64| {
            let survey = &lock().1;
            let of = total.map_or(String::new(), |total| format!(" of {}", grouped(total as u64)));
            format!(
                "{}{of} classes, {} states",
                grouped(survey.classes() as u64),
                grouped(survey.states() + extra)
            )
        };
        let work = || {
            loop {
                let Some(permutations) = lock().0.next() else { break };
                let (report, warnings) =
                    search(scenario, &permutations, options, progress, &|states, _| status(states));
                lock().1.add(report);
                if !warnings.is_empty() {
                    first_warnings.get_or_init(|| warnings);
                }
                progress.update(|| status(0));
                if progress.is_interrupted() {
                    break;
                }
            }
        };
        thread::scope(|scope| {
            // A job that cannot start leaves its share to the others.
            (1..jobs).for_each(|_| drop(thread::Builder::new().spawn_scoped(scope, work)));
            work();
        });
        let (mut classes, survey) = shared.into_inner().expect("no job panics");
        (survey, classes.next().is_none(), first_warnings.into_inner().unwrap_or_default())
    }
}

/// Also gives the warnings about a program. `status` makes a line of the states and the failures so far.
fn search(
    scenario: &Scenario,
    permutations: &Permutations,
    options: Options,
    progress: &Progress,
    status: &dyn Fn(u64, Vec<Property>) -> String,
) -> (Report, Vec<Diagnostic>) {
    if scenario.program.is_none() {
        // The plain machine is smaller, and so quicker.
        return (
            advance(&System::start(scenario.config, permutations), options, progress, status).finish(),
            Vec::new(),
        );
    }
    let search = advance(&scenario.start_any_with(permutations), options, progress, status);
    let warnings = AnyProcess::review(&search.machines(), search.is_complete());
    (search.finish(), warnings)
}

/// To the end, a limit, or Ctrl-C.
fn advance<M: Machine + 'static>(
    start: &System<M>,
    options: Options,
    progress: &Progress,
    status: &dyn Fn(u64, Vec<Property>) -> String,
) -> Search<M> {
    let (mut search, mut slice) = (Search::new(start, options), 1);
    let mut began = Instant::now();
    while !progress.is_interrupted() && search.advance(slice) {
        progress.update(|| status(search.states(), search.failing()));
        slice = (if began.elapsed() < SLICE_TIME { slice * 2 } else { slice / 2 }).clamp(1, LONGEST_SLICE);
        began = Instant::now();
    }
    search
}

fn describe(states: u64, failing: Vec<Property>) -> String {
    let failing: Vec<&str> = failing.into_iter().map(Spelled::name).collect();
    let news = if failing.is_empty() {
        String::new()
    } else {
        format!("; fails: {} (Ctrl-C shows how)", failing.join(", "))
    };
    format!("{} states{news}", grouped(states))
}
