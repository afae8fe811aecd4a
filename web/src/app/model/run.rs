//! The run on show: its steps, where the cursor is, and what is known of its future.

use std::rc::Rc;

use desanon_core::{Config, Id};
use desanon_sim::{
    Caption, Execution, Fate, Frame, InputError, Lap, MAX_STEPS, Mark, Policy, Scenario, Scheduler, System,
    Target,
};

use crate::browser::location;

/// What a visitor first sees: Algorithm 1, with a short contest for the mutex.
const OPENING: &str = "algorithm=basic&n=3&m=5&scheduler=bursts&seed=27";

#[derive(Clone)]
pub struct Run {
    /// All but the steps and the cursor.
    pub base: Rc<Scenario>,
    /// The schedule, and then one lap of the cycle.
    pub execution: Execution,
    pub cycle_start: Option<usize>,
    pub lap: Option<Lap>,
    /// How often the cursor has gone round the cycle.
    pub laps: usize,
    /// The moment at the cursor.
    pub frame: Frame,
    /// As seen from the cursor.
    pub fate: Fate,
    /// The step that is proved to have doomed the run.
    pub doom: Option<usize>,
    /// The latest step at which the run is proved to have a way on. So it has at all earlier ones.
    open_until: Option<usize>,
    /// The dooming step has been looked for.
    sought_doom: bool,
    /// These are the steps of the lesson's solution, not the student's.
    pub is_solution: bool,
    scheduler: Scheduler,
}

impl Run {
    pub fn new(scenario: &Scenario) -> Result<Self, InputError> {
        let execution = Execution::replay_with_lap(scenario)?;
        let start = scenario.schedule.len();
        let mut base = scenario.clone();
        (base.schedule, base.cycle, base.cursor) = (Vec::new(), Vec::new(), None);
        let mut run = Self {
            base: Rc::new(base),
            cycle_start: (!scenario.cycle.is_empty()).then_some(start),
            lap: Lap::of(execution.frame(start).system(), &scenario.cycle),
            laps: 0,
            frame: execution.end().clone(),
            fate: Fate::Unknown,
            doom: None,
            open_until: None,
            sought_doom: false,
            is_solution: false,
            scheduler: Scheduler::new(scenario.scheduler, scenario.seed),
            execution,
        };
        run.assess();
        run.seek(scenario.cursor.unwrap_or(start));
        Ok(run)
    }

    pub fn opening() -> Self {
        let mut scenario = Scenario::parse(OPENING).expect("the opening is a scenario");
        let mut execution = Execution::new(scenario.start());
        Scheduler::new(scenario.scheduler, scenario.seed).run(&mut execution, 1000);
        (scenario.schedule, scenario.cursor) = (execution.schedule(), Some(0));
        Self::new(&scenario).expect("a recorded run replays")
    }

    /// Everything, as a link or a file would say it.
    pub fn scenario(&self) -> Scenario {
        let mut scenario = Scenario::clone(&self.base);
        scenario.schedule = self.execution.schedule();
        scenario.cycle = scenario.schedule.split_off(self.cycle_start.unwrap_or(self.execution.len()));
        scenario.cursor = Some(self.cursor()).filter(|cursor| *cursor != scenario.schedule.len());
        scenario
    }

    pub fn link(&self) -> String {
        format!("{}#{}", location::site_address(), self.scenario().to_fragment())
    }

    pub fn config(&self) -> Config {
        self.base.config
    }

    pub fn system(&self) -> &System {
        self.frame.system()
    }

    pub fn cursor(&self) -> usize {
        self.frame.steps()
    }

