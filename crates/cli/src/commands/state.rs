//! A state, as a table for people.

use desanon_core::{Id, Local};
use desanon_sim::{ProcessReport, Scenario, StateReport};

use crate::output::Printer;

pub fn print(out: &mut Printer, scenario: &Scenario, state: &StateReport) {
    let alone = scenario.program.as_ref().filter(|setup| !setup.is_on_top).map(|setup| &setup.program);
    let processes = || Id::all(state.processes.len()).map(|id| id.to_string()).zip(&state.processes);
    let done = |process: &ProcessReport| if process.done { "yes" } else { "no" };
    if let Some(program) = alone {
        let name = |k: Local| program.register_name(k).map_or(k.to_string(), str::to_owned);
        let width =
            Local::all(program.m()).map(|k| name(k).chars().count()).fold("register".len(), usize::max);
        out.line(format!("\n{:>width$}  value", "register"));
        Local::all(program.m())
            .zip(&state.registers)
            .for_each(|(k, value)| out.line(format!("{:>width$}  {value}", name(k))));
    } else {
        out.line("\nregister  bit  value");
        for (number, (value, bit)) in (1..).zip(state.registers.iter().zip(&state.bits)) {
            out.line(format!("{number:>8}  {bit:>3}  {value}"));
        }
    }
    if alone.is_none_or(|program| program.code().traits().adopts) {
        out.line("\nprocess  done  rank  map (its own name for each common name)");
        for (id, process) in processes() {
            let rank = process.rank.map_or("-".to_owned(), |rank| rank.to_string());
            let entries = |map: &Vec<usize>| {
                (1..).zip(map).map(|(y, x)| format!("{y}→{x}")).collect::<Vec<_>>().join(" ")
            };
            let map = process.map.as_ref().map_or("-".to_owned(), entries);
            out.line(format!("{id:>7}  {:>4}  {rank:>4}  {map}", done(process)));
        }
    }
    if scenario.program.is_some() {
        out.line("\nprocess  done  result");
        for (id, process) in processes() {
            out.line(format!(
                "{id:>7}  {:>4}  {}",
                done(process),
                process.result.clone().flatten().as_deref().unwrap_or("-")
            ));
        }
    }
}
