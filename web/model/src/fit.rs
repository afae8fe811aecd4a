//! Changes one setting, and whatever else must give way, so that no picker leads to a dead end.

use desanon_core::{Algorithm, Application, Config, MutexKind, sizes};
use desanon_sim::lesson::Setting;
use desanon_sim::{Draft, InputError, Permutations, Scenario, Spelled};

/// The new scenario has no steps.
pub fn change(old: &Scenario, setting: Setting, value: &str) -> Result<Scenario, InputError> {
    let mut settings = old.config.settings();
    let (mut n, mut m) = (old.config.n(), old.config.m());
    let mut typed = None;
    match setting {
        Setting::Algorithm => settings.algorithm = Algorithm::from_name(value)?,
        Setting::Mutex => settings.mutex = MutexKind::from_name(value)?,
        Setting::Application => settings.application = Application::from_name(value)?,
        Setting::Repeat => settings.repeat = value == "true",
        Setting::Unlabelled => settings.unlabelled = value == "true",
        Setting::N => n = value.parse().unwrap_or(n),
        Setting::M => m = value.parse().unwrap_or(m),
        _ => {
            let mut draft = Draft::default();
            draft.set("algorithm", "mutex")?;
            draft.set("permutations", value)?;
            if !value.contains(|it: char| it.is_ascii_digit()) {
                draft.set("n", &n.to_string())?;
                draft.set("m", &m.to_string())?;
            }
            let permutations = draft.finish()?.permutations;
            (n, m) = (permutations.n(), permutations.m());
            typed = Some(permutations);
        }
    }
    match (setting, settings.algorithm) {
        (Setting::Unlabelled, _) if settings.unlabelled => {
            (settings.algorithm, settings.application) = (Algorithm::Basic, Application::Peterson);
        }
        (Setting::Application, Algorithm::Mutex) if settings.application != Application::None => {
            settings.algorithm = Algorithm::Repaired;
        }
        (_, Algorithm::Mutex) => settings.application = Application::None,
        (Setting::Repeat, _) if settings.repeat => settings.application = Application::Peterson,
        _ => {}
    }
    // A size that was chosen on purpose stands, and the settings that need more registers give way.
    if matches!(setting, Setting::M | Setting::Permutations) {
        if m < settings.least_registers(n) {
            settings.application = Application::None;
        }
        if m < settings.least_registers(n) {
            settings.algorithm = Algorithm::Basic;
        }
    } else if m < settings.least_registers(n) {
        m = sizes::next_admitted(n, settings.least_registers(n)).unwrap_or(m);
    }
    let peterson = settings.application == Application::Peterson;
    settings.repeat &= peterson || settings.algorithm == Algorithm::Mutex;
    settings.unlabelled &= peterson && settings.algorithm == Algorithm::Basic;

    let mut new = old.with_steps(Vec::new(), Vec::new());
    new.config = Config::new(settings, n, m)?;
    new.permutations = typed.unwrap_or_else(|| resized(old, n, m));
    new.view = old.view.filter(|id| id.number() <= n);
    if let Some(mut lesson) = old.lesson.clone() {
        (lesson.solution, lesson.captions, lesson.given) = (Vec::new(), Vec::new(), 0);
        (new.title, new.lesson) = (old.title.clone(), Some(lesson));
    }
    new.validate()?;
    Ok(new)
}

/// A wiring of the same kind.
fn resized(old: &Scenario, n: usize, m: usize) -> Permutations {
    let (wiring, kinds) = (&old.permutations, [Permutations::identity, Permutations::rotation]);
    if (wiring.n(), wiring.m()) == (n, m) {
        return wiring.clone();
    }
    let kind = kinds.into_iter().find(|make| wiring.m() > 1 && make(wiring.n(), wiring.m()) == *wiring);
    kind.map_or_else(|| Permutations::random(n, m, old.seed), |make| make(n, m))
}
