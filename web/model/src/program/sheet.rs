//! What the editor draws on the text.

use std::ops::Range;

use desanon_core::Id;
use desanon_lang::outline::{Outline, Part};
use desanon_sim::lesson::Lesson;

use super::remarks::remarks;
use crate::timeline::Timeline;
use crate::wrong_text::Remark;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sheet {
    pub remarks: Vec<Remark>,
    /// There are none while the text is wrong, since they belong to an earlier one.
    pub positions: Vec<Position>,
}

/// Where a process stands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Position {
    pub id: Id,
    /// From 1.
    pub line: usize,
    /// The characters that ask for its next step, from 0.
    pub columns: Range<usize>,
}

impl Sheet {
    #[inline(never)]
    pub fn of(timeline: &Timeline) -> Self {
        if let Some(wrong) = &timeline.wrong_text {
            return Self { remarks: wrong.mistakes.clone(), positions: Vec::new() };
        }
        let position = |id: Id| {
            let process = timeline.system().process(id).program().filter(|_| timeline.shows(id))?;
            Some(Position { id, line: *process.lines().first()?, columns: process.columns()? })
        };
        let warnings =
            timeline.setup.program.as_ref().map_or(&[][..], |setup| setup.program.code().warnings());
        Self {
            remarks: remarks(warnings, false),
            positions: Id::all(timeline.n()).filter_map(position).collect(),
        }
    }
}

/// The parts of `text` that `lesson` does not let the student change, each as whole lines.
#[inline(never)]
pub fn fixed_texts(text: &str, lesson: &Lesson) -> Vec<String> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let lines: Vec<&str> = text.lines().collect();
    let is_fixed = |part: &&Part| part.is_fixed_by(&lesson.fixed);
    Outline::of(&text)
        .parts
        .iter()
        .filter(is_fixed)
        .map(|part| lines[part.lines.clone()].join("\n"))
        .collect()
}

/// The names of the functions and variables of `text`.
#[inline(never)]
pub fn definitions(text: &str) -> Vec<String> {
    Outline::of(text).parts.into_iter().flat_map(|part| part.defines).collect()
}
