//! What each thread writes down for itself, and how the logs become one schedule.

use desanon_core::Id;
use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

/// The number of a cell, and the word that a step found in it.
pub(crate) type Found = (u8, u64);

/// One step, as the thread that took it saw it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    /// The clock is not trusted to order steps. It only breaks ties between steps that commute.
    pub(crate) time: u64,
    /// What it read or replaced.
    pub(crate) found: Vec<Found>,
    /// The word that it put in its one cell.
    pub(crate) stored: Option<u64>,
}

/// An order of the steps in which each finds what it really found. `logs` are from p1 on.
///
/// No word is ever stored twice. So a step can go next if its cells hold its words, and a write must also wait
/// for all who read the word that it replaces. The real order obeys both rules, so they cannot block each other.
/// If a log is incomplete, the schedule ends where it would have needed the missing steps.
pub fn merge(logs: &[&[Entry]]) -> Vec<Id> {
    let mut readers_to_come: HashMap<Found, usize> = HashMap::new();
    for entry in logs.iter().copied().flatten().filter(|entry| entry.stored.is_none()) {
        entry.found.iter().for_each(|found| *readers_to_come.entry(*found).or_default() += 1);
    }
    let mut memory = [0; 1 << u8::BITS];
    let mut rest = logs.to_vec();
    let mut schedule = Vec::new();
    loop {
        let is_in_memory = |&(cell, word): &Found| memory[usize::from(cell)] == word;
        let may_be_replaced = |found: &Found| readers_to_come.get(found).is_none_or(|count| *count == 0);
        let can_go_next = |entry: &Entry| {
            entry.found.iter().all(is_in_memory)
                && (entry.stored.is_none() || entry.found.iter().all(may_be_replaced))
        };
        let heads = rest.iter().enumerate().filter_map(|(process, log)| Some((process, log.first()?)));
        let Some((process, entry)) =
            heads.filter(|(_, entry)| can_go_next(entry)).min_by_key(|(_, entry)| entry.time)
        else {
            return schedule;
        };
        for &(cell, found) in &entry.found {
            match entry.stored {
                Some(word) => memory[usize::from(cell)] = word,
                None => *readers_to_come.entry((cell, found)).or_insert(1) -= 1,
            }
        }
        rest[process] = &rest[process][1..];
        schedule.push(Id::from_index(process));
    }
}
