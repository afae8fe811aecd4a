//! The field `lesson`.

use super::fields::{captions, choice, number, steps, text};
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
    "epilogue",
    "panel",
    "follow_up",
];

/// The lesson, and whether it says how many steps are given.
pub(super) fn read(node: &Node<'_>) -> Result<(Lesson, bool), InputError> {
    let mut lesson = Lesson::new(Vec::new());
    let mut says_given = false;
    node.read_fields(FIELDS, &mut |key, value| {
        let entries = value.entries().iter();
        match key {
            "text" => lesson.text = text(value)?,
            "challenge" => lesson.challenge = text(value)?,
            "goal" => lesson.goal = entries.map(|entry| text(entry)?.parse()).collect::<Result<_, _>>()?,
            "given" => (lesson.given, says_given) = (number(value)?, true),
            "locked" => lesson.locked = entries.map(choice).collect::<Result<_, _>>()?,
            "hints" => lesson.hints = entries.map(text).collect::<Result<_, _>>()?,
            "solution" => lesson.solution = steps(value)?,
            "captions" => lesson.captions = captions(value)?,
            "epilogue" => lesson.epilogue = text(value)?,
            "panel" => lesson.panel = choice(value)?,
            _ => lesson.follow_up = Some(text(value)?).filter(|link| !link.is_empty()),
        }
        Ok(())
    })?;
    Ok((lesson, says_given))
}
