//! What a platform must provide, and which cell is for what.

use desanon_core::Machine;
use desanon_sim::{Physical, System};

use crate::log::Entry;

/// A shared array of sequentially consistent 64-bit cells, at first all 0, and a thread's means to wait.
pub trait Host {
    /// Reads a cell.
    fn load(&self, cell: usize) -> u64;
    /// Writes a cell.
    fn store(&self, cell: usize, word: u64);
    /// Writes a cell, and gives what it held.
    fn swap(&self, cell: usize, word: u64) -> u64;
    /// Writes a cell if it holds `expected`, and gives what it held.
    fn compare_exchange(&self, cell: usize, expected: u64, word: u64) -> u64;
    /// Microseconds on a clock that all threads share.
    fn now(&self) -> u64;
    /// Sleeps. For 0 microseconds, it only offers the core to another thread.
    fn sleep(&self, microseconds: u64);
    /// Is told of each step as it is logged.
    fn logged(&self, _entry: &Entry) {}
}

/// Anybody may store 1 here, to make every thread stop before one of its next steps.
pub const STOP_CELL: usize = 0;
/// How many threads have reached the common start.
pub(crate) const ARRIVED_CELL: usize = 1;
/// How many threads of a repeating run have done their laps.
pub(crate) const LAPS_DONE_CELL: usize = 2;
/// The plain counters that the mutex's critical section and the application's guard, in that order.
pub(crate) const COUNTER_CELLS: [usize; 2] = [3, 4];
/// The registers start on a cache line of their own.
const FIRST_REGISTER: usize = 8;

/// Machines that have a [table](Machine::table) need this many more cells, for their values.
pub(crate) const ARENA_CELLS: usize = 1 << 18;

/// The number of cells for `m` registers.
pub fn cells(m: usize) -> usize {
    FIRST_REGISTER + 2 * m
}

/// The number of cells for a run from `start`: those of its registers, and room for any values of its own.
pub fn cells_for<M: Machine>(start: &System<M>) -> usize {
    cells(start.memory().len()) + start.processes()[0].table().map_or(0, |_| ARENA_CELLS)
}

pub(crate) fn value_cell(register: Physical) -> usize {
    FIRST_REGISTER + 2 * register.index()
}

/// Algorithm 3 writes a value and a bit apart from each other. In one word, each of those writes would have to
/// read the other half, so its bit has a word of its own.
pub(crate) fn bit_cell(register: Physical) -> usize {
    value_cell(register) + 1
}
