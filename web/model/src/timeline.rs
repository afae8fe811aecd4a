//! The run on show: its steps, where the cursor is, and what is known of its future.

use std::rc::Rc;

use desanon_core::{Config, Id};
use desanon_lang::with_allowance;
use desanon_sim::description::{Described, Overview};
use desanon_sim::{
    AnyProcess, Caption, Execution, Fate, Frame, InputError, Lap, MAX_STEPS, Mark, Policy, Scenario,
    Scheduler, System, Target, narration,
};

use crate::patience;
use crate::title;
use crate::wrong_text::WrongText;

/// What [`Fate::of`] may spend within a frame. A step costs more in a larger system, so this is divided by n and m.
const FATE_EFFORT: usize = 90_000;
const MAX_FATE_EFFORT: usize = 6_000;
/// What may be spent, for each process and frame, on telling whether it waits.
const WAIT_EFFORT: usize = 10_000;

#[derive(Clone)]
pub struct Timeline<M = AnyProcess> {
    /// All but the steps and the cursor.
    pub setup: Rc<Scenario>,
    /// The schedule, and then one lap of the cycle.
    pub execution: Execution<M>,
    pub cycle_start: Option<usize>,
    pub lap: Option<Lap>,
    /// How often the cursor has gone round the cycle.
    pub laps_done: usize,
    /// The moment at the cursor.
    pub frame: Frame<M>,
    /// As seen from the cursor.
    pub fate: Fate,
    /// The step that is proved to have doomed the run.
    pub dooming_step: Option<usize>,
    /// The latest step at which the run is proved not to have hung.
    open_until: Option<usize>,
    /// The dooming step has been looked for.
    has_sought_dooming_step: bool,
    /// These are the steps of the lesson's solution, not the student's.
    pub is_solution: bool,
    /// What stands in the editor, while that is not the run's program.
    pub wrong_text: Option<Rc<WrongText>>,
    scheduler: Scheduler,
}

impl Timeline {
    pub fn new(scenario: &Scenario) -> Result<Self, InputError> {
        Ok(Self::of(scenario, Execution::replay_any_with_lap(scenario)?))
    }

    /// What a visitor first sees: Algorithm 1, with a short contest for the mutex.
    pub(crate) fn opening_example() -> Scenario {
        let mut scenario = Scenario::parse("algorithm=basic&n=3&m=5&scheduler=bursts&seed=27")
            .expect("the example is a scenario");
        let mut execution = Execution::new(scenario.start_any());
        Scheduler::new(scenario.scheduler, scenario.seed).run(&mut execution, 1000);
        (scenario.schedule, scenario.cursor) = (execution.schedule(), Some(0));
        scenario
    }

    pub fn config(&self) -> Config {
        self.setup.config
    }
}

impl<M: Described> Timeline<M> {
    /// `execution` has taken the scenario's schedule, and one lap of its cycle.
    pub fn of(scenario: &Scenario, execution: Execution<M>) -> Self {
        let start = scenario.schedule.len();
        let mut setup = scenario.clone();
        (setup.schedule, setup.cycle, setup.cursor) = (Vec::new(), Vec::new(), None);
        let mut timeline = Self {
            setup: Rc::new(setup),
            cycle_start: (!scenario.cycle.is_empty()).then_some(start),
            lap: Lap::of(execution.frame(start).system(), &scenario.cycle),
            laps_done: 0,
            frame: execution.end().clone(),
            fate: Fate::Unknown,
            dooming_step: None,
            open_until: None,
            has_sought_dooming_step: false,
            is_solution: false,
            wrong_text: None,
            scheduler: Scheduler::new(scenario.scheduler, scenario.seed),
            execution,
        };
        timeline.assess_fate();
        timeline.seek(scenario.cursor.unwrap_or(start));
        timeline
    }

    /// The whole run, as a scenario that replays.
    pub fn to_scenario(&self) -> Scenario {
        let mut scenario = Scenario::clone(&self.setup);
        scenario.schedule = self.execution.schedule();
        scenario.cycle = scenario.schedule.split_off(self.cycle_start.unwrap_or(self.execution.len()));
        scenario.cursor = Some(self.cursor()).filter(|cursor| *cursor != scenario.schedule.len());
        scenario
    }

    /// Everything, for a link or a file. Its program is the user's latest text, even if that is wrong.
    pub fn to_saved(&self) -> Scenario {
        let mut scenario = self.to_scenario();
        if let Some((setup, wrong)) = scenario.program.as_mut().zip(self.wrong_text.as_ref()) {
            setup.source.clone_from(&wrong.source);
        }
        scenario
    }

