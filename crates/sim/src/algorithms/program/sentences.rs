//! A program's steps, waits and failures, in its author's names.

use desanon_core::{Access, Id, Local, Machine, Returned};
use desanon_lang::{Breach, Process};

use super::any_process::AnyProcess;
use crate::engine::description::Move;
use crate::engine::{Physical, Property, Step, System};

/// A sentence names this many registers at most.
const MOST_NAMED: usize = 6;

/// `flag[0]`, or in an anonymous program `its name 3`.
fn register(process: &Process, k: Local) -> String {
    process.instance().program().register_name(k).map_or_else(|| format!("its name {k}"), str::to_owned)
}

pub(super) fn next_action(process: &Process) -> Option<String> {
    Some(match process.access()? {
        Access::Read(k) => format!("read {}", register(process, k)),
        Access::Write { at, value, .. } => {
            format!("write {} to {}", process.instance().spell(value)?, register(process, at))
        }
        Access::Swap(k) => format!("compare and swap {}", register(process, k)),
        _ => return None,
    })
}

pub(super) fn action(taken: &Move<'_, AnyProcess>) -> Option<String> {
    let (process, step) = (taken.before.program()?, taken.step);
    let (instance, access) = (process.instance(), process.access()?);
    if access == Access::Snapshot {
        let (memory, wiring) = (taken.system.memory(), taken.system.permutations());
        let seen = Local::all(memory.len()).map(|x| {
            format!("{x}: {}", instance.spell_read(x, memory[wiring.physical(step.process, x).index()].value))
        });
        return Some(format!("takes a snapshot, and sees {{{}}}", seen.collect::<Vec<_>>().join(", ")));
    }
    let (k, (_, found)) = (access.target()?, step.found?);
    let name = instance.program().register_name(k).map(str::to_owned).or_else(|| taken.register())?;
    let (found, stored) =
        (instance.spell_read(k, found.value), step.stored.and_then(|it| instance.spell(it.value)));
    Some(match (process.expected(), stored) {
        (None, None) => format!("reads {name}, which is {found}"),
        (None, Some(stored)) => format!("writes {stored} to {name}"),
        (Some(_), Some(stored)) => format!("swaps {name} from {found} to {stored}"),
        (Some(expected), None) => format!("fails to swap {name}, which is {found} and not {expected}"),
    })
}

pub(super) fn consequence(taken: &Move<'_, AnyProcess>) -> Option<String> {
    let (before, after) = (taken.before.program(), taken.after.program()?);
    let start = taken
        .after
        .rank()
        .filter(|_| before.is_none())
        .map(|rank| format!("it starts the program, as process {}", rank - 1));
    let map =
        before.is_some_and(|before| before.map() != after.map()).then(|| "it adopts its map".to_owned());
    let ending = match (after.returned(), after.access()) {
        (Returned::Value(result), _) if result.to_string() == "None" => Some("it is done".to_owned()),
        (Returned::Value(result), _) => Some(format!("it returns {result}")),
        (Returned::Fault, _) => Some("it meets a fault, and stops".to_owned()),
        (_, Some(Access::Critical(_))) => Some("it enters the critical section".to_owned()),
        _ => None,
    };
    let clauses: Vec<String> = [start, map, ending].into_iter().flatten().collect();
    (!clauses.is_empty()).then(|| clauses.join(", and "))
}

/// It names all that `process` reads in one lap of its loop, however long that is.
pub(super) fn wait(process: &AnyProcess, system: &System<AnyProcess>, id: Id) -> Option<String> {
    let (mut moving, mut memory, mut read) = (process.clone(), system.memory().to_vec(), Vec::new());
    loop {
        let access = moving.program()?.access()?;
        let touched = if access == Access::Snapshot {
            Local::all(memory.len()).collect()
        } else {
            Vec::from_iter(access.target())
        };
        let is_news = |k: &Local| !access.is_write() && !read.contains(k);
        read.extend(touched.into_iter().filter(is_news).collect::<Vec<_>>());
        Step::take(system.permutations(), id, &mut moving, &mut memory)?;
        if moving == *process {
            break;
        }
    }
    read.sort_by_key(|k| k.number());
    let program = process.program()?;
    let mut names: Vec<String> = read.iter().take(MOST_NAMED).map(|k| register(program, *k)).collect();
    names.extend((read.len() > MOST_NAMED).then(|| format!("one of {} more", read.len() - MOST_NAMED)));
    Some(match names.split_last() {
        None => "nothing: its loop reads no register".to_owned(),
        Some((only, [])) => format!("{only} to change"),
        Some((last, others)) => format!("{} or {last} to change", others.join(", ")),
    })
}

/// ` (with count = 1)`, if the registers have names and are few.
fn shared_values(system: &System<AnyProcess>) -> String {
    let memory = system.memory();
    let value = |at: Physical| {
        Some(format!("{} = {}", system.register_name(at)?, system.face(memory[at.index()].value).spelled))
    };
    let values: Option<Vec<String>> = Physical::all(memory.len()).map(value).collect();
    values
        .filter(|all| all.len() <= MOST_NAMED)
        .map_or(String::new(), |all| format!(" (with {})", all.join(", ")))
}

/// For the properties that are the program's own.
pub(super) fn failure(system: &System<AnyProcess>, property: Property) -> Option<String> {
    let all = || Id::all(system.processes().len()).filter_map(|id| Some((id, system.process(id).program()?)));
    let is_alone = system.processes()[0].layer().is_none();
    match property {
        Property::Assertion => all().find_map(|(id, process)| Some(format!("{id}, {}", process.fault()?))),
        Property::Invariant => {
            match AnyProcess::check_invariant(
                system.permutations(),
                system.memory(),
                &Vec::from_iter(system.processes()),
            )
            .err()?
            {
                Breach::False { line, results } => Some(format!(
                    "for the results {results}, line {line} gives something false{}",
                    shared_values(system)
                )),
                Breach::Fault(fault) => Some(fault.to_string()),
                _ => None,
            }
        }
        Property::MutualExclusion | Property::Application
            if is_alone || property == Property::Application =>
        {
            let inside = all().filter(|(_, process)| matches!(process.access(), Some(Access::Critical(_))));
            let inside: Vec<String> = inside.map(|(id, _)| id.to_string()).collect();
            (inside.len() > 1).then(|| {
                format!(
                    "{} are {} inside",
                    inside.join(" and "),
                    if inside.len() == 2 { "both" } else { "all" }
                )
            })
        }
        Property::Agreement if is_alone => {
            Some("the adopted maps do not lead each common name to one register of its own".to_owned())
        }
        _ => None,
    }
}
