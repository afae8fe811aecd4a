//! Steps and waits in plain words. A *register* is always physical here, and a *name* is a process's own.
//!
//! What can be said of any algorithm is said here. The rest comes from its [description](crate::description).

use desanon_core::{Access, Id, Process, Value};

use crate::engine::description::{self, Described, Look, Move};
use crate::engine::{
    Activity, Frame, LONGEST_SOLO, Policy, Property, Scheduler, Solo, System, Target, is_stuck,
};
use crate::spelling::Spelled;

/// One sentence on the step that led to `frame`: who did what, where, and what follows from it.
pub fn sentence<M: Described>(frame: &Frame<M>) -> String {
    let system = frame.system();
    let (Some(step), Some(before)) = (frame.last_step(), frame.last_machine()) else {
        return format!("Nothing has happened yet: {}{}.", system.about().opening, failures(frame));
    };
    let taken = Move { step, before, after: system.process(step.process), system };
    let action = M::action(&taken).unwrap_or_else(|| plain_action(&taken));
    let is_late = frame.last_mark().is_some_and(|mark| mark.late);
    let location = before.location().map_or(String::new(), |location| format!(", {location}:"));
    let mut text = format!("{}{location} {action}{}", step.process, overwriting(&taken, is_late));
    let is_done = taken.after.activity() == Activity::Done;
    if let Some(consequence) = M::consequence(&taken).or_else(|| is_done.then(|| "it is done".to_owned())) {
        text += &format!("; {consequence}");
    }
    text + &failures(frame) + "."
}

/// A clause for each property that the last step has broken, or that the initial state breaks.
fn failures<M: Described>(frame: &Frame<M>) -> String {
    let clause = |(property, _): &(Property, usize)| {
        let cause = M::failure(frame.system(), *property).map_or(String::new(), |cause| format!(": {cause}"));
        format!("; this breaks {}{cause}", property.name())
    };
    frame.failures().iter().filter(|(_, at)| *at == frame.steps()).map(clause).collect()
}

/// A value, as the process that took the step would describe it.
fn value_in_words<M: Described>(taken: &Move<'_, M>, value: Value) -> String {
    let (face, id) = (taken.after.face(value), taken.step.process);
    if face.look != Look::Claimed(id) {
        return face.words;
    }
    format!("its own {}", face.words.strip_prefix(&format!("{id}'s ")).unwrap_or("id"))
}

fn plain_action<M: Described>(taken: &Move<'_, M>) -> String {
    let step = taken.step;
    let (Some((_, found)), Some(at)) = (step.found, taken.register()) else {
        let action = match step.access {
            Access::Snapshot => "takes a snapshot",
            Access::Noncritical => "leaves the noncritical section",
            _ => "passes through the critical section",
        };
        return action.to_owned();
    };
    let is_swap = matches!(step.access, Access::CompareAndSwap { .. } | Access::Swap(_));
    match (step.access, step.stored) {
        (Access::ReadBit(_), _) => format!("reads bit {} in {at}", u8::from(found.bit)),
        (Access::SetBit(_), _) => format!("sets the bit of {at}"),
        (_, None) if is_swap => {
            format!("fails to swap {at}, which holds {}", value_in_words(taken, found.value))
        }
        (_, Some(new)) if is_swap => format!("swaps {} into {at}", value_in_words(taken, new.value)),
        (_, Some(new)) => format!("writes {} to {at}", value_in_words(taken, new.value)),
        (_, None) => format!("reads {} in {at}", value_in_words(taken, found.value)),
    }
}

/// What a write destroyed, if that is worth a word.
fn overwriting<M: Described>(taken: &Move<'_, M>, is_late: bool) -> String {
    let step = taken.step;
    let is_loss = step.overwrites_claim().is_some() || step.erases_label() || step.breaks_handover();
    let lost = step.replaced().filter(|_| is_loss).map(|value| match value.owner() {
        Some(owner) => format!("{owner}'s claim"),
        None => value_in_words(taken, value),
    });
    match lost {
        Some(lost) if is_late => format!(", a late write that erases {lost}, which it never saw"),
        Some(lost) => format!(", erasing {lost}"),
        None if is_late => ", a late write over a value that it never saw".to_owned(),
        None => String::new(),
    }
}

/// What `process` does next, in a few words.
pub fn next_action(process: &Process) -> String {
    description::next_action(process)
}

/// What `id` waits for, if its own steps can only go round in a circle until somebody else writes.
pub fn waiting<M: Described>(system: &System<M>, id: Id) -> Option<String> {
    waiting_within(system, id, LONGEST_SOLO)
}

/// The same, if that can be told in about the time of `effort` steps.
pub fn waiting_within<M: Described>(system: &System<M>, id: Id, effort: usize) -> Option<String> {
    let activity = system.process(id).activity();
    let Solo::Loops(machine) = Solo::of(system, id, effort, |machine| machine.activity() != activity) else {
        return None;
    };
    Some(machine.wait(system, id).unwrap_or_else(|| "another process to write".to_owned()))
}

/// Why a run that is proved hung cannot go on. If processes can still write, it first runs them on until all only
/// wait, and says what they wait for then.
pub fn hang<M: Described>(system: &System<M>) -> String {
    let waits = final_waits(system);
    system.about().hang_cause.map_or_else(|| waits.clone(), |cause| format!("{cause}; {waits}"))
}

fn final_waits<M: Described>(system: &System<M>) -> String {
    const MAX_ROUNDS: usize = 64;
    let mut system = system.clone();
    let mut scheduler = Scheduler::new(Policy::Bursts, 0);
    for round in 0..MAX_ROUNDS {
        let verb = |id| {
            if system.process(id).access() == Some(Access::Noncritical) { "would wait" } else { "waits" }
        };
        let waits: Option<Vec<String>> = system
            .running()
            .map(|id| Some(format!("{id} {} for {}", verb(id), waiting(&system, id)?)))
            .collect();
        if let Some(waits) = waits.filter(|_| is_stuck(&system, Target::End, LONGEST_SOLO)) {
            let ending =
                if waits.len() == 1 { "nobody is left to write it" } else { "nobody will ever write again" };
            let condition = if round == 0 { "" } else { "if all run on, " };
            return format!("{condition}{}; {ending}", waits.join(", and "));
        }
        for _ in 0..8 * system.memory().len() {
            scheduler.choose(&system).and_then(|id| system.step(id));
        }
    }
    "the processes can keep writing, but every schedule goes round in circles".to_owned()
}
