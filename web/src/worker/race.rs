//! One process of a run on real threads, and the judging afterwards.

use desanon_core::{Id, Machine};
use desanon_model::{RaceEnding, RaceResult};
use desanon_sim::{Scenario, Spelled};
use desanon_threads::{Conditions, Ending, Entry, Outcome, drive, examine};
use desanon_web::atomics::Shared;
use desanon_web::messages::{Reply, indexes};
use js_sys::SharedArrayBuffer;
use serde_bytes::ByteBuf;

use crate::page::reply;

pub fn run(
    scenario: &Scenario,
    memory: &SharedArrayBuffer,
    process: usize,
    conditions: Conditions,
    is_live: bool,
) -> Reply {
    // The page only listens. Nothing comes back, so these messages order no steps.
    let tell: fn(&Entry) = |entry| reply(&Reply::Stepped(entry.clone()));
    let (host, id) = (Shared::new(memory, is_live.then_some(tell)), Id::from_index(process));
    let mut machine = scenario.start_any().process(id).with_own_table();
    let outcome = drive(&host, &scenario.permutations, id, &mut machine, conditions);
    Reply::Raced(postcard::to_allocvec(&outcome).unwrap_or_default().into())
}

pub fn judge(scenario: &Scenario, memory: &SharedArrayBuffer, outcomes: &[ByteBuf]) -> Result<Reply, String> {
    let outcomes: Result<Vec<Outcome>, _> =
        outcomes.iter().map(|bytes| postcard::from_bytes(bytes)).collect();
    let run = examine(
        &Shared::new(memory, None),
        &scenario.start_any(),
        &outcomes.map_err(|error| error.to_string())?,
    );
    let lost =
        (run.lost_updates > 0).then(|| format!("the plain counter, which lost {} updates", run.lost_updates));
    Ok(Reply::Examined(RaceResult {
        ending: match run.ending {
            Ending::Finished => RaceEnding::Finished,
            Ending::Hung => RaceEnding::Hung,
            _ => RaceEnding::TimedOut,
        },
        violations: run.violations.iter().map(|property| property.name().to_owned()).chain(lost).collect(),
        replays: run.replays,
        leader: run.leader().map(Id::index),
        steps: run.steps,
        microseconds: run.microseconds,
        is_out_of_room: run.is_out_of_room,
        recording: Some(indexes(&run.schedule)),
    }))
}
