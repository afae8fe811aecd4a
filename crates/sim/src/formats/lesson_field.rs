//! The field `lesson`.

use desanon_core::Id;

use super::fields::{captions, choice, number, steps, text, truth};
use super::node::Node;
use crate::error::InputError;
use crate::scenario::Lesson;

const FIELDS: &[&str] = &[
    "text",
    "challenge",
    "goal",
    "given",
    "locked",
    "hints",
    "solution",
    "captions",
    "stages",
    "epilogue",
    "panel",
    "follow_up",
    "fixed",
    "forbidden",
    "max_states",
    "checker",
];

/// A lesson whose default for `given` is not yet filled in, since that depends on the schedule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct LessonDraft {
    lesson: Lesson,
    given: Option<usize>,
}

impl LessonDraft {
    pub fn finish(self, schedule: &[Id]) -> Lesson {
        let by_default = if self.lesson.is_exercise() { 0 } else { schedule.len() };
        Lesson { given: self.given.unwrap_or(by_default), ..self.lesson }
    }
}

impl From<Lesson> for LessonDraft {
    fn from(lesson: Lesson) -> Self {
        Self { given: Some(lesson.given), lesson }
    }
}

pub(super) fn read(node: &Node<'_>) -> Result<LessonDraft, InputError> {
    let mut lesson = Lesson::new(Vec::new());
    let mut given = None;
    node.read_fields(FIELDS, &mut |key, value| {
        let entries = value.entries().iter();
        match key {
            "text" => lesson.text = text(value)?,
            "challenge" => lesson.challenge = text(value)?,
            "goal" => lesson.goal = entries.map(|entry| text(entry)?.parse()).collect::<Result<_, _>>()?,
            "given" => given = Some(number(value)?),
            "locked" => lesson.locked = entries.map(choice).collect::<Result<_, _>>()?,
            "hints" => lesson.hints = entries.map(text).collect::<Result<_, _>>()?,
            "solution" => lesson.solution = steps(value)?,
            "captions" => lesson.captions = captions(value)?,
            "stages" => lesson.stages = captions(value)?,
            "epilogue" => lesson.epilogue = text(value)?,
            "panel" => lesson.panel = choice(value)?,
            "fixed" => lesson.fixed = names(value)?,
            "forbidden" => lesson.forbidden = names(value)?,
            "max_states" => lesson.max_states = number(value)?,
            "checker" => lesson.checker = truth(value)?,
            _ => lesson.follow_up = Some(text(value)?).filter(|link| !link.is_empty()),
        }
        Ok(())
    })?;
    // Equal drafts must compare equal, whether they come from a file or from a scenario.
    lesson.given = given.unwrap_or(0);
    Ok(LessonDraft { lesson, given })
}

/// A list, or one text with commas or spaces.
fn names(node: &Node<'_>) -> Result<Vec<String>, InputError> {
    let all = node.entries().iter().map(text).collect::<Result<Vec<_>, _>>()?.join(" ");
    Ok(all.replace(',', " ").split_whitespace().map(str::to_owned).collect())
}
