//! Steps and waits in plain words. A *register* is always physical here, and a *name* is a process's own.

use desanon_core::{Access, Common, Id, Machine, MutexLine, Place, Process, Round, Value};

use crate::engine::{Activity, Fate, Frame, Physical, Policy, Scheduler, Step, System, Target};
use crate::spelling::Spelled;

/// One sentence on the step that led to `frame`: who did what, where, and what follows from it.
pub fn sentence(frame: &Frame) -> String {
    let (Some(step), Some(place)) = (frame.last_step(), frame.last_place()) else {
        return "Nothing has happened yet: every register is empty, and every process is about to acquire the mutex."
            .to_owned();
    };
    let mut text = format!("{} {}", step.process, deed(frame.system(), &step, place));
    if let Some(value) = step.replaced() {
        let lost = match step.overwrites_claim() {
            Some(owner) => Some(format!("{owner}'s claim")),
            None if step.erases_label() || step.breaks_handover() => Some(contents(value, step.process)),
            None => None,
        };
        match (frame.last_mark().is_some_and(|mark| mark.late), lost) {
            (true, Some(lost)) => text += &format!(", a late write that erases {lost}, which it never saw"),
            (true, None) => text += ", a late write over a value that it never saw",
            (false, Some(lost)) => text += &format!(", erasing {lost}"),
            (false, None) => {}
        }
    }
    if let Some(sequel) = sequel(frame.system(), step.process, place) {
        text += &format!("; {sequel}");
    }
    for (property, _) in frame.failures().iter().filter(|(_, at)| *at == frame.steps()) {
        text += &format!("; this breaks {}", property.name());
    }
    text + "."
}

/// A value, as `reader` would describe it.
fn contents(value: Value, reader: Id) -> String {
    match value {
        Value::Mutex { owner: Some(id), .. } if id == reader => "its own id".to_owned(),
        Value::Mutex { owner: Some(id), .. } => format!("{id}'s id"),
        Value::Mutex { owner: None, .. } => "⊥".to_owned(),
        Value::Desa(y) => format!("the label {y}"),
        Value::Ack(y) => format!("the acknowledged label {y}"),
        Value::Appl { data, .. } => format!("the application's value {data}"),
        other => other.to_string(),
    }
}

/// A register with the name that `id` has for it, and a name that differs, if anybody has one.
fn address(system: &System, id: Id, register: Physical) -> String {
    let name = |id| system.permutations().local(id, register);
    match Id::all(system.processes().len()).find(|other| name(*other) != name(id)) {
        Some(other) => format!("register {register} (its name {}, {other}'s name {})", name(id), name(other)),
        None => format!("register {register} (its name {})", name(id)),
    }
}

fn deed(system: &System, step: &Step, place: Place) -> String {
    let id = step.process;
    let Some((register, found)) = step.found else {
        return match place {
            Place::Exclusive => "passes through Peterson's critical section".to_owned(),
            Place::Critical(_) => "passes through the critical section".to_owned(),
            _ => {
                let count = |owner| system.memory().iter().filter(|it| it.value.owner() == owner).count();
                let (mine, free, m) = (count(Some(id)), count(None), system.memory().len());
                format!("takes a snapshot: it holds {mine} of {m} registers, rivals hold {}", m - mine - free)
            }
        };
    };
    let at = address(system, id, register);
    let held = contents(found.value, id);
    match (step.access, step.stored) {
        (Access::ReadBit(_), _) => format!("reads bit {} in {at}", u8::from(found.bit)),
        (Access::SetBit(_), _) => format!("sets the bit of {at}"),
        (Access::CompareAndSwap { .. }, None) => format!("fails to swap {at}, which holds {held}"),
        (Access::CompareAndSwap { .. }, Some(new)) => format!("swaps {} into {at}", contents(new.value, id)),
        (_, Some(_)) if place == Place::Open => format!("opens {at} to the application"),
        (_, Some(new)) => format!("writes {} to {at}", contents(new.value, id)),
        (_, None) => format!("reads {held} in {at}"),
    }
}

