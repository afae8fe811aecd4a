//! A scenario as a model for SPIN, written apart from the core so that the two checkers check each other.

use desanon_core::{Algorithm, Application, Id, MutexKind};
use desanon_sim::{Scenario, Spelled};

/// In the template, `@if WORD` or `@if !WORD` up to `@end` is kept or dropped, and `@NAME@` is filled in.
const TEMPLATE: &str = include_str!("model.pml");

/// The Promela model of the scenario's settings and permutations. Its first comment says how to run it.
pub fn promela(scenario: &Scenario) -> String {
    let (settings, n) = (scenario.config.settings(), scenario.config.n());
    let peterson = settings.application != Application::None;
    let holds = |word: &str| match word {
        "rw" => settings.mutex == MutexKind::Rw,
        "peterson" => peterson,
        "repeat" => settings.repeat,
        "repeats-mutex" => settings.repeat && !peterson,
        "keeps-labels" => settings.algorithm == Algorithm::Basic && !settings.unlabelled,
        _ => settings.algorithm.name() == word,
    };
    let mut open: Vec<bool> = Vec::new();
    let mut model = String::new();
    for line in TEMPLATE.lines() {
        if let Some(word) = line.strip_prefix("@if ") {
            open.push(word.strip_prefix('!').map_or_else(|| holds(word), |word| !holds(word)));
        } else if line == "@end" {
            open.pop();
        } else if open.iter().all(|kept| *kept) {
            model.extend([line, "\n"]);
        }
    }
    let each = |pattern: &str, joint: &str| {
        Id::all(n).map(|id| pattern.replace('#', &id.index().to_string())).collect::<Vec<_>>().join(joint)
    };
    let wires: Vec<String> = scenario.permutations.lists().concat().iter().map(ToString::to_string).collect();
    let section = if peterson { "EXCLUSIVE" } else { "CRITICAL" };
    // Fairness moves a process on, so whoever is in its critical section again and again passes through it.
    let inside = format!("p[#].at == {section}");
    [
        ("@SUMMARY@", scenario.summary()),
        ("@N@", n.to_string()),
        ("@M@", scenario.config.m().to_string()),
        ("@WIRES@", wires.join(", ")),
        ("@FAIRNESS@", (n / 4 + 3).to_string()),
        ("@ALL_DONE@", each("p[#].at == DONE", " && ")),
        ("@SOME_INSIDE@", each(&inside, " || ")),
        ("@EACH_RETURNS@", each(&format!("([] <> ({inside}))"), " && ")),
    ]
    .iter()
    .fold(model, |model, (hole, filling)| model.replace(hole, filling))
}
