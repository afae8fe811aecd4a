//! `desanon threads`.

use std::num::NonZeroU64;

use desanon_core::Machine;
use desanon_sim::{Scenario, Spelled};
use desanon_threads::{Conditions, Ending, Run, race};
use serde_json::{Value, json};

use super::state;
use crate::input::{Input, Source};
use crate::notes;
use crate::output::{Error, Printer, Status, grouped, scenario_json};
use crate::progress::Progress;

#[derive(clap::Args)]
pub struct Threads {
    /// How many runs
    #[arg(long, value_name = "K", default_value = "1")]
    runs: NonZeroU64,
    /// Give up on a run after this long
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = parse_seconds)]
    timeout: u64,
    /// Sleep up to this long before each step
    #[arg(long, value_name = "MICROSECONDS", default_value_t = 0)]
    jitter: u32,
    /// Sleep up to this long before some writes, to provoke late ones
    #[arg(long, value_name = "MICROSECONDS", default_value_t = 0)]
    write_pause: u32,
    /// With --repeat or a program that repeats, end a run once every thread has entered this often [default: 20]
    #[arg(long, value_name = "K")]
    laps: Option<NonZeroU64>,
    /// The most steps that each thread records; 0 turns recording off
    #[arg(long, value_name = "STEPS", default_value_t = Conditions::default().log_limit)]
    log_limit: usize,
    #[command(flatten)]
    source: Source,
}

/// In microseconds.
fn parse_seconds(text: &str) -> Result<u64, String> {
    let seconds = text.parse::<f64>().ok().filter(|seconds| *seconds > 0.0 && seconds.is_finite());
    seconds
        .map(|seconds| (seconds * 1e6) as u64)
        .ok_or_else(|| "give seconds above 0, such as 0.5".to_owned())
}

#[derive(Default)]
struct Tally {
    runs: u64,
    finished: u64,
    hung: u64,
    violations: u64,
    mismatches: u64,
    truncated: u64,
    out_of_room: u64,
    /// How often each process led.
    leaders: Vec<u64>,
    first_failure: Option<Run>,
}

impl Tally {
    fn add(&mut self, run: &Run) {
        self.runs += 1;
        self.finished += u64::from(run.ending == Ending::Finished);
        self.hung += u64::from(run.ending == Ending::Hung);
        self.violations += u64::from(run.is_violation());
        self.mismatches += u64::from(run.replays == Some(false));
        self.truncated += u64::from(run.replays.is_none());
        self.out_of_room += u64::from(run.is_out_of_room);
        self.leaders.resize(run.state.processes.len(), 0);
        run.leader().into_iter().for_each(|id| self.leaders[id.index()] += 1);
        if self.first_failure.is_none() && self.hung + self.violations + self.mismatches > 0 {
            self.first_failure = Some(run.clone());
        }
    }

    fn timed_out(&self) -> u64 {
        self.runs - self.finished - self.hung
    }
}

impl Threads {
    pub fn execute(self, json: bool) -> Result<Status, Error> {
        let input = self.source.read()?;
        let scenario = input.settings()?;
        self.note_unused_flags(&input, &scenario);
        let mut conditions = Conditions::default();
        (conditions.jitter, conditions.write_pause, conditions.timeout) =
            (self.jitter, self.write_pause, self.timeout);
        conditions.laps = self.laps.map_or(conditions.laps, NonZeroU64::get);
        conditions.log_limit = self.log_limit;
        let (progress, mut tally) = (Progress::start(), Tally::default());
        let last = loop {
            conditions.seed = scenario.seed.wrapping_add(tally.runs);
            let run = race(&scenario.start_any(), conditions)
                .map_err(|it| Error(format!("cannot start a thread: {it}: lower n")))?;
            tally.add(&run);
            if tally.runs == self.runs.get() || progress.is_interrupted() {
                break run;
            }
            progress.update(|| {
                format!("{} of {} runs, {} hung", grouped(tally.runs), grouped(self.runs.get()), tally.hung)
            });
        };
        drop(progress);
        if tally.out_of_room > 0 {
            notes::note(format!(
                "{} runs were stopped, and count as timed out, because a thread wrote more different values than real threads have room for: make them smaller or fewer",
                grouped(tally.out_of_room)
            ));
        }
        let mut out = Printer::new();
        if json {
            out.json(&as_json(&scenario, &tally, &last))
        } else {
            print(&mut out, &scenario, &tally, &last)
        }
        out.finish(Status::of(tally.first_failure.is_some(), tally.finished == self.runs.get()))
    }

