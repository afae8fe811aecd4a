//! Changes one setting under a program.

use desanon_sim::lesson::Setting;
use desanon_sim::{Draft, InputError, ProgramSetup, Scenario, Spelled};

use crate::fit::forget_steps;

/// The new scenario has no steps. A new algorithm or a new n gets its own default size.
#[inline(never)]
pub(crate) fn change(
    old: &Scenario,
    source: &str,
    setting: Setting,
    value: &str,
) -> Result<Scenario, InputError> {
    let mut draft = Draft::of_program_in(source, old);
    if setting == Setting::Algorithm {
        draft = draft.without_algorithm();
    }
    if value != ProgramSetup::NO_ALGORITHM {
        draft.set(setting.name(), value)?;
    }
    let mut new = draft.finish_without_replay()?;
    new.view = old.view.filter(|id| id.number() <= new.config.n());
    if let Some(lesson) = &mut new.lesson {
        forget_steps(lesson);
    }
    new.validate()?;
    Ok(new)
}
