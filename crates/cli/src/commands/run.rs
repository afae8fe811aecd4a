//! `desanon replay` and `desanon run`.

use desanon_sim::{
    Execution, Fate, Lap, MAX_STEPS, Property, Scenario, Scheduler, Spelled, StateReport, Target, narration,
    printable,
};
use serde_json::{Map, Value, json};

use super::state;
use crate::input::Source;
use crate::output::{Error, Printer, Status, scenario_json};

/// For the proof that a run has hung: about a second.
const EFFORT: usize = 2_000_000;

#[derive(clap::Args)]
pub struct Replay {
    /// Leave out the list of steps
    #[arg(long, short)]
    quiet: bool,
    #[command(flatten)]
    source: Source,
}

#[derive(clap::Args)]
pub struct Run {
    /// Stop after this many steps in all
    #[arg(long, value_name = "K", default_value_t = 100_000, value_parser = clap::value_parser!(u32).range(..=MAX_STEPS as i64))]
    max_steps: u32,
    #[command(flatten)]
    replay: Replay,
}

enum Ending {
    Finished,
    Hung,
    Unfinished,
}

impl Replay {
    pub fn execute(self, json: bool) -> Result<Status, Error> {
        let scenario = self.source.load()?;
        let execution = Execution::replay(&scenario)?;
        let status = Status::of(!execution.end().failures().is_empty(), true);
        self.report(&scenario, &execution, json).1.finish(status)
    }

    fn report(&self, scenario: &Scenario, execution: &Execution, json: bool) -> (Ending, Printer) {
        let system = execution.end().system();
        let ending = match system.is_finished() {
            true => Ending::Finished,
            false if Fate::of(system, Target::End, EFFORT).is_hung() => Ending::Hung,
            false => Ending::Unfinished,
        };
        let mut out = Printer::new();
        if json {
            out.json(&as_json(scenario, execution, &ending));
            return (ending, out);
        }
        out.heading(scenario);
        out.line(format!("permutations: {}", scenario.permutations));
        if !self.quiet && !execution.is_empty() {
            print_steps(&mut out, scenario, execution);
        }
        state::print(&mut out, &StateReport::of(system));
        print_ending(&mut out, scenario, execution, &ending);
        (ending, out)
    }
}

impl Run {
    pub fn execute(self, json: bool) -> Result<Status, Error> {
        let mut scenario = self.replay.source.load()?;
        let mut execution = Execution::replay(&scenario)?;
        let mut scheduler = Scheduler::new(scenario.scheduler, scenario.seed);
        // A doomed run may never stop writing, so a long one is examined now and then.
        for limit in [1_000, 10_000, 100_000, MAX_STEPS] {
            scheduler.run(&mut execution, limit.min(self.max_steps as usize));
            if execution.len() < limit
                || Fate::of(execution.end().system(), Target::End, EFFORT / 10).is_hung()
            {
                break;
            }
        }
        scenario.captions.retain(|caption| caption.step <= scenario.schedule.len());
        (scenario.schedule, scenario.cycle, scenario.cursor) = (execution.schedule(), Vec::new(), None);
        let (ending, out) = self.replay.report(&scenario, &execution, json);
        let failed = !execution.end().failures().is_empty() || matches!(ending, Ending::Hung);
        out.finish(Status::of(failed, matches!(ending, Ending::Finished)))
    }
}

fn as_json(scenario: &Scenario, execution: &Execution, ending: &Ending) -> Value {
    let end = execution.end();
    let mut report = json!(StateReport::of(end.system()));
    let broken: Map<String, Value> =
        end.failures().iter().map(|(it, step)| (it.name().to_owned(), json!(step))).collect();
    report["steps"] = json!(execution.len());
    report["violations"] = json!(broken);
    report["outcome"] = json!(match ending {
        Ending::Finished => "finished",
        Ending::Hung => "hung",
        Ending::Unfinished => "unfinished",
    });
    report["reason"] = json!(matches!(ending, Ending::Hung).then(|| narration::hang(end.system())));
    report["scenario"] = scenario_json(scenario);
    report
}

fn print_steps(out: &mut Printer, scenario: &Scenario, execution: &Execution) {
    out.line("");
    let width = execution.len().to_string().len();
    let mut frame = execution.frame(0);
    for mark in execution.marks(0) {
        frame.step(mark.process);
        out.line(format!("{:>width$}  {}", frame.steps(), narration::sentence(&frame)));
        for caption in scenario.captions.iter().filter(|caption| caption.step == frame.steps()) {
            out.line(format!("{:width$}  » {}", "", printable(&caption.text)));
        }
    }
}

fn print_ending(out: &mut Printer, scenario: &Scenario, execution: &Execution, ending: &Ending) {
    let (end, steps) = (execution.end(), execution.len());
    out.line("");
    for property in Property::SAFETY {
        match end.failures().iter().find(|(failed, _)| failed == property) {
            Some((_, step)) => out.line(format!("{:<17} FAILS at step {step}", property.name())),
            None if property.applies_to(scenario.config.settings()) => {
                out.line(format!("{:<17} held at every step", property.name()));
            }
            None => {}
        }
    }
    out.line("");
    match ending {
        Ending::Finished => out.line(format!("Finished after {steps} steps.")),
        Ending::Unfinished => out.line(format!("Not finished after {steps} steps.")),
        Ending::Hung => {
            out.line(format!("The run has hung: {}.", narration::hang(end.system())));
            if let Some(step @ 1..) = Fate::dooming_step(execution, steps, Target::End, EFFORT / 10) {
                out.line(format!("Step {step} doomed it: before that, it could still go on."));
            }
        }
    }
    if let Some(lap) = Lap::of(end.system(), &scenario.cycle) {
        let verdict = match (lap.closes, lap.fair) {
            (true, true) => "is fair, and returns to this state, so it can repeat for ever",
            (true, false) => "returns to this state, but is not fair",
            (false, _) => "does not return to this state",
        };
        out.line(format!("The cycle of {} steps {verdict}.", scenario.cycle.len()));
    }
}
