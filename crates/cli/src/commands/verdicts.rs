//! The checker's report, for people and for programs.

use desanon_check::{Failure, Kind, Report, Survey, Verdict};
use desanon_core::Id;
use desanon_lang::Diagnostic;
use desanon_sim::{ProgramSetup, Property, Scenario, Spelled, printable};
use serde_json::{Map, Value, json};

use super::story;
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

pub fn as_json(scenario: &Scenario, report: &Report, scope: &Scope, warnings: &[Diagnostic]) -> Value {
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
            if let Some(layer) =
                story::failing_layer(&failure.to_scenario(scenario, *property), *property, failure)
            {
                entry["layer"] = json!(layer);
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
    if let Some(setup) = &scenario.program {
        let all = setup.program.code().warnings().iter().chain(warnings);
        let entry = |it: &Diagnostic| json!({ "line": it.line, "column": it.column, "message": it.message, "help": it.help });
        value["warnings"] = all.map(entry).collect();
    }
    value
}

pub fn print(out: &mut Printer, scenario: &Scenario, report: &Report, scope: &Scope) {
    out.heading(scenario);
    print_coverage(out, scenario, report, scope);
    out.line("");
    let promised = scenario.start_any().properties();
    let width = report.verdicts.iter().map(|(property, _)| property.name().len() + 1).fold(17, usize::max);
    for (property, verdict) in &report.verdicts {
        let text = match (verdict.failure(), scope) {
            (Some(failure), Scope::One) => format!("FAILS  {}", failure.describe(0)),
            (Some(failure), Scope::Classes { survey, .. }) => format!(
                "fails in {}{} of {}; at worst, {}",
                if report.complete { "" } else { "at least " },
                grouped(survey.failing_classes(*property) as u64),
                classes(survey),
                failure.describe(0)
            ),
            (None, _) if promised.contains(*property) => verdict.name().to_owned(),
            (None, _) => continue,
        };
        out.line(format!("{:<width$} {text}", property.name()));
    }
    for (property, failure) in report.failures() {
        print_counterexample(out, scenario, property, failure);
    }
}

fn print_coverage(out: &mut Printer, scenario: &Scenario, report: &Report, scope: &Scope) {
    match scope {
        Scope::One => out.permutations(scenario),
        Scope::Classes { survey, shard } => {
            let part = shard.map_or(String::new(), |(index, count)| format!(" (shard {index} of {count})"));
            out.line(format!("permutations: {}{part}", classes(survey)));
            let processes = if scenario.program.as_ref().is_none_or(ProgramSetup::is_symmetric) {
                " and processes"
            } else {
                ""
            };
            out.line(format!(
                "A class is a set of choices of permutations that differ only by a renaming of registers{processes}. One \
                 search decides them all."
            ));
        }
    }
    let ending = match (report.complete, report.out_of_memory) {
        (true, _) => "the search is complete",
        (false, true) => "the search stopped at the memory limit (raise --max-memory)",
        (false, false) if report.out_of_states => "the search stopped at its limit (raise --max-states)",
        (false, false) => "the search was interrupted",
    };
    out.line(format!("{} states; {ending}", grouped(report.states)));
}

fn classes(survey: &Survey) -> String {
    format!(
        "{} {}",
        grouped(survey.classes() as u64),
        if survey.classes() == 1 { "class" } else { "classes" }
    )
}

fn print_counterexample(out: &mut Printer, scenario: &Scenario, property: Property, failure: &Failure) {
    let listed = |steps: &[Id]| steps.iter().map(|id| id.number().to_string()).collect::<Vec<_>>().join(",");
    out.line(format!("\nCounterexample to {}", property.name()));
    for sentence in story::tell(&failure.to_scenario(scenario, property), property, failure) {
        out.line(format!("  {}", printable(&sentence)));
    }
    out.line("");
    if scenario.is_wired() {
        out.line(format!("  permutations  {}", failure.permutations));
    }
    for (name, steps) in [("schedule", &failure.schedule), ("cycle", &failure.cycle)] {
        if !steps.is_empty() {
            out.line(format!("  {name:<12}  {}", listed(steps)));
        }
    }
    out.line(format!("  see it        desanon replay '{}'", link(scenario, property, failure)));
}
