//! A `SharedArrayBuffer` as the memory of real threads. Only for workers: the main thread may not wait.

use desanon_threads::{Entry, Host};
use js_sys::{BigInt64Array, Int32Array, SharedArrayBuffer};
use wasm_bindgen::prelude::*;

// js-sys passes the index of `Atomics.load` as a BigInt, which throws. These pass plain 64-bit integers.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = Atomics)]
    fn load(cells: &BigInt64Array, index: u32) -> i64;
    #[wasm_bindgen(js_namespace = Atomics)]
    fn store(cells: &BigInt64Array, index: u32, word: i64);
    #[wasm_bindgen(js_namespace = Atomics)]
    fn exchange(cells: &BigInt64Array, index: u32, word: i64) -> i64;
    #[wasm_bindgen(js_namespace = Atomics, js_name = compareExchange)]
    fn compare_exchange(cells: &BigInt64Array, index: u32, expected: i64, word: i64) -> i64;
    #[wasm_bindgen(js_namespace = Atomics)]
    fn wait(cells: &Int32Array, index: u32, expected: i32, milliseconds: f64);
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
    #[wasm_bindgen(thread_local_v2, js_namespace = performance, js_name = timeOrigin)]
    static TIME_ORIGIN: f64;
}

/// Microseconds since this thread began.
pub fn microseconds() -> u64 {
    (now() * 1000.0) as u64
}

/// One worker's handle on the shared cells.
pub struct Shared {
    cells: BigInt64Array,
    /// A cell that nobody else has, so that waiting on it is only a sleep.
    private_cell: Int32Array,
    origin: u64,
    on_step: Option<fn(&Entry)>,
}

impl Shared {
    /// `on_step` hears of each step that is logged.
    pub fn new(buffer: &SharedArrayBuffer, on_step: Option<fn(&Entry)>) -> Self {
        thread_local!(static PRIVATE_CELL: Int32Array = Int32Array::new(&SharedArrayBuffer::new(4)));
        let origin = TIME_ORIGIN.with(|origin| (origin * 1000.0) as u64);
        Self {
            cells: BigInt64Array::new(buffer),
            private_cell: PRIVATE_CELL.with(Clone::clone),
            origin,
            on_step,
        }
    }
}

impl Host for Shared {
    fn load(&self, cell: usize) -> u64 {
        load(&self.cells, cell as u32) as u64
    }

    fn store(&self, cell: usize, word: u64) {
        store(&self.cells, cell as u32, word as i64);
    }

    fn swap(&self, cell: usize, word: u64) -> u64 {
        exchange(&self.cells, cell as u32, word as i64) as u64
    }

    fn compare_exchange(&self, cell: usize, expected: u64, word: u64) -> u64 {
        compare_exchange(&self.cells, cell as u32, expected as i64, word as i64) as u64
    }

    fn now(&self) -> u64 {
        self.origin + microseconds()
    }

    /// A worker has no way to yield, so 0 does nothing.
    fn sleep(&self, microseconds: u64) {
        if microseconds > 0 {
            wait(&self.private_cell, 0, 0, microseconds as f64 / 1000.0);
        }
    }

    fn logged(&self, entry: &Entry) {
        if let Some(on_step) = self.on_step {
            on_step(entry);
        }
    }
}
