//! `std` threads on `AtomicU64`.

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::SeqCst;
use std::time::{Duration, Instant};
use std::{io, panic, thread};

use desanon_core::{Id, Machine};
use desanon_sim::System;

use crate::conditions::Conditions;
use crate::drive::drive;
use crate::examine::{Run, examine};
use crate::host::{Host, STOP_CELL, cells_for};

#[derive(Debug)]
pub(crate) struct Native {
    cells: Vec<AtomicU64>,
    epoch: Instant,
}

impl Native {
    pub fn new(cells: usize) -> Self {
        Self { cells: (0..cells).map(|_| AtomicU64::new(0)).collect(), epoch: Instant::now() }
    }
}

impl Host for Native {
    fn load(&self, cell: usize) -> u64 {
        self.cells[cell].load(SeqCst)
    }

    fn store(&self, cell: usize, word: u64) {
        self.cells[cell].store(word, SeqCst);
    }

    fn swap(&self, cell: usize, word: u64) -> u64 {
        self.cells[cell].swap(word, SeqCst)
    }

    fn compare_exchange(&self, cell: usize, expected: u64, word: u64) -> u64 {
        self.cells[cell].compare_exchange(expected, word, SeqCst, SeqCst).unwrap_or_else(|found| found)
    }

    fn now(&self) -> u64 {
        self.epoch.elapsed().as_micros() as u64
    }

    fn sleep(&self, microseconds: u64) {
        if microseconds == 0 {
            thread::yield_now()
        } else {
            thread::sleep(Duration::from_micros(microseconds))
        }
    }
}

/// Runs each machine of `start`, which has taken no step, on a thread of its own, and examines the run.
/// It fails only if the system cannot start a thread.
pub fn race<M: Machine + Sync>(start: &System<M>, conditions: Conditions) -> io::Result<Run> {
    let host = &Native::new(cells_for(start));
    let outcomes = thread::scope(|scope| {
        let spawn = |id| {
            let work = move || {
                drive(host, start.permutations(), id, &mut start.process(id).with_own_table(), conditions)
            };
            thread::Builder::new().spawn_scoped(scope, work).inspect_err(|_| host.store(STOP_CELL, 1))
        };
        let threads = Id::all(start.processes().len()).map(spawn).collect::<io::Result<Vec<_>>>()?;
        let join = |thread: thread::ScopedJoinHandle<'_, _>| {
            thread.join().unwrap_or_else(|it| panic::resume_unwind(it))
        };
        io::Result::Ok(threads.into_iter().map(join).collect::<Vec<_>>())
    })?;
    Ok(examine(host, start, &outcomes))
}
