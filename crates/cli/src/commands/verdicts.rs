//! The checker's report, for people and for programs.

use desanon_check::{Failure, Kind, Report, Survey, Verdict};
use desanon_core::Id;
use desanon_sim::{Property, Scenario, Spelled};
use serde_json::{Map, Value, json};

use crate::output::{Printer, grouped};

/// Which permutations were checked.
pub enum Scope {
    One,
    Classes { survey: Box<Survey>, shard: Option<(usize, usize)> },
}

fn link(scenario: &Scenario, property: Property, failure: &Failure) -> String {
    format!("#{}", failure.to_scenario(scenario, property).to_fragment())
}

fn numbers(steps: &[Id]) -> Vec<usize> {
    steps.iter().map(|id| id.number()).collect()
}

pub fn as_json(scenario: &Scenario, report: &Report, scope: &Scope) -> Value {
    let entry = |(property, verdict): &(Property, Verdict)| {
        let mut entry = json!({ "verdict": verdict.name() });
        if let Some(failure) = verdict.failure() {
            entry["kind"] = json!(failure.kind.name());
            entry["permutations"] = json!(failure.permutations.lists());
            entry["schedule"] = json!(numbers(&failure.schedule));
            entry["link"] = json!(link(scenario, *property, failure));
            if failure.kind != Kind::Unsafe {
                entry["cycle"] = json!(numbers(&failure.cycle));
                entry["doomed_at"] = json!(failure.doomed_at);
                entry["starved"] = json!(failure.starved.map(Id::number));
            }
            if let Scope::Classes { survey, .. } = scope {
                entry["failing_classes"] = json!(survey.failing_classes(*property));
            }
        }
        (property.name().to_owned(), entry)
    };
    let mut value = json!({
        "complete": report.complete,
        "states": report.states,
        "n": scenario.config.n(),
        "m": scenario.config.m(),
        "properties": report.verdicts.iter().map(entry).collect::<Map<_, _>>(),
    });
    match scope {
        Scope::One => value["permutations"] = json!(scenario.permutations.lists()),
        Scope::Classes { survey, .. } => value["classes"] = json!(survey.classes()),
    }
    value
}

pub fn print(out: &mut Printer, scenario: &Scenario, report: &Report, scope: &Scope) {
    out.heading(scenario);
    out.line(match scope {
        Scope::One => format!("permutations: {}", scenario.permutations),
        Scope::Classes { survey, shard } => {
            let part = shard.map_or(String::new(), |(index, count)| format!(" (shard {index} of {count})"));
            format!("permutations: {} classes{part}", grouped(survey.classes() as u64))
        }
    });
    let ending = match (report.complete, report.out_of_memory) {
        (true, _) => "the search is complete",
        (false, true) => "the search stopped at the memory limit (raise --max-memory)",
        (false, false) => "the search was interrupted",
    };
    out.line(format!("{} states; {ending}\n", grouped(report.states)));
    out.line("");
    for (property, verdict) in &report.verdicts {
        match (verdict.failure(), scope) {
            (Some(failure), Scope::One) => {
                out.line(format!("{:<17} FAILS  {}", property.name(), failure.describe(0)))
            }
            (Some(failure), Scope::Classes { survey, .. }) => {
                let count = grouped(survey.failing_classes(*property) as u64);
                out.line(format!(
                    "{:<17} FAILS in {count}; at worst, {}",
                    property.name(),
                    failure.describe(0)
                ));
            }
            (None, _) if property.applies_to(scenario.config.settings()) => {
                out.line(format!("{:<17} {}", property.name(), verdict.name()));
            }
            (None, _) => {}
        }
    }
    let listed = |steps: &[Id]| steps.iter().map(|id| id.number().to_string()).collect::<Vec<_>>().join(",");
    for (property, failure) in report.failures() {
        out.line(format!("\nCounterexample to {}", property.name()));
        out.line(format!("  permutations  {}", failure.permutations));
        out.line(format!("  schedule      {}", listed(&failure.schedule)));
        if !failure.cycle.is_empty() {
            out.line(format!("  cycle         {}", listed(&failure.cycle)));
        }
        out.line(format!("  see it        desanon replay '{}'", link(scenario, property, failure)));
    }
}
