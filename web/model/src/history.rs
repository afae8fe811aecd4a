//! Undo and Redo.

use std::rc::Rc;

use desanon_sim::Scenario;

use crate::same::Same;
use crate::timeline::Timeline;

const MAX_UNDO: usize = 500;

/// What Undo brings back.
#[derive(Clone)]
pub struct Work {
    pub timeline: Same<Timeline>,
    /// The scenario as it was opened, or as a change of settings made it.
    pub opened: Same<Scenario>,
    /// The lesson as it was opened. It outlives a change of the settings that it leaves open.
    pub lesson: Option<Same<Scenario>>,
    /// What was opened. It outlives changes of the steps, the settings and the program's text.
    pub document: Same<()>,
    /// The user has changed its program's text.
    pub is_edited: bool,
    pub is_from_a_file: bool,
    /// It is what an address with no scenario shows.
    pub is_opening_example: bool,
}

impl Work {
    /// A new document.
    pub fn new(opened: Scenario, timeline: Timeline) -> Self {
        let opened = Same::new(opened);
        let lesson = opened.lesson.is_some().then(|| opened.clone());
        Self {
            timeline: Same::new(timeline),
            opened,
            lesson,
            document: Same::new(()),
            is_edited: false,
            is_from_a_file: false,
            is_opening_example: false,
        }
    }

    /// The same document, with the run of `other`.
    pub fn with_run_of(&self, other: Self) -> Self {
        Self { timeline: other.timeline, opened: other.opened, is_opening_example: false, ..self.clone() }
    }
}

/// The lists are shared, since the model is cloned at every action.
#[derive(Clone, Default)]
pub struct History {
    past: Rc<Vec<Work>>,
    future: Rc<Vec<Work>>,
}

impl History {
    /// Makes `work` the point to which Undo returns.
    pub fn save(&mut self, work: &Work) {
        let past = Rc::make_mut(&mut self.past);
        if past.len() == MAX_UNDO {
            past.remove(0);
        }
        past.push(work.clone());
        self.future = Rc::default();
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self, present: &mut Work) {
        travel(&mut self.past, present, &mut self.future);
    }

    pub fn redo(&mut self, present: &mut Work) {
        travel(&mut self.future, present, &mut self.past);
    }
}

fn travel(from: &mut Rc<Vec<Work>>, present: &mut Work, to: &mut Rc<Vec<Work>>) {
    let Some(mut work) = Rc::make_mut(from).pop() else { return };
    if work.opened == present.opened {
        work.timeline.make_mut().take_choices_from(&present.timeline);
    }
    Rc::make_mut(to).push(std::mem::replace(present, work));
}
