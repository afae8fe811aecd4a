//! A scenario as a model for SPIN, written apart from the core so that the two checkers check each other.

use desanon_core::{Algorithm, Application, Id};
use desanon_sim::lesson::Setting;
use desanon_sim::{InputError, Scenario, Spelled};

/// The lines between `@if WORD` (or `@if !WORD`) and `@end` are kept only if the condition holds, and each `@NAME@`
/// is replaced by a value.
const TEMPLATE: &str = include_str!("model.pml");
/// It takes the place of the line `@include election.pml`.
const ELECTION: &str = include_str!("election.pml");

/// The Promela model of the scenario's settings and permutations. Its first comment says how to run it.
///
/// For a scenario with a program it is one `#error` line, which SPIN refuses. [`try_promela`] gives that as an error.
pub fn promela(scenario: &Scenario) -> String {
    try_promela(scenario).unwrap_or_else(|error| format!("#error {error}\n"))
}

/// The same, or an error if the scenario has a program.
pub fn try_promela(scenario: &Scenario) -> Result<String, InputError> {
    scenario.try_start().map(|_| model(scenario))
}

fn model(scenario: &Scenario) -> String {
    let (settings, n) = (scenario.config.settings(), scenario.config.n());
    let peterson = settings.application != Application::None;
    let has_mutex = Setting::Mutex.applies_to(settings);
    let holds = |word: &str| match word {
        "has-mutex" => has_mutex,
        "rw" | "cas" => has_mutex && settings.mutex.name() == word,
        "ours" => matches!(settings.algorithm, Algorithm::Repaired | Algorithm::Elected),
        "peterson" => peterson,
        "repeat" => settings.repeat,
        "repeats-mutex" => settings.repeat && !peterson,
        "keeps-labels" => settings.algorithm == Algorithm::Basic && !settings.unlabelled,
        _ => settings.algorithm.name() == word,
    };
    let mut enclosing_conditions: Vec<bool> = Vec::new();
    let mut model = String::new();
    for line in TEMPLATE.replace("@include election.pml\n", ELECTION).lines() {
        if let Some(word) = line.strip_prefix("@if ") {
            enclosing_conditions
                .push(word.strip_prefix('!').map_or_else(|| holds(word), |word| !holds(word)));
        } else if line == "@end" {
            enclosing_conditions.pop();
        } else if enclosing_conditions.iter().all(|kept| *kept) {
            model.extend([line, "\n"]);
        }
    }
    // `pattern` once for each process, with its index in place of `#`.
    let for_each_process = |pattern: &str, separator: &str| {
        Id::all(n).map(|id| pattern.replace('#', &id.index().to_string())).collect::<Vec<_>>().join(separator)
    };
    let wires: Vec<String> = scenario.permutations.lists().concat().iter().map(ToString::to_string).collect();
    let section = if peterson { "EXCLUSIVE" } else { "CRITICAL" };
    // Under fairness no process stays in its critical section for ever. So to be inside infinitely often is to enter
    // infinitely often.
    let inside = format!("p[#].at == {section}");
    [
        ("@SUMMARY@", scenario.summary()),
        ("@N@", n.to_string()),
        ("@M@", scenario.config.m().to_string()),
        ("@WIRES@", wires.join(", ")),
        // SPIN's NFAIR, the bytes for its weak fairness counters, which grows with the number of processes.
        ("@FAIRNESS@", (n / 4 + 3).to_string()),
        ("@ALL_DONE@", for_each_process("p[#].at == DONE", " && ")),
        ("@SOME_INSIDE@", for_each_process(&inside, " || ")),
        ("@EACH_RETURNS@", for_each_process(&format!("([] <> ({inside}))"), " && ")),
    ]
    .iter()
    .fold(model, |model, (placeholder, value)| model.replace(placeholder, value))
}