    fn note_unused_flags(&self, input: &Input<'_>, scenario: &Scenario) {
        input.ignores(
            &["schedule", "cycle", "cursor", "scheduler"],
            "real threads start from the initial state, and the operating system schedules them",
        );
        if self.jitter == 0 && self.write_pause == 0 {
            input.ignores_seed("there is no --jitter or --write-pause");
        }
        if self.laps.is_some() && scenario.start_any().processes()[0].repeats().is_none() {
            let cause = if scenario.program.is_some() {
                "the program does not repeat, so"
            } else {
                "without --repeat"
            };
            notes::no_effect("laps", &format!("{cause} each thread runs once"));
        }
    }
}

fn recorded(scenario: &Scenario, run: &Run) -> Scenario {
    scenario.with_steps(run.schedule.clone(), Vec::new())
}

fn as_json(scenario: &Scenario, tally: &Tally, last: &Run) -> Value {
    let describe = |run: &Run| {
        json!({
            "scenario": scenario_json(&recorded(scenario, run)),
            "state": run.state,
            "replays": run.replays,
            "steps": run.steps,
            "lost_updates": run.lost_updates,
        })
    };
    json!({
        "runs": tally.runs,
        "finished": tally.finished,
        "hung": tally.hung,
        "timed_out": tally.timed_out(),
        "violations": tally.violations,
        "mismatches": tally.mismatches,
        "truncated": tally.truncated,
        "leaders": tally.leaders,
        "last": describe(last),
        "first_failure": tally.first_failure.as_ref().map(describe),
    })
}

fn print(out: &mut Printer, scenario: &Scenario, tally: &Tally, last: &Run) {
    out.heading(scenario);
    out.permutations(scenario);
    out.line("");
    for (count, what) in [
        (tally.runs, "runs on real threads"),
        (tally.finished, "finished"),
        (tally.hung, "proved to have hung"),
        (tally.timed_out(), "timed out, with no such proof"),
        (tally.violations, "broke a safety property"),
        (
            tally.runs - tally.truncated - tally.mismatches,
            "replay to the memory and maps that were really left",
        ),
        (tally.mismatches, "replay to something else"),
        (tally.truncated, "filled a log, so that only their start replays"),
    ] {
        out.line(format!("{:>9}  {what}", grouped(count)));
    }
    let leaders: Vec<String> =
        (1..).zip(&tally.leaders).map(|(number, count)| format!("p{number} {count}")).collect();
    if scenario.program.as_ref().is_none_or(|program| program.is_on_top) {
        out.line(format!("\nWho led: {}", leaders.join(", ")));
    }
    let (name, run) =
        tally.first_failure.as_ref().map_or(("The last run", last), |run| ("The first run that failed", run));
    out.line(format!("\n{name} took {} steps in {} µs.", grouped(run.steps), grouped(run.microseconds)));
    run.violations.iter().for_each(|property| out.line(format!("It broke {}.", property.name())));
    if run.lost_updates > 0 {
        out.line(format!("The plain counter lost {} updates.", run.lost_updates));
    }
    state::print(out, scenario, &run.state);
    out.line(match recorded(scenario, run).to_fragment() {
        link if link.len() <= 2000 => format!("\nSee it: desanon replay '#{link}'"),
        _ => "\nIts schedule is too long for a link here; --json gives it.".to_owned(),
    });
}
