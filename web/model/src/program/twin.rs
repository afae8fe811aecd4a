//! "Edit this algorithm": the program that takes the same accesses as a built-in algorithm.

use desanon_core::{Algorithm, MutexKind, Settings};
use desanon_sim::lesson::Setting;
use desanon_sim::{Draft, Spelled};

use super::rewriting::with_steps_of;
use crate::examples::{BASIC, ELECTED, MUTEX, REPAIRED};
use crate::timeline::Timeline;

const ONE_ROUND: &str = "def process(me):\n    acquire(me)\n    critical()\n    give_back(me, names)\n";

/// The same run, of that program, as far as it goes. Or why there is none.
#[inline(never)]
pub(crate) fn twin(old: &Timeline) -> Result<Timeline, String> {
    let (title, source) = source(old.config().settings())?;
    let mut draft = Draft::of_program(&source);
    let settings = [Setting::N, Setting::M, Setting::Permutations];
    let set = settings.iter().try_for_each(|setting| draft.set(setting.name(), &setting.value(&old.setup)));
    let mut scenario =
        set.and_then(|()| draft.finish()).map_err(|error| format!("Nothing was changed: {error}."))?;
    (scenario.title, scenario.scheduler, scenario.seed) =
        (title.to_owned(), old.setup.scheduler, old.setup.seed);
    Ok(with_steps_of(old, scenario))
}

fn source(settings: Settings) -> Result<(&'static str, String), String> {
    let example = match settings.algorithm {
        Algorithm::Elected => ELECTED,
        Algorithm::OneBit => {
            return Err("Algorithm 3 cannot be a program: it writes a register's bit and its value apart, and a program \
                        writes a whole register. Choose another algorithm."
                .to_owned());
        }
        _ if settings.mutex != MutexKind::Rw => {
            return Err("The compare-and-swap mutex cannot be a program: its swap compares only a register's owner, and \
                        a program's compares the whole value. Choose the read/write mutex."
                .to_owned());
        }
        Algorithm::Mutex if !settings.repeat => {
            let lock = MUTEX.source.split("def process").next().unwrap_or_default();
            return Ok((MUTEX.title(), format!("{lock}{ONE_ROUND}")));
        }
        Algorithm::Mutex => MUTEX,
        Algorithm::Basic => BASIC,
        Algorithm::Repaired => REPAIRED,
        other => return Err(format!("There is no program for {}. Choose another algorithm.", other.name())),
    };
    Ok((example.title(), example.source.to_owned()))
}
