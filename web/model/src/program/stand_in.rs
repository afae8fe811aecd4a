//! Opens a program that has mistakes, so that they can be mended.

use desanon_sim::{Draft, Scenario};

use super::remarks::{mistakes, of_the_whole};
use crate::patience::TOO_SLOW;
use crate::wrong_text::WrongText;

/// It can take any steps, and has the properties of a lock.
const ANONYMOUS: &str = "def process(i):\n    while True:\n        noncritical()\n        critical()\n";

/// All that `draft` says, with a stand-in for its program. `None` unless that program is what is wrong: it has
/// mistakes, or it `is_too_slow`.
#[inline(never)]
pub(crate) fn stand_in(draft: &Draft, is_too_slow: bool) -> Option<(Scenario, WrongText)> {
    let mistakes = if is_too_slow { of_the_whole(TOO_SLOW) } else { mistakes(draft)? };
    let source = draft.program()?.to_owned();
    let with_program = |program: String| {
        let mut draft = draft.clone();
        draft.set("program", &program).ok()?;
        draft.finish_without_replay().ok()
    };
    let scenario = with_program(format!("unused = shared(0)\n{ANONYMOUS}"))
        .or_else(|| with_program(ANONYMOUS.to_owned()))?;
    // Only an exercise lets its program be changed.
    let can_be_mended =
        scenario.lesson.as_ref().is_none_or(|lesson| lesson.is_exercise() && lesson.given == 0);
    let is_valid = Scenario::validate(&without_lesson(&scenario)).is_ok();
    (can_be_mended && is_valid).then_some((scenario, WrongText { source, mistakes, has_picture: false }))
}

fn without_lesson(scenario: &Scenario) -> Scenario {
    let mut bare = scenario.clone();
    bare.lesson = None;
    bare
}
