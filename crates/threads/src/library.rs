//! Desanonymization as one call.

use std::sync::Arc;

use desanon_core::{
    Algorithm, Common, Config, ConfigError, Id, Machine, Map, Process, Register, Settings, Value, sizes,
};
use desanon_sim::Permutations;

use crate::conditions::Conditions;
use crate::drive::drive;
use crate::host::{Host, value_cell};
use crate::native::Native;
use crate::word::{STAMP_MASK, encode};

/// Why there is no such memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SetupError {
    /// A size is past the limits.
    #[error(transparent)]
    Size(#[from] ConfigError),
    /// `m` is outside M(n), so the threads could deadlock. This is the next size inside it.
    #[error("no mutex works on this many anonymous registers: use {0}")]
    NotAdmitted(usize),
}

/// One thread's scrambled access to an anonymous memory.
#[derive(Debug)]
pub struct View {
    host: Arc<Native>,
    config: Config,
    permutations: Permutations,
    id: Id,
}

/// The memory under its common names, 1 to m. Each register holds a `u32`, at first 0.
#[derive(Debug)]
pub struct Memory {
    view: View,
    map: Map,
    rank: usize,
}

impl View {
    /// A new memory of `m` registers, and a view for each of `n` threads, shuffled by `seed`.
    pub fn scrambled(n: usize, m: usize, seed: u64) -> Result<Vec<Self>, SetupError> {
        let config = Config::new(Settings::new(Algorithm::Repaired), n, m)?;
        if let Some(next) = sizes::next_admitted(n, m).filter(|next| *next != m) {
            return Err(SetupError::NotAdmitted(next));
        }
        let (host, permutations) = (Arc::new(Native::new(m)), Permutations::random(n, m, seed));
        Ok(Id::all(n)
            .map(|id| Self { host: host.clone(), config, permutations: permutations.clone(), id })
            .collect())
    }
}

/// Agrees on names with the other threads, by our repair of the paper's Algorithm 1, over reads and writes.
///
/// Every view must be passed to this, each on its own thread: until then, nobody returns.
pub fn desanonymize(view: View) -> Memory {
    let mut process = Process::new(view.config, view.id);
    let conditions = Conditions { timeout: u64::MAX, log_limit: 0, ..Conditions::default() };
    drive(&*view.host, &view.permutations, view.id, &mut process, conditions);
    let (map, rank) = process.map().zip(process.rank()).expect("it ends long before its 2^30 stamps run out");
    Memory { map: map.clone(), rank, view }
}

/// The upper part of every word that [`Memory::write`] stores. Its `data` of 1 tells such a word from the one with
/// which the leader opened the register. The caller's value goes where the stamp was, since nobody takes snapshots
/// any more.
fn written_marker() -> u64 {
    encode(Register { value: Value::Appl { label: None, data: 1 }, bit: true })
}

impl Memory {
    /// A number from 1 to n that no other thread has.
    pub fn rank(&self) -> usize {
        self.rank
    }

    /// The number of registers.
    pub fn size(&self) -> usize {
        self.view.config.m()
    }

    /// Reads the register with this common name.
    ///
    /// # Panics
    /// Unless `name` is from 1 to m.
    pub fn read(&self, name: usize) -> u32 {
        let word = self.view.host.load(self.cell(name));
        if word & !STAMP_MASK == written_marker() { word as u32 } else { 0 }
    }

    /// Writes the register with this common name.
    ///
    /// # Panics
    /// Unless `name` is from 1 to m.
    pub fn write(&self, name: usize, value: u32) {
        self.view.host.store(self.cell(name), written_marker() | u64::from(value));
    }

    fn cell(&self, name: usize) -> usize {
        let y = Common::new(name).filter(|_| name <= self.size()).expect("a common name from 1 to m");
        value_cell(self.view.permutations.physical(self.view.id, self.map.reach(y)))
    }
}
