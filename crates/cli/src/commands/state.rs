//! A state, as a table for people.

use desanon_core::Id;
use desanon_sim::StateReport;

use crate::output::Printer;

pub fn print(out: &mut Printer, state: &StateReport) {
    out.line("\nregister  bit  value");
    for (number, (value, bit)) in (1..).zip(state.registers.iter().zip(&state.bits)) {
        out.line(format!("{number:>8}  {bit:>3}  {value}"));
    }
    out.line("\nprocess  done  rank  map (its own name for each common name)");
    for (id, process) in Id::all(state.processes.len()).zip(&state.processes) {
        let rank = process.rank.map_or("-".to_owned(), |rank| rank.to_string());
        let entries =
            |map: &Vec<usize>| (1..).zip(map).map(|(y, x)| format!("{y}→{x}")).collect::<Vec<_>>().join(" ");
        let (done, map) =
            (if process.done { "yes" } else { "no" }, process.map.as_ref().map_or("-".to_owned(), entries));
        out.line(format!("{:>7}  {done:>4}  {rank:>4}  {map}", id.to_string()));
    }
}