    pub fn given(&self) -> usize {
        self.base.lesson.as_ref().map_or(0, |lesson| lesson.given)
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

    pub fn is_stuck(&self) -> bool {
        Fate::of(self.system(), Target::End, 0) == Fate::Stuck
    }

    /// The remark on the step at the cursor.
    pub fn caption(&self) -> Option<&str> {
        self.captions().find(|caption| caption.step == self.cursor()).map(|caption| caption.text.as_str())
    }

    /// The scenario's captions, and the lesson's if the run has followed its solution up to the cursor.
    pub fn captions(&self) -> impl Iterator<Item = &Caption> {
        let cursor = self.cursor();
        let taken = || self.execution.marks(0).take(cursor).map(|mark| mark.process);
        let lesson = self
            .base
            .lesson
            .as_ref()
            .filter(|it| cursor <= it.given || taken().eq(it.solution.iter().copied().take(cursor)));
        self.base.captions.iter().chain(lesson.into_iter().flat_map(|lesson| &lesson.captions))
    }

    pub fn seek(&mut self, step: usize) {
        (self.frame, self.laps) = (self.execution.frame(step), 0);
        self.assess();
    }

    /// Looks into the future from the cursor, as far as fits in a frame.
    pub fn assess(&mut self) {
        if self.open_until >= Some(self.cursor()) {
            self.fate = Fate::Open;
            return;
        }
        let effort = (90_000 / (self.config().n() * self.config().m())).min(6_000);
        let is_known = self.doom.is_some_and(|doom| doom <= self.cursor());
        self.fate = match Fate::of(self.system(), Target::End, if is_known { 0 } else { effort }) {
            Fate::Unknown if is_known => Fate::Doomed,
            fate => fate,
        };
        if self.fate == Fate::Open {
            self.open_until = Some(self.cursor());
        } else if self.fate.is_hung() && !self.sought_doom {
            self.doom = Fate::dooming_step(&self.execution, self.cursor(), Target::End, 4 * effort);
            self.sought_doom = true;
        }
    }

    /// Forgets all but the first `steps`, and whatever was said or proved about the rest.
    fn cut(&mut self, steps: usize) {
        self.execution.truncate(steps);
        (self.cycle_start, self.lap, self.laps, self.is_solution) = (None, None, 0, false);
        self.doom = self.doom.filter(|doom| *doom <= steps);
        self.sought_doom = self.doom.is_some();
        self.open_until = self.open_until.min(Some(steps));
        if self.base.captions.iter().any(|caption| caption.step > steps) {
            Rc::make_mut(&mut self.base).captions.retain(|caption| caption.step <= steps);
        }
        self.scheduler = Scheduler::new(self.base.scheduler, self.base.seed.wrapping_add(steps as u64));
    }

    /// The same, with the cursor moved there.
    pub fn keep(&mut self, steps: usize) {
        self.cut(steps);
        self.seek(steps);
    }

    /// Makes way for the steps of real threads, which take no notice of a lesson's given ones.
    pub fn clear(&mut self) {
        if self.given() > 0 {
            Rc::make_mut(&mut self.base).lesson = None;
        }
        self.keep(0);
    }

    pub fn reschedule(&mut self, policy: Policy, seed: u64) {
        let base = Rc::make_mut(&mut self.base);
        (base.scheduler, base.seed) = (policy, seed);
        self.scheduler = Scheduler::new(policy, seed);
    }

    /// A step by `id`. Unless that is what comes next anyway, it replaces the future.
    pub fn step(&mut self, id: Id) -> Option<Mark> {
        if self.upcoming() != Some(id) {
            if !self.is_at_open_end() {
                self.cut(self.cursor());
            }
            self.execution.push(id)?;
        }
        self.frame.step(id)
    }

    /// The next step: of the run, of the cycle's next lap, or of the scheduler.
    pub fn forward(&mut self) -> Option<Mark> {
        if let Some(start) = self.cycle_start.filter(|_| self.upcoming().is_none()) {
            self.next_lap(start);
        }
        let id = self.upcoming().or_else(|| self.scheduler.choose(self.frame.system()))?;
        self.step(id)
    }

    /// A cycle that has not closed yet is laid down once more, if its steps can still be taken.
    fn next_lap(&mut self, start: usize) {
        if self.lap.as_ref().is_some_and(|lap| lap.closes) {
            (self.frame, self.laps) = (self.execution.frame(start), self.laps + 1);
            return;
        }
        let cycle: Vec<Id> = self.execution.marks(start).map(|mark| mark.process).collect();
        self.lap = Lap::of(self.system(), &cycle).filter(|_| self.cursor() + cycle.len() <= MAX_STEPS);
        self.cycle_start = self.lap.is_some().then_some(self.cursor());
        cycle.into_iter().filter(|_| self.lap.is_some()).for_each(|id| _ = self.execution.push(id));
    }

    /// Makes `steps` the whole run, and shows its end.
    pub fn follow(&mut self, steps: &[Id]) {
        let shared = self.execution.marks(0).zip(steps).take_while(|(mark, id)| mark.process == **id).count();
        if shared < self.execution.len() {
            self.cut(shared);
        }
        steps[shared..].iter().for_each(|id| _ = self.execution.push(*id));
        self.seek(steps.len());
    }
}
