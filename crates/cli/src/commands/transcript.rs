//! A replayed scenario, for people: a sentence for each step, the state, and how the run ends.

use desanon_sim::{
    AnyProcess, Execution, Fate, Frame, InputError, Lap, Property, Scenario, Spelled, StateReport, Target,
    narration, printable,
};

use super::ending::{EFFORT, Ending};
use super::{state, story};
use crate::output::Printer;

/// `execution` has the steps of the schedule, which comes to this `ending`. One lap of any cycle is added.
pub fn print(
    out: &mut Printer,
    scenario: &Scenario,
    execution: &Execution<AnyProcess>,
    ending: Ending,
    is_quiet: bool,
) -> Result<(), InputError> {
    let with_lap =
        (!scenario.cycle.is_empty()).then(|| Execution::replay_any_with_lap(scenario)).transpose()?;
    let shown = with_lap.as_ref().unwrap_or(execution);
    out.heading(scenario);
    out.permutations(scenario);
    if !is_quiet && !shown.is_empty() {
        print_steps(out, scenario, shown);
    }
    let lap = Lap::of(execution.end().system(), &scenario.cycle);
    if lap.as_ref().is_some_and(|lap| lap.closes) {
        out.line("\nThe state before and after each lap:");
    }
    state::print(out, scenario, &StateReport::of(shown.end().system()));
    out.line("");
    print_safety(out, scenario, shown.end());
    out.line("");
    if lap.is_none() || ending == Ending::Hung {
        print_ending(out, execution, ending);
    }
    if let Some(lap) = lap {
        print_lap(out, scenario, execution.end(), &lap);
    }
    Ok(())
}

fn print_steps(out: &mut Printer, scenario: &Scenario, execution: &Execution<AnyProcess>) {
    let width = execution.len().to_string().len();
    let captions = scenario.captions_by_step();
    let print_captions = |out: &mut Printer, step: usize| {
        for caption in captions.get(&step).into_iter().flatten() {
            out.line(format!("{:width$}  » {}", "", printable(caption)));
        }
    };
    out.line("");
    print_captions(out, 0);
    let mut frame = execution.frame(0);
    for mark in execution.marks(0) {
        if frame.steps() == scenario.schedule.len() {
            out.line("One lap of the cycle:");
        }
        frame.step(mark.process);
        out.line(format!("{:>width$}  {}", frame.steps(), narration::sentence(&frame)));
        print_captions(out, frame.steps());
    }
}

fn print_safety(out: &mut Printer, scenario: &Scenario, end: &Frame<AnyProcess>) {
    for property in end.system().safety().iter() {
        let verdict = match end.failures().iter().find(|(failed, _)| *failed == property) {
            Some((_, step)) if *step > scenario.schedule.len() => {
                format!("FAILS at step {step}, in the cycle; the exit code is for the schedule alone")
            }
            Some((_, step)) => format!("FAILS at step {step}"),
            None if end.system().properties().contains(property) => "held at every step".to_owned(),
            None => continue,
        };
        out.line(format!("{:<17} {verdict}", property.name()));
    }
}

fn print_ending(out: &mut Printer, execution: &Execution<AnyProcess>, ending: Ending) {
    let steps = execution.len();
    match ending {
        Ending::Finished => out.line(format!("Finished after {steps} steps.")),
        Ending::Unfinished => out.line(format!("Not finished after {steps} steps.")),
        Ending::Hung => {
            out.line(format!("The run has hung: {}.", narration::hang(execution.end().system())));
            if let Some(step @ 1..) = Fate::dooming_step(execution, steps, Target::End, EFFORT / 10) {
                out.line(format!("Step {step} doomed it: before that, it could still go on."));
            }
        }
    }
}

fn print_lap(out: &mut Printer, scenario: &Scenario, start: &Frame<AnyProcess>, lap: &Lap) {
    let origin = match start.steps() {
        0 => "the initial state".to_owned(),
        step => format!("the state after step {step}"),
    };
    let verdict = match (lap.closes, lap.fair) {
        (true, true) => format!("is fair, and returns to {origin}, so it can repeat for ever"),
        (true, false) => {
            format!("returns to {origin}, but is not fair: a process that is not done never moves")
        }
        (false, _) => format!("does not return to {origin}"),
    };
    let steps = scenario.cycle.len();
    out.line(format!("The cycle of {steps} {} {verdict}.", if steps == 1 { "step" } else { "steps" }));
    if lap.is_endless() && start.system().liveness().contains(Property::Progress) && !lap.starved.is_empty() {
        let names: Vec<String> = lap.starved.iter().map(ToString::to_string).collect();
        out.line(format!("It keeps {} out of the critical section.", names.join(" and ")));
    }
    story::resting(lap).into_iter().for_each(|sentence| out.line(sentence));
}
