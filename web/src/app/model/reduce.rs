//! What each action does.

use std::rc::Rc;

use desanon_core::Id;
use desanon_sim::lesson::{Panel, Setting};
use desanon_sim::{Fate, Policy, Scenario, Spelled, narration};

use super::caption_stops::CaptionStops;
use super::{Action, Model, Run, SPEEDS, Tone, fit};

const MOST_UNDO: usize = 500;
/// How far one press of a button may run.
const SKIP_LIMIT: usize = 2_000;
const FINISH_LIMIT: usize = 20_000;

impl Model {
    pub(super) fn apply(&mut self, action: Action) {
        match action {
            Action::Panel(panel) => self.panel = panel,
            Action::Dialog(dialog) => {
                (self.dialog, self.playing) = (dialog, self.playing && dialog.is_none())
            }
            Action::Present(on) => self.preferences.presenting = on,
            Action::Table(on) => self.preferences.table = on,
            Action::ShowSettings(on) => self.preferences.settings_open = on,
            Action::Theme(theme) => self.preferences.theme = Some(theme),
            Action::LetterKeys(on) => self.preferences.letter_keys = on,
            Action::Solved(title) => self.preferences.add_solved(&title),
            Action::Speed(speed) => self.speed = speed.min(SPEEDS.len() - 1),
            Action::Refuse(text) | Action::Open(Err(text)) => self.say(Tone::Error, text),
            Action::Remark(text) => self.say(Tone::Remark, text),
            Action::Dismiss => self.notice = None,
            Action::Play(false) => self.playing = false,
            Action::Live(false) => self.live = false,
            Action::Tick if !self.playing => {}
            Action::LiveSteps(_) if !self.live => {}
            Action::Address(fragment) => self.follow_address(&fragment),
            other => self.change_run(other),
        }
    }

    /// A refused action leaves everything as it was, the address bar included.
    fn change_run(&mut self, action: Action) {
        let mut next = self.clone();
        next.revision += 1;
        if !matches!(action, Action::Tick | Action::View(_) | Action::Scheduler(_) | Action::LiveSteps(_)) {
            (next.notice, next.playing, next.has_saved, next.live) = (None, false, false, false);
        }
        match next.act(action) {
            Ok(()) => *self = next,
            Err(cause) => {
                self.playing = false;
                self.say(Tone::Error, cause);
            }
        }
    }

    fn act(&mut self, action: Action) -> Result<(), String> {
        let parse =
            |text: &str| Scenario::parse(text).map_err(|error| format!("That could not be opened: {error}."));
        match action {
            Action::Step(id) => self.step(id, 1)?,
            Action::Stride(id) => self.step(id, SKIP_LIMIT)?,
            Action::Forward => _ = self.forward(1, false),
            Action::Skip => _ = self.forward(SKIP_LIMIT, true),
            Action::Finish
                if self.run.cursor() < self.run.execution.len() || self.run.cycle_start.is_some() =>
            {
                self.run.seek(usize::MAX);
            }
            Action::Finish => _ = self.forward(FINISH_LIMIT, false),
            Action::Back => self.run.seek(self.run.cursor().saturating_sub(1)),
            Action::Seek(step) => self.run.seek(step),
            Action::Play(_) => {
                if self.run.is_over() {
                    self.run.seek(0);
                }
                self.playing = true;
            }
            Action::Tick => self.playing = self.forward(SPEEDS[self.speed].1, false) && !self.run.is_over(),
            Action::Reset => {
                self.save();
                self.run.keep(self.run.given());
            }
            Action::Undo => {
                if let Some(saved) = self.undo.pop() {
                    let base = self.run.base.clone();
                    (self.run, self.set) = Rc::unwrap_or_clone(saved);
                    self.opened += u32::from(base != self.run.base);
                }
            }
            Action::Set(setting, value) => self.set(setting, &value)?,
            Action::Scheduler(policy) => self.run.reschedule(policy, self.run.base.seed),
            Action::Seed(seed) => self.run.reschedule(self.run.base.scheduler, seed),
            Action::View(view) => Rc::make_mut(&mut self.run.base).view = view,
            Action::Title(title) => Rc::make_mut(&mut self.run.base).title = title,
            Action::Open(scenario) => self.open(&*scenario?)?,
            Action::OpenText(text) => self.open(&parse(&text)?)?,
            Action::OpenWith(link, panel) => {
                self.open(&parse(&link)?)?;
                self.panel = panel;
            }
            Action::Watch(link) => {
                self.open(&parse(&link)?)?;
                self.run.seek(0);
                self.playing = true;
            }
            Action::Solution => self.play_solution()?,
            Action::Live(_) => {
                self.save();
                self.run.clear();
                self.live = true;
            }
            Action::LiveSteps(steps) => self.run.follow(&steps),
            Action::Recorded(steps) => {
                self.save();
                self.run.clear();
                self.run.follow(&steps);
                (self.chapter, self.opened) = (self.chapter + 1, self.opened + 1);
            }
            _ => {}
        }
        Ok(())
    }

    fn save(&mut self) {
        if self.undo.len() == MOST_UNDO {
            self.undo.remove(0);
        }
        self.undo.push(Rc::new((self.run.clone(), self.set.clone())));
        self.has_saved = true;
    }

