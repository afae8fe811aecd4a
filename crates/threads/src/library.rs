//! Desanonymization as one call.

use std::sync::Arc;

use desanon_core::{
    Algorithm, Common, Config, ConfigError, Id, MAX_REGISTERS, Machine, Map, Process, Register, Settings,
    Value, sizes,
};
use desanon_sim::Permutations;

use crate::conditions::Conditions;
use crate::drive::drive;
use crate::host::{Host, cells, value_cell};
use crate::native::Native;
use crate::word::{STAMP_MASK, encode};

/// Why there is no such memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SetupError {
    /// A size is past the limits.
    #[error(transparent)]
    Size(#[from] ConfigError),
    /// `m` is outside the paper's M(n). This is the next size inside it.
    #[error(
        "the paper does not admit this many anonymous registers: use {0}, or try View::scrambled_coprime"
    )]
    NotAdmitted(usize),
    /// `m` shares a factor with `n`, so the threads would never agree. This is the nearest size that shares none.
    #[error(
        "no algorithm works where the numbers of threads and registers share a factor: use {0} registers"
    )]
    CommonFactor(usize),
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
    /// A new memory of `m` registers, and a view for each of `n` threads, shuffled by `seed`. `m` has to be in the
    /// paper's M(n).
    pub fn scrambled(n: usize, m: usize, seed: u64) -> Result<Vec<Self>, SetupError> {
        // Callers match on its errors, which are those of the default settings.
        Config::new(Settings::default(), n, m)?;
        match sizes::next_admitted(n, m).filter(|next| *next != m) {
            Some(next) => Err(SetupError::NotAdmitted(next)),
            None => Self::scrambled_coprime(n, m, seed),
        }
    }

    /// The same for any `m` above `n` that shares no factor with it. That takes in all of M(n).
    pub fn scrambled_coprime(n: usize, m: usize, seed: u64) -> Result<Vec<Self>, SetupError> {
        let config = Config::new(Settings::new(Algorithm::Elected), n, m)?;
        let nearest = (m..=MAX_REGISTERS).chain((1..m).rev()).find(|m| Algorithm::Elected.admits(n, *m));
        if let Some(nearest) = nearest.filter(|nearest| *nearest != m) {
            return Err(SetupError::CommonFactor(nearest));
        }
        let (host, permutations) = (Arc::new(Native::new(cells(m))), Permutations::random(n, m, seed));
        Ok(Id::all(n)
            .map(|id| Self { host: host.clone(), config, permutations: permutations.clone(), id })
            .collect())
    }
}

/// Agrees on names with the other threads, by our algorithm `elected`, with reads and writes only.
///
/// Every view must be passed to this, each on its own thread. Until then nobody returns, and then all do.
pub fn desanonymize(view: View) -> Memory {
    let mut process = Process::new(view.config, view.id);
    let conditions = Conditions { timeout: u64::MAX, log_limit: 0, ..Conditions::default() };
    drive(&*view.host, &view.permutations, view.id, &mut process, conditions);
    let (map, rank) =
        process.map().zip(process.rank()).expect("it ends, and long before its 2^30 stamps run out");
    Memory { map: map.clone(), rank, view }
}

/// The upper part of every word that [`Memory::write`] stores. Its `data` of 1 tells such a word from the one with
/// which the leader opened the register. The caller's value goes where the stamp was, since nothing is recorded.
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
