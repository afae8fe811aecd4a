//! The page's state. One reducer changes it, and has no effects.

mod action;
mod caption_stops;
mod fit;
mod options;
mod reduce;
mod run;

use std::ops::Deref;
use std::rc::Rc;

use desanon_sim::Scenario;
use desanon_sim::lesson::{Panel, Setting};
use yew::prelude::*;

pub use action::Action;
pub use options::{Options, Part, Preferences, Theme};
pub use run::Run;

/// For each speed: milliseconds between frames, and steps in a frame.
pub const SPEEDS: [(u32, usize); 8] =
    [(1600, 1), (1000, 1), (600, 1), (320, 1), (160, 1), (70, 1), (25, 1), (25, 12)];

#[derive(Clone)]
pub struct Model {
    pub run: Run,
    /// The lesson as it was opened.
    pub set: Option<Rc<Scenario>>,
    undo: Vec<Rc<(Run, Option<Rc<Scenario>>)>>,
    pub playing: bool,
    /// Play has already saved the run for undo.
    has_saved: bool,
    /// Real threads are adding the steps.
    pub live: bool,
    pub speed: usize,
    pub panel: Panel,
    pub dialog: Option<Dialog>,
    pub notice: Option<Notice>,
    pub options: Rc<Options>,
    pub preferences: Preferences,
    /// Counts every action.
    version: u32,
    /// Counts changes to the run, its cursor included.
    pub revision: u32,
    /// The revision that came from the address bar, which is then left alone.
    pub address_revision: u32,
    /// Counts the changes that Back should undo.
    pub chapter: u32,
    /// Counts changes of scenario.
    pub opened: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialog {
    Lessons,
    Findings,
    Wiring,
    Open,
    Share,
    Embed,
    Export,
    Author,
    Help,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Notice {
    pub tone: Tone,
    pub text: String,
    /// Tells two equal messages apart.
    serial: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    Error,
    Remark,
}

impl PartialEq for Model {
    fn eq(&self, other: &Self) -> bool {
        self.version == other.version
    }
}

impl Model {
    /// Shows what `fragment` says, or else the opening example and why.
    pub fn new(options: Options, preferences: Preferences, fragment: String) -> Self {
        let mut model = Self {
            run: Run::opening(),
            set: None,
            undo: Vec::new(),
            playing: false,
            has_saved: false,
            live: false,
            speed: 3,
            panel: Panel::Code,
            dialog: None,
            notice: None,
            options: Rc::new(options),
            preferences,
            version: 0,
            revision: 0,
            address_revision: 0,
            chapter: 0,
            opened: 0,
        };
        if !fragment.is_empty() {
            model.apply(Action::Address(fragment));
            model.undo.clear();
        }
        let options = model.options.clone();
        options.step.into_iter().for_each(|step| model.run.seek(step));
        model.panel = options.panel.unwrap_or(model.panel);
        if options.autoplay {
            // From the start, unless the link or the options say where.
            if options.step.is_none() && model.run.cursor() == model.run.execution.len() {
                model.run.seek(0);
            }
            model.playing = true;
        }
        options.fault.iter().for_each(|fault| model.say(Tone::Error, fault.clone()));
        model
    }

    fn say(&mut self, tone: Tone, text: impl Into<String>) {
        self.notice = Some(Notice { tone, text: text.into(), serial: self.version });
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    /// By the embed, or by the lesson.
    pub fn is_locked(&self, setting: Setting) -> bool {
        self.options.locked.contains(&setting)
            || self.run.base.lesson.as_ref().is_some_and(|it| it.locked.contains(&setting))
    }
}

impl Reducible for Model {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut model = Rc::unwrap_or_clone(self);
        model.version += 1;
        model.apply(action);
        Rc::new(model)
    }
}

/// The model, and the way to act on it.
#[derive(Clone, PartialEq)]
pub struct Page(pub UseReducerHandle<Model>);

#[derive(PartialEq, Properties)]
pub struct PageProps {
    pub page: Page,
}

impl Deref for Page {
    type Target = Model;

    fn deref(&self) -> &Model {
        &self.0
    }
}

impl Page {
    pub fn dispatch(&self, action: Action) {
        self.0.dispatch(action);
    }

    /// A click that dispatches `action`.
    pub fn click(&self, action: Action) -> Callback<MouseEvent> {
        let dispatcher = self.0.dispatcher();
        Callback::from(move |_| dispatcher.dispatch(action.clone()))
    }

    /// A control whose value decides the action.
    pub fn change(&self, action: impl Fn(String) -> Action + 'static) -> Callback<String> {
        let dispatcher = self.0.dispatcher();
        Callback::from(move |value| dispatcher.dispatch(action(value)))
    }
}
