//! Real threads on real atomics, made to follow a schedule, so that a test of a race needs no luck.

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::{Barrier, Condvar, Mutex};

use desanon_core::{Id, Machine};
use desanon_sim::System;
use desanon_threads::{Conditions, Entry, Host, Run, STOP_CELL, cells, cells_for, drive, examine};

/// A thread sleeps for this long before each step, and at no other time. That is where it waits for its turn.
const BEFORE_A_STEP: u32 = 7_777;

struct Turn {
    processes: Vec<Id>,
    /// Those of one turn all load the plain counter before any of them stores it.
    before_storing: Barrier,
}

struct Shared {
    cells: Vec<AtomicU64>,
    turns: Vec<Turn>,
    /// The present turn, and who has had it.
    progress: Mutex<(usize, Vec<Id>)>,
    moved_on: Condvar,
}

struct Thread<'a> {
    id: Id,
    shared: &'a Shared,
}

/// Each turn is a step by each of its processes, all at once. After the last turn, the run is stopped.
pub fn forced_race<M: Machine + Sync>(start: &System<M>, turns: impl IntoIterator<Item = Vec<Id>>) -> Run {
    let turn = |processes: Vec<Id>| Turn { before_storing: Barrier::new(processes.len()), processes };
    let shared = &Shared {
        cells: (0..cells_for(start)).map(|_| AtomicU64::new(0)).collect(),
        turns: turns.into_iter().map(turn).collect(),
        progress: Mutex::default(),
        moved_on: Condvar::new(),
    };
    let mut conditions = Conditions::default();
    conditions.delay = BEFORE_A_STEP;
    let outcomes: Vec<_> = std::thread::scope(|scope| {
        let run = |id| {
            drive(
                &Thread { id, shared },
                start.permutations(),
                id,
                &mut start.process(id).with_own_table(),
                conditions,
            )
        };
        let threads: Vec<_> = start.running().map(|id| scope.spawn(move || run(id))).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    });
    examine(&Thread { id: Id::from_index(0), shared }, start, &outcomes)
}

impl Host for Thread<'_> {
    fn load(&self, cell: usize) -> u64 {
        self.shared.cells[cell].load(SeqCst)
    }

    /// With a log, the registers are written by `swap`. So this is a plain counter, or else the arena.
    fn store(&self, cell: usize, word: u64) {
        let turn = self.shared.progress.lock().unwrap().0;
        if cell < cells(0) {
            self.shared.turns[turn].before_storing.wait();
        }
        self.shared.cells[cell].store(word, SeqCst);
    }

    fn swap(&self, cell: usize, word: u64) -> u64 {
        self.shared.cells[cell].swap(word, SeqCst)
    }

    fn compare_exchange(&self, cell: usize, expected: u64, word: u64) -> u64 {
        self.shared.cells[cell].compare_exchange(expected, word, SeqCst, SeqCst).unwrap_or_else(|found| found)
    }

    fn now(&self) -> u64 {
        self.shared.progress.lock().unwrap().0 as u64
    }

    fn sleep(&self, microseconds: u64) {
        let Shared { turns, progress, moved_on, .. } = self.shared;
        let has_to_wait = |(turn, stepped): &mut (usize, Vec<Id>)| {
            turns
                .get(*turn)
                .is_some_and(|turn| !turn.processes.contains(&self.id) || stepped.contains(&self.id))
        };
        if microseconds == u64::from(BEFORE_A_STEP) {
            drop(moved_on.wait_while(progress.lock().unwrap(), has_to_wait));
        }
    }

    fn logged(&self, _: &Entry) {
        let (turn, stepped) = &mut *self.shared.progress.lock().unwrap();
        stepped.push(self.id);
        if stepped.len() == self.shared.turns[*turn].processes.len() {
            (*turn, *stepped) = (*turn + 1, Vec::new());
            self.shared.cells[STOP_CELL].store((*turn == self.shared.turns.len()).into(), SeqCst);
            self.shared.moved_on.notify_all();
        }
    }
}