    /// `site` is the page's address, without options or scenario.
    pub fn link(&self, site: &str) -> String {
        format!("{site}#{}", self.to_saved().to_fragment())
    }

    /// The latest text of its program, if it has one.
    pub fn text(&self) -> Option<&str> {
        self.wrong_text.as_ref().map(|wrong| &*wrong.source).or(self
            .setup
            .program
            .as_ref()
            .map(|it| &*it.source))
    }

    /// There is none of a program that has been wrong since it was opened.
    pub fn has_picture(&self) -> bool {
        self.wrong_text.as_ref().is_none_or(|wrong| wrong.has_picture)
    }

    /// Its settings, wiring and steps, without anything that was said about them.
    pub fn bare_run(&self) -> Scenario {
        self.setup.with_steps(self.execution.schedule(), Vec::new())
    }

    /// Whether the viewer can see into this process.
    pub fn shows(&self, id: Id) -> bool {
        self.setup.view.is_none_or(|viewer| viewer == id)
    }

    /// As far as the viewer knows. It is empty if the algorithm has none.
    pub fn overview(&self) -> Overview {
        self.frame.overview(self.setup.view).unwrap_or_default()
    }

    pub fn n(&self) -> usize {
        self.system().processes().len()
    }

    pub fn m(&self) -> usize {
        self.system().memory().len()
    }

    pub fn system(&self) -> &System<M> {
        self.frame.system()
    }

    pub fn cursor(&self) -> usize {
        self.frame.steps()
    }

    pub fn given(&self) -> usize {
        self.setup.lesson.as_ref().map_or(0, |lesson| lesson.given)
    }

    /// Who takes the step after the cursor, if that is already settled.
    pub fn upcoming(&self) -> Option<Id> {
        self.execution.marks(self.cursor()).next().map(|mark| mark.process)
    }

    /// The next step would be a new one.
    pub fn is_at_open_end(&self) -> bool {
        self.cursor() == self.execution.len() && self.cycle_start.is_none()
    }

    /// There is nothing more to see.
    pub fn is_over(&self) -> bool {
        let is_played_out = self.is_solution || self.fate == Fate::Stuck;
        self.is_at_open_end() && (self.system().is_finished() || is_played_out)
    }

    pub(crate) fn is_stuck(&self) -> bool {
        self.fate_within(0) == Fate::Stuck
    }

    fn fate_within(&self, effort: usize) -> Fate {
        with_allowance(patience::FATE, || Fate::of(self.system(), Target::End, effort))
            .unwrap_or(Fate::Unknown)
    }

    /// What `id` waits for, if it does.
    pub(crate) fn waiting(&self, id: Id) -> Option<String> {
        with_allowance(patience::WAITING, || narration::waiting_within(self.system(), id, WAIT_EFFORT))?
    }

    /// The remark on the step at the cursor.
    pub fn caption(&self) -> Option<&str> {
        self.captions().find(|caption| caption.step == self.cursor()).map(|caption| caption.text.as_str())
    }

    /// The scenario's captions, and the lesson's if the run has followed its solution up to the cursor.
    pub(crate) fn captions(&self) -> impl Iterator<Item = &Caption> {
        let cursor = self.cursor();
        let taken = || self.execution.marks(0).take(cursor).map(|mark| mark.process);
        let lesson = self
            .setup
            .lesson
            .as_ref()
            .filter(|it| cursor <= it.given || taken().eq(it.solution.iter().copied().take(cursor)));
        self.setup.captions.iter().chain(lesson.into_iter().flat_map(|lesson| &lesson.captions))
    }

    pub(crate) fn seek(&mut self, step: usize) {
        (self.frame, self.laps_done) = (self.execution.frame(step), 0);
        self.assess_fate();
    }

    /// Looks into the future from the cursor, as far as fits in a frame.
    pub(crate) fn assess_fate(&mut self) {
        if self.open_until >= Some(self.cursor()) {
            self.fate = Fate::Open;
            return;
        }
        let effort = (FATE_EFFORT / (self.n() * self.m())).min(MAX_FATE_EFFORT);
        let is_known = self.dooming_step.is_some_and(|step| step <= self.cursor());
        self.fate = match self.fate_within(if is_known { 0 } else { effort }) {
            Fate::Unknown if is_known => Fate::Doomed,
            fate => fate,
        };
        if self.fate == Fate::Open {
            self.open_until = Some(self.cursor());
        } else if self.fate.is_hung() && !self.has_sought_dooming_step {
            let search = || Fate::dooming_step(&self.execution, self.cursor(), Target::End, 4 * effort);
            self.dooming_step = with_allowance(patience::DOOMING_STEP, search).flatten();
            self.has_sought_dooming_step = true;
        }
    }

