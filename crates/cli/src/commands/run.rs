//! `desanon replay` and `desanon run`.

use desanon_sim::{
    AnyProcess, Execution, Fate, MAX_STEPS, Policy, Scenario, Scheduler, Spelled, StateReport, Target,
    narration,
};
use serde_json::{Map, Value, json};

use super::ending::{EFFORT, Ending};
use super::transcript;
use crate::input::Source;
use crate::notes;
use crate::output::{Error, Printer, Status, scenario_json};

const DEFAULT_MAX_STEPS: u32 = 100_000;

#[derive(clap::Args)]
pub struct Replay {
    /// Leave out the list of steps
    #[arg(long, short)]
    quiet: bool,
    #[command(flatten)]
    source: Source,
}

#[derive(clap::Args)]
pub struct RunCommand {
    /// Stop after this many steps in all [default: 100000]
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u32).range(..=MAX_STEPS as i64))]
    max_steps: Option<u32>,
    #[command(flatten)]
    replay: Replay,
}

impl Replay {
    pub fn execute(self, json: bool) -> Result<Status, Error> {
        let input = self.source.read()?;
        let scenario = input.scenario()?;
        input.ignores(&["scheduler"], "replay takes only the steps of the schedule; run goes on after them");
        input.ignores(&["cursor"], "replay goes to the last step");
        input.ignores_seed("replay uses no scheduler");
        let execution = Execution::replay_any(&scenario)?;
        let status = Status::of(!execution.end().failures().is_empty(), true);
        self.report(&scenario, &execution, Ending::of(execution.end().system()), json)?.finish(status)
    }

    fn report(
        &self,
        scenario: &Scenario,
        execution: &Execution<AnyProcess>,
        ending: Ending,
        json: bool,
    ) -> Result<Printer, Error> {
        let mut out = Printer::new();
        if json {
            if self.quiet {
                notes::no_effect("quiet", "--json has no list of steps");
            }
            out.json(&as_json(scenario, execution, ending));
        } else {
            transcript::print(&mut out, scenario, execution, ending, self.quiet)?;
        }
        Ok(out)
    }
}

impl RunCommand {
    pub fn execute(self, json: bool) -> Result<Status, Error> {
        let input = self.replay.source.read()?;
        let mut scenario = input.scenario()?;
        input.ignores(&["cycle"], "run goes on under the scheduler; replay follows a cycle");
        input.ignores(&["cursor"], "run goes to the last step");
        if matches!(scenario.scheduler, Policy::ByHand | Policy::RoundRobin | Policy::LockStep) {
            input.ignores_seed(&format!("{} leaves nothing to chance", scenario.scheduler.name()));
        }
        if scenario.scheduler == Policy::ByHand {
            notes::note("the scheduler is by-hand, so run adds no step: choose another with --scheduler");
        }
        if self.max_steps.is_some_and(|most| (most as usize) < scenario.schedule.len()) {
            notes::note(
                "the schedule is longer than --max-steps: it is replayed whole, and no step is added",
            );
        }
        let execution = self.go_on(&scenario)?;
        scenario.captions.retain(|caption| caption.step <= scenario.schedule.len());
        (scenario.schedule, scenario.cycle, scenario.cursor) = (execution.schedule(), Vec::new(), None);
        let ending = Ending::of(execution.end().system());
        let failed = !execution.end().failures().is_empty() || ending == Ending::Hung;
        self.replay
            .report(&scenario, &execution, ending, json)?
            .finish(Status::of(failed, ending == Ending::Finished))
    }

    /// The schedule, and the scheduler's steps after it.
    fn go_on(&self, scenario: &Scenario) -> Result<Execution<AnyProcess>, Error> {
        let mut execution = Execution::replay_any(scenario)?;
        let mut scheduler = Scheduler::new(scenario.scheduler, scenario.seed);
        // A doomed run may never stop writing, so a long one is examined now and then.
        for limit in [1_000, 10_000, 100_000, MAX_STEPS] {
            scheduler.run(&mut execution, limit.min(self.max_steps.unwrap_or(DEFAULT_MAX_STEPS) as usize));
            if execution.len() < limit
                || Fate::of(execution.end().system(), Target::End, EFFORT / 10).is_hung()
            {
                break;
            }
        }
        Ok(execution)
    }
}

fn as_json(scenario: &Scenario, execution: &Execution<AnyProcess>, ending: Ending) -> Value {
    let end = execution.end();
    let mut report = json!(StateReport::of(end.system()));
    let broken: Map<String, Value> =
        end.failures().iter().map(|(it, step)| (it.name().to_owned(), json!(step))).collect();
    report["steps"] = json!(execution.len());
    report["violations"] = json!(broken);
    report["outcome"] = json!(ending.name());
    report["reason"] = json!((ending == Ending::Hung).then(|| narration::hang(end.system())));
    report["scenario"] = scenario_json(scenario);
    report
}
