//! The adversary's wiring: which register each process reaches under each of its names.

use std::fmt;
use std::sync::Arc;

use desanon_core::{Id, Local, MAX_PROCESSES, MAX_REGISTERS};

use super::random::Random;
use crate::error::InputError;

/// A register as an outside observer numbers it. No process ever sees one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Physical(u8);

impl Physical {
    /// The registers of a memory of size `m`.
    pub fn all(m: usize) -> impl Iterator<Item = Self> + Clone {
        (0..m.min(MAX_REGISTERS) as u8).map(Self)
    }

    /// Its position, counted from 0.
    pub fn index(self) -> usize {
        self.0.into()
    }

    /// Its number, counted from 1.
    pub fn number(self) -> usize {
        self.index() + 1
    }
}

impl fmt::Display for Physical {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.number().fmt(f)
    }
}

/// The paper's `f_i`, for every process. `Display` gives the form that people type: `1 2 3; 2 3 1`.
///
/// The generators clamp `n` and `m` to the limits.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Permutations {
    n: usize,
    m: usize,
    table: Arc<[Physical]>,
}

impl Permutations {
    fn generate(n: usize, m: usize, mut arrange: impl FnMut(usize, &mut [Physical])) -> Self {
        let (n, m) = (n.min(MAX_PROCESSES), m.clamp(1, MAX_REGISTERS));
        let mut table: Vec<Physical> = (0..n).flat_map(|_| Physical::all(m)).collect();
        table.chunks_mut(m).enumerate().for_each(|(index, row)| arrange(index, row));
        Self { n, m, table: table.into() }
    }

    /// Everybody has the same names.
    pub fn identity(n: usize, m: usize) -> Self {
        Self::generate(n, m, |_, _| {})
    }

    /// Each process's names start one register further on.
    pub fn rotation(n: usize, m: usize) -> Self {
        Self::generate(n, m, |index, row| row.rotate_left(index % row.len()))
    }

    /// A shuffle for each process.
    pub fn random(n: usize, m: usize, seed: u64) -> Self {
        let mut random = Random::new(seed);
        Self::generate(n, m, |_, row| {
            (1..row.len()).rev().for_each(|last| row.swap(last, random.below(last + 1)))
        })
    }

    /// From one list of register numbers for each process.
    pub fn from_lists(lists: &[Vec<usize>]) -> Result<Self, InputError> {
        let (n, m) = (lists.len(), lists.first().map_or(0, Vec::len));
        if !(2..=MAX_PROCESSES).contains(&n) {
            return Err(InputError(format!(
                "found {n} list(s): give one for each of 2 to {MAX_PROCESSES} processes"
            )));
        }
        if !(1..=MAX_REGISTERS).contains(&m) {
            return Err(InputError(format!(
                "p1's list has {m} entries: list 1 to {MAX_REGISTERS} registers"
            )));
        }
        for (id, list) in Id::all(n).zip(lists) {
            let fault = if list.len() != m {
                format!("has {} entries, but p1's has {m}", list.len())
            } else if let Some(entry) = list.iter().find(|entry| !(1..=m).contains(*entry)) {
                format!("names register {entry}, which does not exist")
            } else if let Some((_, entry)) =
                list.iter().enumerate().find(|(at, entry)| list[..*at].contains(entry))
            {
                format!("names register {entry} twice")
            } else {
                continue;
            };
            return Err(InputError(format!(
                "{id}'s list {fault}: a permutation lists each of 1 to {m} once"
            )));
        }
        Ok(Self { n, m, table: lists.iter().flatten().map(|number| Physical(*number as u8 - 1)).collect() })
    }

    /// The number of processes.
    pub fn n(&self) -> usize {
        self.n
    }

    /// The number of registers.
    pub fn m(&self) -> usize {
        self.m
    }

    /// The registers in the order of `id`'s names.
    pub fn row(&self, id: Id) -> &[Physical] {
        &self.table[id.index() * self.m..][..self.m]
    }

    /// The register that `id` calls `x`.
    pub fn physical(&self, id: Id, x: Local) -> Physical {
        self.row(id)[x.index()]
    }

    /// What `id` calls `register`.
    pub fn local(&self, id: Id, register: Physical) -> Local {
        Local::from_index(
            self.row(id).iter().position(|entry| *entry == register).expect("a register of this memory"),
        )
    }

    /// One list of register numbers for each process.
    pub fn lists(&self) -> Vec<Vec<usize>> {
        self.table.chunks(self.m).map(|row| row.iter().map(|register| register.number()).collect()).collect()
    }
}

impl fmt::Display for Permutations {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (position, register) in self.table.iter().enumerate() {
            let gap = match position {
                0 => "",
                _ if position % self.m == 0 => "; ",
                _ => " ",
            };
            write!(f, "{gap}{register}")?;
        }
        Ok(())
    }
}
