//! What each thread writes down for itself, and how the logs become one schedule.

use desanon_core::Id;
use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

/// One step, as the thread that took it saw it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    /// Only decides between steps that commute.
    pub(crate) time: u64,
    /// The cells that it read or replaced, and their words.
    pub(crate) found: Vec<(u8, u64)>,
    /// The word that it put in the first of them.
    pub(crate) stored: Option<u64>,
}

/// An order of the steps in which each finds what it really found. `logs` are from p1 on.
///
/// No word is ever stored twice. So a step can go next if its cells hold its words, and a write must also wait
/// for all who read the word that it replaces. The real order obeys both rules, so they cannot block each other.
/// If a log is incomplete, the schedule ends where it would have needed the missing steps.
pub fn merge(logs: &[&[Entry]]) -> Vec<Id> {
    let mut readers: HashMap<(u8, u64), usize> = HashMap::new();
    for entry in logs.iter().copied().flatten().filter(|entry| entry.stored.is_none()) {
        entry.found.iter().for_each(|found| *readers.entry(*found).or_default() += 1);
    }
    let mut memory = [0; 256];
    let mut rest = logs.to_vec();
    let mut schedule = Vec::new();
    loop {
        let is_due = |entry: &Entry| {
            let is_free =
                |found| entry.stored.is_none() || readers.get(found).is_none_or(|count| *count == 0);
            entry.found.iter().all(|found| memory[usize::from(found.0)] == found.1 && is_free(found))
        };
        let heads = rest.iter().enumerate().filter_map(|(process, log)| Some((process, log.first()?)));
        let Some((process, entry)) =
            heads.filter(|(_, entry)| is_due(entry)).min_by_key(|(_, entry)| entry.time)
        else {
            return schedule;
        };
        for found in &entry.found {
            match entry.stored {
                Some(word) => memory[usize::from(found.0)] = word,
                None => *readers.entry(*found).or_insert(1) -= 1,
            }
        }
        rest[process] = &rest[process][1..];
        schedule.push(Id::from_index(process));
    }
}
