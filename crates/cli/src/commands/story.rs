//! A counterexample in words: the step at which it goes wrong, and what becomes of the processes.

use desanon_check::{Failure, Kind};
use desanon_core::{Id, MutexKind, Place, Round, Value, sizes};
use desanon_sim::{Execution, Frame, Scenario, System, narration};

/// The sentences for `failure`, whose steps `counterexample` holds.
pub fn tell(counterexample: &Scenario, failure: &Failure) -> Vec<String> {
    let execution = Execution::replay(counterexample).expect("the checker has replayed its counterexample");
    match failure.kind {
        Kind::Unsafe => vec![format!("Step {}: {}", execution.len(), narration::sentence(execution.end()))],
        Kind::Doomed => doom(&execution, failure),
        _ => endless_cycle(counterexample, execution.end(), failure),
    }
}

fn doom(execution: &Execution, failure: &Failure) -> Vec<String> {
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
fn next_erased_label(execution: &Execution, mut frame: Frame) -> Option<String> {
    let erases_label = |frame: &Frame| frame.last_step().is_some_and(|step| step.erases_label());
    if erases_label(&frame) {
        return None;
    }
    execution.marks(frame.steps()).find_map(|mark| {
        frame.step(mark.process);
        erases_label(&frame).then(|| format!("Step {}: {}", frame.steps(), narration::sentence(&frame)))
    })
}

fn endless_cycle(counterexample: &Scenario, start: &Frame, failure: &Failure) -> Vec<String> {
    let since = match start.steps() {
        0 => "From the start".to_owned(),
        step => format!("After step {step}"),
    };
    let harm = match failure.starved {
        Some(id) => format!("{id} never enters the critical section"),
        None if counterexample.config.settings().repeat => "nobody enters the critical section".to_owned(),
        None => "none gets any further".to_owned(),
    };
    let lap = failure.cycle.len();
    let mut story = vec![format!(
        "{since}, {lap} steps can repeat for ever: every process that is not done moves, and {harm}."
    )];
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
fn is_livelock_of_the_mutex(scenario: &Scenario, start: &System, cycle: &[Id]) -> bool {
    let config = scenario.config;
    let is_acquiring =
        |system: &System, id: Id| matches!(system.process(id).place(), Place::Acquire(Round::First, _));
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
