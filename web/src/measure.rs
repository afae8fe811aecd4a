//! The cost of a worker's access, against a bare loop over the same `Atomics` calls. `bench/access.mjs` runs it.

use std::cell::RefCell;
use std::hint::black_box;

use desanon_core::Id;
use desanon_sim::Scenario;
use desanon_threads::{Conditions, Host, cells, drive};
use desanon_web::atomics::{Shared, microseconds};
use js_sys::SharedArrayBuffer;
use wasm_bindgen::prelude::*;

fn main() {}

#[derive(Clone, Copy)]
enum Call {
    Load(usize),
    Store(usize, u64),
    Swap(usize, u64),
    CompareExchange(usize, u64, u64),
}

/// Lets one process run alone: it has nobody to wait for, and it is stopped by the count of its calls.
struct Alone<'a> {
    shared: Shared,
    calls: Option<&'a RefCell<Vec<Call>>>,
    looks_left: std::cell::Cell<u32>,
}

impl Alone<'_> {
    fn note(&self, call: Call) {
        self.calls.iter().for_each(|calls| calls.borrow_mut().push(call));
    }
}

impl Host for Alone<'_> {
    fn load(&self, cell: usize) -> u64 {
        self.note(Call::Load(cell));
        self.shared.load(cell)
    }

    fn store(&self, cell: usize, word: u64) {
        self.note(Call::Store(cell, word));
        self.shared.store(cell, word);
    }

    fn swap(&self, cell: usize, word: u64) -> u64 {
        self.note(Call::Swap(cell, word));
        self.shared.swap(cell, word)
    }

    fn compare_exchange(&self, cell: usize, expected: u64, word: u64) -> u64 {
        self.note(Call::CompareExchange(cell, expected, word));
        self.shared.compare_exchange(cell, expected, word)
    }

    /// Reads the real clock, for its cost, but times out after a fixed number of looks.
    fn now(&self) -> u64 {
        black_box(self.shared.now());
        self.looks_left.set(self.looks_left.get().saturating_sub(1));
        if self.looks_left.get() == 0 { u64::MAX } else { 0 }
    }

    fn sleep(&self, microseconds: u64) {
        self.shared.sleep(microseconds);
    }
}

/// For the repeating scenario in `link`: the number of calls, and the microseconds of the worker and of the loop.
#[wasm_bindgen]
pub fn measure(link: &str, looks: u32) -> Result<Vec<f64>, String> {
    let scenario = Scenario::parse(link).map_err(|error| error.to_string())?;
    let fresh = || Shared::new(&SharedArrayBuffer::new(8 * cells(scenario.config.m()) as u32), None);
    let mut conditions = Conditions::default();
    conditions.log_limit = 0;
    let run = |calls| {
        let (host, id) = (Alone { shared: fresh(), calls, looks_left: looks.into() }, Id::from_index(0));
        let mut process = scenario.start().process(id).clone();
        let alone = desanon_sim::Permutations::identity(1, scenario.config.m());
        // With no laps to count, only the clock ends the run.
        let mut endless = conditions;
        endless.laps = u64::MAX;
        let start = microseconds();
        drive(&host, &alone, id, &mut process, endless);
        microseconds() - start
    };
    let calls = RefCell::new(Vec::new());
    run(Some(&calls));
    let worker = run(None);
    let (calls, bare, start) = (calls.take(), fresh(), microseconds());
    for call in &calls {
        match *call {
            Call::Load(cell) => _ = black_box(bare.load(cell)),
            Call::Store(cell, word) => bare.store(cell, word),
            Call::Swap(cell, word) => _ = black_box(bare.swap(cell, word)),
            Call::CompareExchange(cell, expected, word) => {
                _ = black_box(bare.compare_exchange(cell, expected, word))
            }
        }
    }
    Ok(vec![calls.len() as f64, worker as f64, (microseconds() - start) as f64])
}
