//! One process of a run on real threads, and the judging afterwards.

use desanon_core::Id;
use desanon_sim::{Scenario, Spelled};
use desanon_threads::{Conditions, Ending, Entry, Outcome, drive, examine};
use desanon_web::atomics::Shared;
use desanon_web::messages::{Examined, Reply, encode, indexes};
use js_sys::SharedArrayBuffer;

use crate::reply;

pub fn run(
    scenario: &Scenario,
    memory: &SharedArrayBuffer,
    process: usize,
    conditions: Conditions,
    live: bool,
) -> Reply {
    // The page only listens. Nothing comes back, so these messages order no steps.
    let tell: fn(&Entry) = |entry| reply(&Reply::Stepped(entry.clone()));
    let (host, id) = (Shared::new(memory, live.then_some(tell)), Id::from_index(process));
    let mut machine = scenario.start().process(id).clone();
    Reply::Raced(encode(&drive(&host, &scenario.permutations, id, &mut machine, conditions)))
}

pub fn judge(scenario: &Scenario, memory: &SharedArrayBuffer, outcomes: &[Vec<u8>]) -> Result<Reply, String> {
    let outcomes: Result<Vec<Outcome>, _> =
        outcomes.iter().map(|bytes| postcard::from_bytes(bytes)).collect();
    let run =
        examine(&Shared::new(memory, None), &scenario.start(), &outcomes.map_err(|error| error.to_string())?);
    let lost =
        (run.lost_updates > 0).then(|| format!("the plain counter, which lost {} updates", run.lost_updates));
    Ok(Reply::Examined(Examined {
        finished: run.ending == Ending::Finished,
        hung: run.ending == Ending::Hung,
        violations: run.violations.iter().map(|property| property.name().to_owned()).chain(lost).collect(),
        replays: run.replays,
        leader: run.leader().map(Id::index),
        steps: run.steps,
        microseconds: run.microseconds,
        schedule: indexes(&run.schedule),
    }))
}
