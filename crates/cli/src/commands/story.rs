//! A counterexample in words: the step at which it goes wrong, and what becomes of the processes.

use desanon_check::{Failure, Kind};
use desanon_core::{Access, Id, Machine, MutexKind, Place, Process, Round, Value, sizes};
use desanon_sim::{
    AnyProcess, Execution, Frame, Lap, Property, Scenario, Spelled, System, narration, printable,
};

/// The sentences for a `failure` of `property`, whose steps `counterexample` holds.
pub fn tell(counterexample: &Scenario, property: Property, failure: &Failure) -> Vec<String> {
    let execution =
        Execution::replay_any(counterexample).expect("the checker has replayed its counterexample");
    let mut story = match failure.kind {
        Kind::Unsafe => vec![format!("Step {}: {}", execution.len(), narration::sentence(execution.end()))],
        Kind::Doomed => doom(&execution, failure),
        _ => endless_cycle(counterexample, execution.end(), property, failure),
    };
    if property == Property::Assertion {
        let faults =
            execution.end().system().processes().iter().filter_map(|process| process.program()?.fault());
        story.extend(
            faults
                .take(1)
                .map(|fault| printable(&fault.diagnostic.help))
                .filter(|help| !help.is_empty())
                .map(|help| format!("Help: {help}.")),
        );
    }
    if let Some(layer) = failing_layer(counterexample, property, failure) {
        story.push(format!(
            "This is a failure of {layer}, the algorithm below the program, and not of the program."
        ));
    } else if property == Property::Termination
        && counterexample.program.is_some()
        && enters(execution.end().system(), &failure.cycle)
    {
        story.push("The cycle passes through the critical section. If the program is meant to go on for ever, start its loop with noncritical().".to_owned());
    }
    story
}

/// The algorithm below a program, if that is what fails: it breaks one of its own properties on the way, or a process
/// never gets through it.
pub fn failing_layer(
    counterexample: &Scenario,
    property: Property,
    failure: &Failure,
) -> Option<&'static str> {
    counterexample.program.as_ref().filter(|program| program.is_on_top)?;
    let (settings, execution) =
        (counterexample.config.settings(), Execution::replay_any(counterexample).ok()?);
    let is_the_layers = |property: Property| property.is_safety() && property.applies_to(settings);
    let end = execution.end();
    let has_failed = is_the_layers(property)
        || end.failures().iter().any(|(failed, _)| is_the_layers(*failed))
        || failure.cycle.iter().any(|id| !end.system().process(*id).in_application());
    has_failed.then(|| settings.algorithm.name())
}

/// Who stays out of a cycle by choice, if anybody does.
pub fn resting(lap: &Lap) -> Option<String> {
    let names: Vec<String> = lap.resting.iter().map(ToString::to_string).collect();
    let verb = if names.len() == 1 { "stays" } else { "stay" };
    (!names.is_empty())
        .then(|| format!("{} {verb} out by choice, before noncritical().", names.join(" and ")))
}

fn enters(start: &System<AnyProcess>, cycle: &[Id]) -> bool {
    let mut system = start.clone();
    cycle.iter().filter_map(|id| system.step(*id)).any(|step| matches!(step.access, Access::Critical(_)))
}

fn doom(execution: &Execution<AnyProcess>, failure: &Failure) -> Vec<String> {
    let mut story = Vec::new();
    match failure.doomed_at {
        Some(0) => story.push("The run is doomed from the start.".to_owned()),
        Some(step) => {
            let dooming = execution.frame(step);
            story.push(format!("Step {step} dooms the run: {}", narration::sentence(&dooming)));
            story.extend(next_erased_label(execution, dooming));
        }
        None => story.push(format!("The run is doomed by step {} at the latest.", execution.len())),
    }
    story.push(match failure.starved {
        Some(id) => format!("Then {id} never enters the critical section again, whatever the schedule."),
        None => format!("Then the run hangs for ever: {}.", narration::hang(execution.end().system())),
    });
    story
}

/// A run is often doomed some steps before the harm can be seen.
fn next_erased_label(execution: &Execution<AnyProcess>, mut frame: Frame<AnyProcess>) -> Option<String> {
    let erases_label = |frame: &Frame<AnyProcess>| frame.last_step().is_some_and(|step| step.erases_label());
    if erases_label(&frame) {
        return None;
    }
    execution.marks(frame.steps()).find_map(|mark| {
        frame.step(mark.process);
        erases_label(&frame).then(|| format!("Step {}: {}", frame.steps(), narration::sentence(&frame)))
    })
}

fn endless_cycle(
    counterexample: &Scenario,
    start: &Frame<AnyProcess>,
    property: Property,
    failure: &Failure,
) -> Vec<String> {
    let since = match start.steps() {
        0 => "From the start".to_owned(),
        step => format!("After step {step}"),
    };
    let lap = Lap::of(start.system(), &failure.cycle).expect("the checker has replayed its cycle");
    let fair = if lap.resting.is_empty() {
        "every process that is not done moves"
    } else {
        "every process that wants to moves"
    };
    let harm = match (property, failure.starved) {
        (_, Some(id)) => format!("{fair}, and {id} never enters the critical section"),
        (Property::Progress, _) => format!("{fair}, and nobody enters the critical section"),
        (Property::WaitFreedom, _) => format!("{} keeps taking steps, and never finishes", failure.cycle[0]),
        (Property::ObstructionFreedom, _) => format!("{} runs alone, and never finishes", failure.cycle[0]),
        _ => format!("{fair}, and none gets any further"),
    };
    let steps =
        if failure.cycle.len() == 1 { "1 step".to_owned() } else { format!("{} steps", failure.cycle.len()) };
    let mut story = vec![format!("{since}, {steps} can repeat for ever: {harm}.")];
    if counterexample.program.is_some() && lap.fair {
        let waits = lap
            .starved
            .iter()
            .filter_map(|id| Some(format!("{id} waits for {}.", narration::waiting(start.system(), *id)?)));
        story.extend(resting(&lap).into_iter().chain(waits));
    }
    if is_livelock_of_the_mutex(counterexample, start.system(), &failure.cycle) {
        story.push(
            "This livelock is the cited mutex's (Aghazadeh et al., as we know it at second hand): only its acquire \
             writes in the cycle, and no label is in memory. Compare --mutex cas."
                .to_owned(),
        );
    }
    story
}

/// The read/write mutex promises progress for a size in M(n), on a memory that it has to itself.
fn is_livelock_of_the_mutex(scenario: &Scenario, start: &System<AnyProcess>, cycle: &[Id]) -> bool {
    let config = scenario.config;
    let is_acquiring = |system: &System<AnyProcess>, id: Id| {
        matches!(system.process(id).layer().map(Process::place), Some(Place::Acquire(Round::First, _)))
    };
    let mut system = start.clone();
    let only_acquire_writes = cycle.iter().all(|id| {
        let was_acquiring = is_acquiring(&system, *id);
        let writes = system.step(*id).is_some_and(|step| step.stored.is_some());
        was_acquiring == is_acquiring(&system, *id) && (was_acquiring || !writes)
    });
    config.settings().mutex == MutexKind::Rw
        && sizes::is_admitted(config.n(), config.m())
        && start.memory().iter().all(|register| matches!(register.value, Value::Mutex { .. }))
        && cycle.iter().any(|id| is_acquiring(start, *id))
        && only_acquire_writes
}
