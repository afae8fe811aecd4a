//! "Run on real threads": the controls, and getting the isolation that they need.

use std::cell::RefCell;
use std::rc::Rc;

use desanon_sim::Fate;
use desanon_sim::lesson::Panel;
use desanon_threads::Conditions;
use desanon_web::messages::{Examined, ids};
use js_sys::Date;
use yew::prelude::*;

use super::runs;
use crate::browser::race::{Event, Race};
use crate::browser::{js, location};
use crate::model::{Action, Page, PageProps};
use crate::widgets::{alert, button, el, link, note, number, options, select, when, words};

const MOST_RUNS: usize = 10_000;
/// The plots of a batch are redrawn no more often than this.
const REDRAW_MS: f64 = 150.0;

/// The number of runs; then jitter, write pause and timeout, in microseconds.
type Dials = [usize; 4];

#[derive(Default)]
struct State {
    race: Option<Race>,
    runs: Vec<Examined>,
    planned: usize,
    live: bool,
    error: Option<String>,
    /// Why the page is not isolated, once that has been tried.
    refusal: Option<String>,
    drawn_at: f64,
}

#[derive(Clone)]
struct Controller {
    page: Page,
    state: Rc<RefCell<State>>,
    redraw: UseForceUpdateHandle,
}

impl Controller {
    fn update(&self, change: impl FnOnce(&mut State)) {
        change(&mut self.state.borrow_mut());
        self.redraw.force_update();
    }

    fn stop(&self) {
        self.update(|state| state.race = None);
        self.page.dispatch(Action::Live(false));
    }

    /// The reload is made once at most: after it, `resumed` is set.
    fn start(&self, live: bool, dials: Dials, resumed: bool) {
        if !js::is_isolated() {
            let refused = self.clone();
            let refuse = move |cause| refused.update(|state| state.refusal = Some(cause));
            if resumed {
                return refuse("this browser does not isolate it here".to_owned());
            }
            let resume = format!("{}.{}", u8::from(live), dials.map(|dial| dial.to_string()).join("."));
            return js::isolate(&self.page.run.scenario().to_fragment(), &resume, js::listener(refuse));
        }
        let mut conditions = Conditions::default();
        (conditions.jitter, conditions.write_pause, conditions.timeout) =
            (dials[1] as u32, dials[2] as u32, dials[3] as u64);
        if live {
            (conditions.delay, conditions.jitter, conditions.laps) = (60_000, 200_000, 2);
            (conditions.write_pause, conditions.timeout) =
                (if dials[2] > 0 { 6_000_000 } else { 0 }, 300_000_000);
            self.page.dispatch(Action::Live(true));
        }
        let (planned, this) = (if live { 1 } else { dials[0] }, self.clone());
        let race = Race::start(
            &self.page.run.base,
            conditions,
            live,
            planned,
            Rc::new(move |event| this.hear(event)),
        );
        self.update(|state| *state = State { race: Some(race), planned, live, ..State::default() });
    }

    fn hear(&self, event: Event) {
        match event {
            Event::Steps(steps) => self.page.dispatch(Action::LiveSteps(steps)),
            Event::Ran(run, is_last) => {
                self.page.dispatch(Action::LiveSteps(ids(&run.schedule)));
                self.state.borrow_mut().runs.push(run);
                if is_last {
                    self.stop();
                } else if Date::now() - self.state.borrow().drawn_at > REDRAW_MS {
                    self.update(|state| state.drawn_at = Date::now());
                }
            }
            Event::Failed(message) => {
                self.state.borrow_mut().error = Some(message);
                self.stop();
            }
        }
    }
}