    fn step(&mut self, id: Id, most: usize) -> Result<(), String> {
        let n = self.run.config().n();
        if id.number() > n {
            return Err(format!("{id} does not exist: use p1 to p{n}."));
        } else if self.run.system().running().all(|other| other != id) {
            return Err(format!("{id} is done, and has no step left. Choose another process, or step back."));
        } else if self.run.cursor() < self.run.given() && self.run.upcoming() != Some(id) {
            return Err(format!(
                "The first {} steps belong to the lesson. Go forward to their end first.",
                self.run.given()
            ));
        }
        self.save();
        let (first, future) = (self.run.cursor(), self.run.execution.len() - self.run.cursor());
        let mut branched = false;
        for _ in 0..most {
            branched |= self.run.upcoming().is_some_and(|next| next != id);
            let mark = self
                .run
                .step(id)
                .ok_or("This run has 1,000,000 steps, which is the limit. Step back, or reset.")?;
            let is_given = self.run.cursor() < self.run.given();
            if mark.notable || is_given || narration::waiting(self.run.system(), id).is_some() {
                break;
            }
        }
        self.run.assess();
        if branched {
            self.say(
                Tone::Remark,
                format!(
                    "A new future starts after step {first}. Undo brings back the old one, of {future} steps."
                ),
            );
        }
        Ok(())
    }

    /// Tells whether it moved.
    fn forward(&mut self, most: usize, stop_at_notable: bool) -> bool {
        let mut moved = false;
        let mut caption_stops = stop_at_notable.then(|| CaptionStops::of(&self.run));
        for count in 1..=most {
            if self.run.is_at_open_end() && !self.has_saved && !self.run.system().is_finished() {
                self.save();
            }
            let Some(mark) = self.run.forward() else { break };
            moved = true;
            let is_stuck = count % 32 == 0 && self.run.is_at_open_end() && self.run.is_stuck();
            if is_stuck
                || caption_stops.as_mut().is_some_and(|stops| mark.notable || stops.reached(&self.run))
            {
                break;
            }
        }
        self.run.assess();
        if !moved && self.run.base.scheduler == Policy::ByHand && !self.run.is_over() {
            self.say(
                Tone::Remark,
                "The scheduler is you. Press a process's Step button, or choose another scheduler.",
            );
        } else if most == FINISH_LIMIT && !self.run.system().is_finished() && self.run.fate != Fate::Stuck {
            self.say(Tone::Remark, format!("Not finished after {} steps.", self.run.cursor()));
        }
        moved
    }

    fn open(&mut self, scenario: &Scenario) -> Result<(), String> {
        let run = Run::new(scenario).map_err(|error| format!("That could not be opened: {error}."))?;
        self.save();
        self.set = scenario.lesson.is_some().then(|| Rc::new(scenario.clone()));
        self.panel = scenario.lesson.as_ref().map_or(self.panel, |lesson| lesson.panel);
        (self.run, self.dialog) = (run, None);
        (self.chapter, self.opened) = (self.chapter + 1, self.opened + 1);
        Ok(())
    }

    /// The browser has made the entry in its history. After a damaged link the next change makes another, so
    /// that the link is not lost.
    fn follow_address(&mut self, fragment: &str) {
        let chapter = self.chapter;
        let scenario = if fragment.is_empty() {
            Ok(Run::opening().scenario())
        } else {
            Scenario::parse(&format!("#{fragment}"))
        };
        let is_damaged = scenario.is_err();
        self.apply(Action::open("This link", scenario));
        self.playing = false;
        self.revision += 1;
        (self.address_revision, self.chapter) = (self.revision, chapter + u32::from(is_damaged));
    }

    fn set(&mut self, setting: Setting, value: &str) -> Result<(), String> {
        let old = self.run.scenario();
        let new =
            fit::change(&old, setting, value).map_err(|error| format!("Nothing was changed: {error}."))?;
        let changed = Setting::ALL.iter().map(|(it, _)| *it).filter(|it| it.value(&old) != it.value(&new));
        if let Some(locked) = changed.clone().find(|it| self.is_locked(*it)) {
            return Err(format!("That would change {}, which is locked here.", locked.name()));
        }
        let others = changed.filter(|it| ![setting, Setting::Permutations].contains(it));
        let others: Vec<String> =
            others.map(|it| format!("{} is now {}", it.name(), it.value(&new))).collect();
        let (set, panel) = (self.set.clone(), self.panel);
        self.open(&new)?;
        (self.set, self.panel) = (set, panel);
        if !others.is_empty() {
            self.say(Tone::Remark, format!("To make that fit, {}.", others.join(", and ")));
        }
        Ok(())
    }

    fn play_solution(&mut self) -> Result<(), String> {
        let mut scenario = Scenario::clone(self.set.as_ref().ok_or("There is no lesson here.")?);
        let lesson = scenario.lesson.clone().ok_or("There is no lesson here.")?;
        scenario.captions.retain(|caption| caption.step <= lesson.given);
        (scenario.schedule, scenario.cycle, scenario.cursor) =
            (lesson.solution, Vec::new(), Some(lesson.given));
        scenario.scheduler = Policy::ByHand;
        self.save();
        self.run = Run::new(&scenario).map_err(|error| error.to_string())?;
        (self.run.is_solution, self.playing, self.panel) = (true, true, Panel::Code);
        Ok(())
    }
}