/// What follows for `id`, which stood at `before`.
fn sequel(system: &System, id: Id, before: Place) -> Option<String> {
    use MutexLine::{AwaitEmpty, Check, Claim, Clear, Collect, Grab, Snapshot, Withdraw};
    let (process, n) = (system.process(id), system.processes().len());
    let name = process.access().and_then(Access::target).map_or(0, |x| x.number());
    let line = |place| match place {
        Place::Acquire(_, line) | Place::Release(_, line) => Some(line),
        _ => None,
    };
    let after = process.place();
    let text = match (before, after) {
        (Place::Critical(Round::First), _) => {
            return Some(match process.rank() {
                Some(rank) if rank == n => format!("the counter reaches {rank}, so it is last, and leads"),
                Some(rank) => format!("the counter reaches {rank}, which is its rank"),
                None => "now it releases".to_owned(),
            });
        }
        (Place::Critical(_), _) => {
            return Some(format!("its counter reaches {} of {}", process.counter()?, 2 * n));
        }
        (_, Place::Critical(_)) => "it has won, and enters the critical section",
        (_, Place::Exclusive) => "it enters Peterson's critical section",
        (Place::Label, Place::Label) => return None,
        (Place::Label, _) => "all are labelled, and its own names are the common ones",
        (Place::Scan, Place::Scan) if name == 1 => "a label was missing, so it scans again",
        (Place::Scan, Place::Scan) => return None,
        (Place::Scan, _) => "it has seen every label, and knows its map",
        (_, Place::Done) => "it is done",
        (Place::Release(..), Place::Acquire(..)) => "it has released, and starts again",
        (Place::Release(..), Place::Label) => "it has released, and will label the registers",
        (Place::Release(..), Place::Scan) => "it has released, and waits for the labels",
        (Place::Release(..), Place::SetBit) => "it was last, and will set the bits",
        (Place::Release(..), Place::AwaitBit) => "it was not last, and waits for a bit",
        (Place::AwaitBit, Place::AwaitBit) if name == 1 => "no bit was set, so it scans again",
        (_, Place::Relabel) => "the label is gone, so it will write it again",
        (Place::Inspect, Place::Open) => "a whole pass was clean, so no late write is left",
        (Place::Inspect | Place::Relabel, Place::Inspect) if name == 1 => {
            "the pass was not clean, so it starts another"
        }
        (_, Place::Acknowledge) => "it will acknowledge that its release is over",
        (Place::Poll, Place::AwaitOpen) => "the leader has begun to open the memory",
        (Place::Poll | Place::AwaitOpen, _) if before == after => "it keeps waiting",
        (Place::CheckRival(_), Place::CheckVictim(_)) => "that rival is as far as it is, so it waits",
        (Place::Unlock, _) => "it has unlocked, and starts again",
        (_, Place::Announce(1)) => "it goes on into Peterson's lock",
        (_, Place::Announce(level)) => return Some(format!("it climbs to level {level}")),
        _ => match (line(before)?, line(after)?) {
            (Snapshot, Claim) => return Some(format!("it decides to claim its name {name}")),
            (Snapshot, Snapshot) => "it waits",
            (Snapshot, Check) => "that is below the average, so it will give them back",
            (Check, Clear) => "it decides to clear it",
            (Check, _) => "that one is no longer its own, so it leaves it",
            (Collect, Withdraw | AwaitEmpty) => "a rival holds more, so it withdraws",
            (Collect, Grab) => "it has no majority yet, so it tries again",
            (AwaitEmpty, Grab) => "all were empty, so it competes again",
            _ => return None,
        },
    };
    Some(text.to_owned())
}

/// What `process` does next, in a few words.
pub fn next_action(process: &Process) -> String {
    let Some(access) = process.access() else { return "done".to_owned() };
    match access {
        Access::Snapshot => "take a snapshot".to_owned(),
        Access::Read(x) => format!("read its {x}"),
        Access::ReadBit(x) => format!("read the bit of its {x}"),
        Access::SetBit(x) => format!("set the bit of its {x}"),
        Access::Write { at, value: Value::Mutex { owner, .. }, .. } => {
            format!("write {} to its {at}", if owner.is_some() { "its id" } else { "⊥" })
        }
        Access::Write { at, value, .. } => format!("write {value} to its {at}"),
        Access::CompareAndSwap { at, to, .. } => {
            format!("swap {} into its {at}", if to.is_some() { "its id" } else { "⊥" })
        }
        _ => "the critical section".to_owned(),
    }
}

/// What `id` waits for, if its own steps can only go round in a circle until somebody else writes.
pub fn waiting(system: &System, id: Id) -> Option<String> {
    let (mut machine, mut memory) = (system.process(id).clone(), system.memory().to_vec());
    let activity = |machine: &Process| Activity::of(machine.place());
    // Every wait is a loop of at most two passes over the memory, or one over the rivals.
    for _ in 0..4 * memory.len() + 2 * system.processes().len() {
        let step = Step::take(system.permutations(), id, &mut machine, &mut memory)?;
        if step.changes_memory() || activity(&machine) != activity(system.process(id)) {
            return None;
        }
    }
    let first = |missing: &dyn Fn(Value) -> bool| {
        Physical::all(memory.len()).find(|at| missing(memory[at.index()].value))
    };
    Some(match machine.place() {
        Place::Scan => format!("a label in register {}", first(&|value| value.label().is_none())?),
        Place::AwaitBit => "a bit to be set".to_owned(),
        Place::Inspect => {
            let silent = |y: &Common| memory.iter().all(|register| register.value != Value::Ack(*y));
            format!("rank {} to acknowledge", Common::all(memory.len()).find(silent)?)
        }
        Place::Poll | Place::AwaitOpen => "the leader to open the memory".to_owned(),
        Place::CheckVictim(level) | Place::CheckRival(level) => format!("a rival at level {level} or above"),
        _ if memory.iter().any(|register| register.value.owner() == Some(id)) => {
            "a rival to give way".to_owned()
        }
        _ => "an empty memory".to_owned(),
    })
}

/// Why a run that is proved hung cannot go on. If it has not come to rest yet, this tells of one way in which
/// it does.
pub fn hang(system: &System) -> String {
    let mut system = system.clone();
    let mut scheduler = Scheduler::new(Policy::Bursts, 0);
    for round in 0..64 {
        let waits: Option<Vec<String>> =
            system.running().map(|id| Some(format!("{id} waits for {}", waiting(&system, id)?))).collect();
        if let Some(waits) = waits.filter(|_| Fate::of(&system, Target::End, 0) == Fate::Stuck) {
            let end =
                if waits.len() == 1 { "nobody is left to write it" } else { "nobody will ever write again" };
            let lead = if round == 0 { "" } else { "if all run on, " };
            return format!("{lead}{}; {end}", waits.join(", and "));
        }
        for _ in 0..8 * system.memory().len() {
            scheduler.choose(&system).and_then(|id| system.step(id));
        }
    }
    "the processes can keep writing, but every schedule goes round in circles".to_owned()
}
