//! Changing the steps.

use desanon_core::{Id, Machine};
use desanon_sim::lesson::Panel;
use desanon_sim::{Policy, Scenario};

use super::time::SKIP_LIMIT;
use crate::action::Edit;
use crate::history::{History, Work};
use crate::patience::MOST_COST;
use crate::screen::Tone;
use crate::state::{Model, Motion};
use crate::timeline::Timeline;

impl Model {
    pub(super) fn edit(&mut self, action: Edit) -> Result<(), String> {
        self.interrupt();
        match action {
            Edit::Step(id) => self.step(id, 1)?,
            Edit::RunToEvent(id) => self.step(id, SKIP_LIMIT)?,
            Edit::Reset => self.go_back_to(0),
            Edit::BackTo(step) => self.go_back_to(step),
            Edit::Undo => self.travel(History::undo),
            Edit::Redo => self.travel(History::redo),
            Edit::PlaySolution => self.play_solution()?,
            Edit::ShowRecording(steps) => {
                self.save_for_undo();
                self.start_history_entry();
                let timeline = self.timeline_mut();
                timeline.clear_for_threads();
                timeline.follow(&steps);
            }
        }
        Ok(())
    }

    /// A lesson's given steps stay.
    fn go_back_to(&mut self, step: usize) {
        self.save_for_undo();
        let timeline = self.timeline_mut();
        timeline.cut_at(step.min(timeline.execution.len()).max(timeline.given()));
    }

    /// Within a document, the program's text stays as it is. A text in another document is left to Back.
    fn travel(&mut self, go: fn(&mut History, &mut Work)) {
        let left = self.work.clone();
        go(&mut self.history, &mut self.work);
        match left.timeline.text() {
            Some(text) if left.document == self.work.document => self.write(text),
            Some(_) if left.is_edited && !self.options.is_embed => self.address_bar.leave(&left.timeline),
            _ => {}
        }
        self.address_bar.follow();
    }

    /// Up to `most` steps by `id`, until something notable happens or it has to wait.
    fn step(&mut self, id: Id, most: usize) -> Result<(), String> {
        may_step(self.timeline(), id)?;
        self.save_for_undo();
        let timeline = self.timeline_mut();
        let (first, old_future) = (timeline.cursor(), timeline.execution.len() - timeline.cursor());
        let (mut has_branched, mut spent) = (false, 0);
        for _ in 0..most {
            has_branched |= timeline.upcoming().is_some_and(|next| next != id);
            let mark = timeline
                .step(id)
                .ok_or("This run has 1,000,000 steps, which is the limit. Step back, or reset.")?;
            spent += timeline.system().process(id).cost();
            let is_given = timeline.cursor() < timeline.given();
            if mark.notable || is_given || spent > MOST_COST || timeline.waiting(id).is_some() {
                break;
            }
        }
        timeline.assess_fate();
        if has_branched {
            let remark = format!(
                "A new future starts after step {first}. Undo brings back the old one, of {old_future} steps."
            );
            self.say(Tone::Remark, remark);
        }
        Ok(())
    }

    fn play_solution(&mut self) -> Result<(), String> {
        let assignment = self.lesson().and_then(|it| Some((Scenario::clone(it), it.lesson.clone()?)));
        let (mut scenario, lesson) = assignment
            .filter(|(_, lesson)| !lesson.solution.is_empty())
            .ok_or("There is no solution here.")?;
        scenario.captions.retain(|caption| caption.step <= lesson.given);
        (scenario.schedule, scenario.cycle, scenario.cursor) =
            (lesson.solution, Vec::new(), Some(lesson.given));
        scenario.scheduler = Policy::ByHand;
        let mut solution = Timeline::new(&scenario).map_err(|error| error.to_string())?;
        solution.is_solution = true;
        self.save_for_undo();
        *self.timeline_mut() = solution;
        // The solution is for the settings that the lesson came with.
        self.work.opened = self.work.lesson.clone().unwrap_or_else(|| self.work.opened.clone());
        (self.motion, self.panel) = (Motion::PLAY, Panel::Code);
        Ok(())
    }
}

fn may_step(timeline: &Timeline, id: Id) -> Result<(), String> {
    let (n, given) = (timeline.n(), timeline.given());
    if id.number() > n {
        Err(format!("{id} does not exist: use p1 to p{n}."))
    } else if timeline.system().running().all(|other| other != id) {
        Err(format!("{id} is done, and has no step left. Choose another process, or step back."))
    } else if timeline.cursor() < given && timeline.upcoming() != Some(id) {
        Err(format!("The first {given} steps belong to the lesson. Go forward to their end first."))
    } else {
        Ok(())
    }
}