#[component]
pub fn ThreadsPanel(PageProps { page }: &PageProps) -> Html {
    let resume = use_memo((), |()| {
        js::take_resume().map(|it| it.split('.').filter_map(|n| n.parse().ok()).collect::<Vec<usize>>())
    });
    let resumed = resume.as_deref().and_then(|it| Some((*it.first()? == 1, Dials::try_from(&it[1..]).ok()?)));
    let dials = use_state(|| resumed.map_or([100, 0, 0, 1_000_000], |(_, dials)| dials));
    let control =
        Controller { page: page.clone(), state: use_mut_ref(State::default), redraw: use_force_update() };

    // Results belong to the settings and the wiring. Threads belong to the scenario that started them.
    let this = control.clone();
    use_effect_with((page.run.config(), page.run.base.permutations.clone()), move |_| {
        this.update(|state| *state = State::default());
    });
    let this = control.clone();
    use_effect_with(page.opened, move |_| move || this.update(|state| state.race = None));
    let this = control.clone();
    use_effect_with((page.live, page.run.fate == Fate::Stuck), move |(live, is_stuck)| {
        let was_live = this.state.borrow().live;
        match (live, is_stuck) {
            (false, _) if was_live => this.update(|state| state.race = None),
            (true, true) => this.state.borrow().race.iter().for_each(Race::halt),
            _ => {}
        }
    });
    let this = control.clone();
    use_effect_with((), move |()| {
        if let Some((live, dials)) = resumed {
            this.page.dispatch(Action::Panel(Panel::Threads));
            this.start(live, dials, true);
        }
    });

    let state = control.state.borrow();
    let is_running = state.race.is_some();
    let action = |class, label: &str, live| {
        let (this, dials, is_mine) = (control.clone(), *dials, is_running && state.live == live);
        let onclick = move |_| {
            this.stop();
            if !is_mine {
                this.start(live, dials, resumed.is_some());
            }
        };
        button(class, if is_mine { "Stop" } else { label }, Callback::from(onclick))
    };
    let turn = |dial: usize, least, most| {
        let dials = dials.clone();
        Callback::from(move |value: String| {
            let mut new = *dials;
            new[dial] = value.parse().unwrap_or(new[dial]).clamp(least, most);
            dials.set(new);
        })
    };
    let pick = |label, dial: usize, pairs| {
        select(label, &options(pairs), &dials[dial].to_string(), is_running, turn(dial, 0, usize::MAX))
    };
    el(
        "div",
        "stack",
        [
            when(state.runs.is_empty(), || {
                note(
                    "A web worker for each process runs the same code on one SharedArrayBuffer. Nothing schedules them but your computer.",
                )
            }),
            el(
                "div",
                "row",
                [
                    action("primary", "Run on real threads", true),
                    words("span", "note", "slowed, and live in the picture"),
                ],
            ),
            state.refusal.as_deref().map(|cause| refusal(page, cause)).unwrap_or_default(),
            state.error.as_deref().map(alert).unwrap_or_default(),
            el(
                "div",
                "dials",
                [
                    number("number", "Runs", dials[0], (1, MOST_RUNS), None, turn(0, 1, MOST_RUNS)),
                    pick(
                        "Give up after",
                        3,
                        &[("250000", "¼ s"), ("1000000", "1 s"), ("5000000", "5 s"), ("30000000", "30 s")],
                    ),
                    pick("Jitter", 1, &[("0", "none"), ("200", "to 0.2 ms"), ("2000", "to 2 ms")]),
                    pick(
                        "Pause before a write",
                        2,
                        &[("0", "never"), ("5000", "to 5 ms"), ("20000", "to 20 ms")],
                    ),
                ],
            ),
            el("div", "row", [action("", "Race at full speed", false)]),
            runs::view(page, &state.runs, is_running.then_some(state.planned)),
        ],
    )
}

fn refusal(page: &Page, cause: &str) -> Html {
    let text = format!(
        "Real threads need an isolated page, and this one is not: {cause}. Nothing is simulated in their place."
    );
    let address = format!("{}?open=threads#{}", location::site_address(), page.run.scenario().to_fragment());
    el("div", "stack", [alert(&text), el("p", "", [link("Open in a new tab", address)])])
}
