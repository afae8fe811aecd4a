//! Runs on real threads: a worker for each process, reused from run to run.
//!
//! The page only starts a run and collects it. In between it never touches a register, and never waits.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use desanon_core::Id;
use desanon_model::{Batch, Live, RaceOrder, RaceResult, Same};
use desanon_sim::Scenario;
use desanon_threads::{Entry, STOP_CELL, cells_for, merge};
use desanon_web::messages::{Reply, Request};
use js_sys::{Date, SharedArrayBuffer};
use serde_bytes::ByteBuf;
use yew::prelude::*;

use super::js;
use super::random::fresh_seed;
use super::worker::Worker;

/// The results of a batch are passed on no more often than this.
const REPORT_MS: f64 = 150.0;

pub struct RaceRequest {
    /// Its settings and its wiring count.
    pub scenario: Same<Scenario>,
    pub order: RaceOrder,
}

/// What has come of a request.
#[derive(Clone)]
pub struct RaceReport {
    pub batch: Same<Batch>,
    pub is_over: bool,
    pub error: Option<String>,
}

/// Runs `request` for as long as it `is_wanted`. A live run goes to `on_live`, and is halted once it `is_stuck`.
#[hook]
pub fn use_race(
    request: Option<Same<RaceRequest>>,
    is_wanted: bool,
    is_stuck: bool,
    on_live: &Callback<Live>,
) -> Option<RaceReport> {
    let latest = use_state(|| None::<(Same<RaceRequest>, RaceReport)>);
    let report =
        latest.as_ref().filter(|(on, _)| Some(on) == request.as_ref()).map(|(_, report)| report.clone());
    let running = request.filter(|_| is_wanted && !report.as_ref().is_some_and(|report| report.is_over));
    let race = use_mut_ref(|| None::<Race>);
    let (slot, latest, on_live) = (race.clone(), latest.setter(), on_live.clone());
    use_effect_with(running, move |running| {
        if let Some(request) = running {
            let asked = request.clone();
            let on_report = Callback::from(move |report| latest.set(Some((asked.clone(), report))));
            slot.replace(Some(Race::start(request, on_live, on_report)));
        }
        move || slot.take().into_iter().for_each(Race::end)
    });
    use_effect_with(is_stuck, move |is_stuck| {
        race.borrow().iter().filter(|_| *is_stuck).for_each(Race::halt)
    });
    report
}

/// Dropping it ends every worker.
struct Race {
    state: Rc<RefCell<State>>,
    on_report: Callback<RaceReport>,
}

struct State {
    link: String,
    order: RaceOrder,
    memory: SharedArrayBuffer,
    workers: Vec<Worker>,
    /// Of a live run, for each process.
    logs: Vec<Vec<Entry>>,
    /// Of the present run, for each process that has ended.
    outcomes: Vec<Option<ByteBuf>>,
    batch: Batch,
    error: Option<String>,
    reported_at: f64,
}

/// What a reply has brought for the page.
#[derive(Default)]
struct News {
    live_steps: Option<Vec<Id>>,
    report: Option<RaceReport>,
}

impl Race {
    fn start(request: &RaceRequest, on_live: Callback<Live>, on_report: Callback<RaceReport>) -> Self {
        let RaceRequest { scenario, order } = request;
        let (n, is_live) = (scenario.config.n(), order.is_live);
        let on_news = Callback::from({
            let on_report = on_report.clone();
            move |News { live_steps, report }| {
                let has_ended = is_live && report.as_ref().is_some_and(|report| report.is_over);
                live_steps.into_iter().for_each(|steps| on_live.emit(Live::Steps(steps)));
                report.into_iter().for_each(|report| on_report.emit(report));
                if has_ended {
                    on_live.emit(Live::Stop);
                }
            }
        });
        let state = Rc::new_cyclic(|state: &Weak<RefCell<State>>| {
            let spawn = |process| {
                let state = state.clone();
                let hear = move |reply| state.upgrade().map(|state| state.borrow_mut().hear(process, reply));
                Worker::spawn(on_news.reform(move |reply| hear(reply).unwrap_or_default()))
            };
            RefCell::new(State {
                link: scenario.with_steps(Vec::new(), Vec::new()).to_fragment(),
                order: *order,
                memory: SharedArrayBuffer::new(8 * cells_for(&scenario.start_any()) as u32),
                workers: (0..n).map(spawn).collect(),
                logs: vec![Vec::new(); n],
                outcomes: vec![None; n],
                batch: Batch::default(),
                error: None,
                reported_at: 0.0,
            })
        });
        state.borrow().start_run();
        Self { state, on_report }
    }

    /// Asks the threads to end this run, so that it can be examined.
    fn halt(&self) {
        js::raise(&self.state.borrow().memory, STOP_CELL);
    }

    /// Reports the runs that are complete, and gives up the rest.
    fn end(self) {
        let report = self.state.borrow_mut().report(true);
        self.on_report.emit(report);
    }
}

impl State {
    fn start_run(&self) {
        js::wipe(&self.memory);
        let (mut conditions, is_live) = (self.order.conditions(), self.order.is_live);
        conditions.seed = fresh_seed();
        for (process, worker) in self.workers.iter().enumerate() {
            worker.send(
                &Request::Race { link: self.link.clone(), process, conditions, is_live },
                Some(&self.memory),
            );
        }
    }

    fn hear(&mut self, process: usize, reply: Reply) -> News {
        match reply {
            Reply::Stepped(entry) => {
                self.logs[process].push(entry);
                let logs: Vec<&[Entry]> = self.logs.iter().map(Vec::as_slice).collect();
                News { live_steps: Some(merge(&logs)), report: None }
            }
            Reply::Raced(outcome) => {
                self.collect(process, outcome);
                News::default()
            }
            Reply::Examined(result) => self.finish_run(result),
            Reply::Failed(message) => {
                self.error = Some(message);
                News { live_steps: None, report: Some(self.report(true)) }
            }
            _ => News::default(),
        }
    }

    /// Once all have ended, one of the workers examines the run.
    fn collect(&mut self, process: usize, outcome: ByteBuf) {
        self.outcomes[process] = Some(outcome);
        if self.outcomes.iter().all(Option::is_some) {
            let outcomes = self.outcomes.iter_mut().filter_map(Option::take).collect();
            self.workers[0].send(&Request::Examine { link: self.link.clone(), outcomes }, Some(&self.memory));
        }
    }

    fn finish_run(&mut self, result: RaceResult) -> News {
        let live_steps = self.order.is_live.then(|| result.schedule()).flatten();
        self.batch.add(result);
        let is_over = self.batch.results().len() == self.order.runs();
        if !is_over {
            self.start_run();
        }
        let is_due = is_over || Date::now() - self.reported_at > REPORT_MS;
        News { live_steps, report: is_due.then(|| self.report(is_over)) }
    }

    fn report(&mut self, is_over: bool) -> RaceReport {
        self.reported_at = Date::now();
        RaceReport { batch: Same::new(self.batch.clone()), is_over, error: self.error.clone() }
    }
}
