//! The state as the JSON reports give it.

use desanon_core::{Common, Machine, Register};
use serde::{Deserialize, Serialize};

use super::system::System;

/// Registers, bits and processes, in physical order.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct StateReport {
    /// Each value, spelled as in `MUTEX(1,p2)`.
    pub registers: Vec<String>,
    /// Each bit, as 0 or 1.
    pub bits: Vec<u8>,
    /// From p1 on.
    pub processes: Vec<ProcessReport>,
}

/// What a process has achieved.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ProcessReport {
    /// It has no step left.
    pub done: bool,
    /// Its rank, once it knows.
    pub rank: Option<usize>,
    /// Its local name for each common name, once it knows; 0 for a name that no register carried.
    pub map: Option<Vec<usize>>,
}

impl StateReport {
    /// From a memory and its processes.
    pub fn new(memory: &[Register], processes: Vec<ProcessReport>) -> Self {
        Self {
            registers: memory.iter().map(|register| register.value.to_string()).collect(),
            bits: memory.iter().map(|register| register.bit.into()).collect(),
            processes,
        }
    }

    /// From a simulated state.
    pub fn of<M: Machine>(system: &System<M>) -> Self {
        let memory = system.memory();
        Self::new(memory, system.processes().iter().map(|it| ProcessReport::of(it, memory.len())).collect())
    }
}

impl ProcessReport {
    /// From a machine on `m` registers.
    pub fn of(machine: &impl Machine, m: usize) -> Self {
        let map =
            machine.map().map(|map| Common::all(m).map(|y| map.get(y).map_or(0, |x| x.number())).collect());
        Self { done: machine.access().is_none(), rank: machine.rank(), map }
    }
}
