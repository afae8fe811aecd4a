//! Changes one setting, and whatever else must give way, so that no picker leads to a dead end.

use desanon_core::{Algorithm, Application, Config, ConfigError, MutexKind, Settings};
use desanon_sim::lesson::{Lesson, Setting};
use desanon_sim::{Draft, InputError, Permutations, Property, Scenario, Spelled};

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
    let mut new = old.with_steps(Vec::new(), Vec::new());
    new.config = nearest(settings, n, m, setting)?;
    let m = new.config.m();
    new.permutations = typed.unwrap_or_else(|| resized(old, n, m));
    new.view = old.view.filter(|id| id.number() <= n);
    if let Some(mut lesson) = old.lesson.clone() {
        forget_steps(&mut lesson);
        (new.title, new.lesson) = (old.title.clone(), Some(lesson));
    }
    new.validate()?;
    Ok(new)
}

/// What fits together, keeps `chosen` as it is in `wanted`, and changes the least else. The size gives way first, and
/// then `unlabelled`, `repeat`, the application and the algorithm. One that gives names stays one that does.
fn nearest(wanted: Settings, n: usize, m: usize, chosen: Setting) -> Result<Config, ConfigError> {
    let gives_names = |algorithm| Property::Agreement.applies_to(Settings::new(algorithm));
    let cost = |config: &Config| {
        let settings = config.settings();
        let changes = [
            (Setting::Algorithm, settings.algorithm != wanted.algorithm),
            (Setting::Application, settings.application != wanted.application),
            (Setting::Repeat, settings.repeat != wanted.repeat),
            (Setting::Unlabelled, settings.unlabelled != wanted.unlabelled),
        ];
        let is_other_kind = gives_names(settings.algorithm) != gives_names(wanted.algorithm);
        let is_unusual = settings.algorithm != Algorithm::default();
        let keeps_choice = !changes.contains(&(chosen, true));
        keeps_choice.then_some((is_other_kind, changes.map(|(_, is_changed)| is_changed), is_unusual))
    };
    let may_grow = !matches!(chosen, Setting::M | Setting::Permutations);
    // With too few chairs, another algorithm would be a surprise. The error names a size that works.
    if let (false, Err(error @ ConfigError::TooFewChairs { .. })) = (may_grow, Config::new(wanted, n, m)) {
        return Err(error);
    }
    let fitting = variations(wanted).into_iter().filter_map(|settings| {
        let larger = settings.default_registers(n).filter(|_| may_grow && m < settings.least_registers(n));
        Config::new(settings, n, larger.unwrap_or(m)).ok()
    });
    let best = fitting.filter_map(|config| Some((cost(&config)?, config))).min_by_key(|(cost, _)| *cost);
    best.map_or_else(|| Config::new(wanted, n, m), |(_, config)| Ok(config))
}

/// All settings with the same mutex.
fn variations(of: Settings) -> Vec<Settings> {
    let mut all = Vec::new();
    for (algorithm, _) in Algorithm::ALL {
        for (application, _) in Application::ALL {
            for (repeat, unlabelled) in [(false, false), (false, true), (true, false), (true, true)] {
                let mut settings = of;
                (settings.algorithm, settings.application) = (*algorithm, *application);
                (settings.repeat, settings.unlabelled) = (repeat, unlabelled);
                all.push(settings);
            }
        }
    }
    all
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

/// A lesson's steps, and what it says about them, are true only of the settings that it came with.
pub(crate) fn forget_steps(lesson: &mut Lesson) {
    (lesson.solution, lesson.given) = (Vec::new(), 0);
    (lesson.captions, lesson.stages) = (Vec::new(), Vec::new());
}
