//! Runs on real threads: a worker for each process, reused from run to run.
//!
//! The page only starts a run and collects it. In between it never touches a register, and never waits.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use desanon_core::Id;
use desanon_sim::Scenario;
use desanon_threads::{Conditions, Entry, STOP_CELL, cells, merge};
use desanon_web::messages::{Examined, Reply, Request};
use js_sys::SharedArrayBuffer;

use super::js;
use super::worker::Worker;

pub enum Event {
    /// The steps of a live run so far.
    Steps(Vec<Id>),
    /// A run is over, and whether it was the last.
    Ran(Examined, bool),
    Failed(String),
}

/// Dropping it ends every worker.
pub struct Race(Rc<RefCell<State>>);

struct State {
    link: String,
    conditions: Conditions,
    live: bool,
    runs_left: usize,
    memory: SharedArrayBuffer,
    workers: Vec<Worker>,
    logs: Vec<Vec<Entry>>,
    outcomes: Vec<Option<Vec<u8>>>,
}

impl Race {
    pub fn start(
        scenario: &Scenario,
        conditions: Conditions,
        live: bool,
        runs: usize,
        listen: Rc<dyn Fn(Event)>,
    ) -> Self {
        let n = scenario.config.n();
        let state = Rc::new_cyclic(|weak: &Weak<RefCell<State>>| {
            let spawn = |process| {
                let (weak, listen) = (weak.clone(), listen.clone());
                Worker::spawn(Rc::new(move |reply| {
                    let event = weak.upgrade().and_then(|state| state.borrow_mut().hear(process, reply));
                    event.into_iter().for_each(&*listen);
                }))
            };
            RefCell::new(State {
                link: scenario.with_steps(Vec::new(), Vec::new()).to_fragment(),
                memory: SharedArrayBuffer::new(8 * cells(scenario.config.m()) as u32),
                workers: (0..n).map(spawn).collect(),
                logs: vec![Vec::new(); n],
                outcomes: vec![None; n],
                runs_left: runs,
                conditions,
                live,
            })
        });
        state.borrow_mut().next_run();
        Self(state)
    }

    /// Asks the threads to end this run, so that it can be examined.
    pub fn halt(&self) {
        js::raise(&self.0.borrow().memory, STOP_CELL);
    }
}

impl State {
    fn next_run(&mut self) {
        js::wipe(&self.memory);
        self.conditions.seed = js::fresh_seed().into();
        self.runs_left = self.runs_left.saturating_sub(1);
        for (process, worker) in self.workers.iter().enumerate() {
            let request = Request::Race {
                link: self.link.clone(),
                process,
                conditions: self.conditions,
                live: self.live,
            };
            worker.send(&request, Some(&self.memory));
        }
    }

    fn hear(&mut self, process: usize, reply: Reply) -> Option<Event> {
        match reply {
            Reply::Stepped(entry) => {
                self.logs[process].push(entry);
                Some(Event::Steps(merge(&self.logs.iter().map(Vec::as_slice).collect::<Vec<_>>())))
            }
            Reply::Raced(outcome) => {
                self.outcomes[process] = Some(outcome);
                if self.outcomes.iter().all(Option::is_some) {
                    let outcomes = self.outcomes.iter_mut().filter_map(Option::take).collect();
                    self.workers[0]
                        .send(&Request::Examine { link: self.link.clone(), outcomes }, Some(&self.memory));
                }
                None
            }
            Reply::Examined(run) => {
                let is_last = self.runs_left == 0;
                if !is_last {
                    self.next_run();
                }
                Some(Event::Ran(run, is_last))
            }
            Reply::Failed(message) => Some(Event::Failed(message)),
            _ => None,
        }
    }
}