    /// Forgets all but the first `steps`, and whatever was said or proved about the rest.
    fn forget_after(&mut self, steps: usize) {
        self.execution.truncate(steps);
        (self.cycle_start, self.lap, self.laps_done, self.is_solution) = (None, None, 0, false);
        self.dooming_step = self.dooming_step.filter(|step| *step <= steps);
        self.has_sought_dooming_step = self.dooming_step.is_some();
        self.open_until = self.open_until.min(Some(steps));
        if title::is_a_claim(&self.setup.title) {
            self.setup_mut().title.clear();
        }
        if self.setup.captions.iter().any(|caption| caption.step > steps) {
            self.setup_mut().captions.retain(|caption| caption.step <= steps);
        }
        self.scheduler = Scheduler::new(self.setup.scheduler, self.setup.seed.wrapping_add(steps as u64));
    }

    /// The same, with the cursor moved there.
    pub(crate) fn cut_at(&mut self, steps: usize) {
        self.forget_after(steps);
        self.seek(steps);
    }

    /// Makes way for the steps of real threads, which take no notice of a lesson's given ones.
    pub(crate) fn clear_for_threads(&mut self) {
        if self.given() > 0 {
            self.setup_mut().lesson = None;
        }
        self.cut_at(0);
    }

    pub(crate) fn reschedule(&mut self, policy: Policy, seed: u64) {
        let setup = self.setup_mut();
        (setup.scheduler, setup.seed) = (policy, seed);
        self.scheduler = Scheduler::new(policy, seed);
    }

    pub(crate) fn setup_mut(&mut self) -> &mut Scenario {
        Rc::make_mut(&mut self.setup)
    }

    /// Takes over what Undo should leave alone: the title, the view and the scheduler.
    pub(crate) fn take_choices_from(&mut self, other: &Self) {
        let (own, other) = (&self.setup, &other.setup);
        if (own.scheduler, own.seed) != (other.scheduler, other.seed) {
            self.reschedule(other.scheduler, other.seed);
        }
        let goes_with_its_run =
            title::is_a_claim(&other.title) || other.title.is_empty() && title::is_a_claim(&self.setup.title);
        let title = if goes_with_its_run { self.setup.title.clone() } else { other.title.clone() };
        if (&self.setup.title, self.setup.view) != (&title, other.view) {
            let setup = self.setup_mut();
            (setup.title, setup.view) = (title, other.view);
        }
    }

    /// A step by `id`. Unless that is what comes next anyway, it replaces the future.
    pub(crate) fn step(&mut self, id: Id) -> Option<Mark> {
        if self.upcoming() != Some(id) {
            if !self.is_at_open_end() {
                self.forget_after(self.cursor());
            }
            self.execution.push(id)?;
        }
        self.frame.step(id)
    }

    /// The next step: of the run, of the cycle's next lap, or of the scheduler.
    pub(crate) fn forward(&mut self) -> Option<Mark> {
        if let Some(start) = self.cycle_start.filter(|_| self.upcoming().is_none()) {
            self.next_lap(start);
        }
        let id = self.upcoming().or_else(|| self.scheduler.choose(self.frame.system()))?;
        self.step(id)
    }

    /// A step by any process, whatever the scenario's scheduler is.
    pub(crate) fn forward_by_chance(&mut self) -> Option<Mark> {
        let seed = self.setup.seed.wrapping_add(self.cursor() as u64);
        self.step(Scheduler::new(Policy::Random, seed).choose(self.system())?)
    }

    /// A cycle that has not closed yet is laid down once more, if its steps can still be taken.
    fn next_lap(&mut self, start: usize) {
        if self.lap.as_ref().is_some_and(|lap| lap.closes) {
            (self.frame, self.laps_done) = (self.execution.frame(start), self.laps_done + 1);
            return;
        }
        let cycle: Vec<Id> = self.execution.marks(start).map(|mark| mark.process).collect();
        self.lap = Lap::of(self.system(), &cycle).filter(|_| self.cursor() + cycle.len() <= MAX_STEPS);
        self.cycle_start = self.lap.is_some().then_some(self.cursor());
        cycle.into_iter().filter(|_| self.lap.is_some()).for_each(|id| _ = self.execution.push(id));
    }

    /// Makes `steps` the whole run, and shows its end.
    pub(crate) fn follow(&mut self, steps: &[Id]) {
        let shared = self.execution.marks(0).zip(steps).take_while(|(mark, id)| mark.process == **id).count();
        if shared < self.execution.len() {
            self.forget_after(shared);
        }
        steps[shared..].iter().for_each(|id| _ = self.execution.push(*id));
        self.seek(steps.len());
    }
}
