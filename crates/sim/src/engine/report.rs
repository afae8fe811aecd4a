//! The state as the JSON reports give it.

use desanon_core::{Common, Machine, Register, Returned};
use serde::ser::SerializeStruct;
use serde::{Deserialize, Serialize, Serializer};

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
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[non_exhaustive]
pub struct ProcessReport {
    /// It has no step left.
    pub done: bool,
    /// Its rank, once it knows.
    pub rank: Option<usize>,
    /// Its local name for each common name, once it knows; 0 for a name that no register carried.
    pub map: Option<Vec<usize>>,
    /// Only a program's process has this: what it has returned, if it has.
    #[serde(default)]
    pub result: Option<Option<String>>,
}

/// JSON has no key for a result that cannot be. A binary format has no keys, and so needs every field.
impl Serialize for ProcessReport {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let has_result = self.result.is_some() || !serializer.is_human_readable();
        let mut fields = serializer.serialize_struct("ProcessReport", 3 + usize::from(has_result))?;
        fields.serialize_field("done", &self.done)?;
        fields.serialize_field("rank", &self.rank)?;
        fields.serialize_field("map", &self.map)?;
        if has_result {
            fields.serialize_field("result", &self.result)?;
        }
        fields.end()
    }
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
        let processes = system.processes().iter().map(|it| ProcessReport::of(it, memory.len())).collect();
        Self::spelled_by(system, memory, processes)
    }

    /// As [`new`](Self::new), with the values spelled as the algorithm of `system` does.
    pub fn spelled_by<M: Machine>(
        system: &System<M>,
        memory: &[Register],
        processes: Vec<ProcessReport>,
    ) -> Self {
        let registers = memory.iter().map(|register| system.spell(register.value)).collect();
        Self { registers, bits: memory.iter().map(|register| register.bit.into()).collect(), processes }
    }
}

impl ProcessReport {
    /// From a machine on `m` registers.
    pub fn of(machine: &impl Machine, m: usize) -> Self {
        let map =
            machine.map().map(|map| Common::all(m).map(|y| map.get(y).map_or(0, |x| x.number())).collect());
        let result = match machine.returned() {
            Returned::Never => None,
            Returned::Value(result) => Some(Some(result.to_string())),
            _ => Some(None),
        };
        Self { done: machine.access().is_none(), rank: machine.rank(), map, result }
    }
}
