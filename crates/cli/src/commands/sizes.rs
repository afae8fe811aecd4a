//! `desanon sizes`.

use desanon_core::{Algorithm, ConfigError, MAX_PROCESSES, MAX_REGISTERS};
use desanon_sim::{Spelled, algorithm_sizes};
use serde_json::json;

use crate::notes;
use crate::output::{Error, Printer, Status};

#[derive(clap::Args)]
pub struct Sizes {
    /// The number of processes, 2 to 16
    n: usize,
    /// Start at this size
    #[arg(long, value_name = "M", default_value_t = 1)]
    at_least: u32,
    /// The algorithm whose sizes to list [default: repaired, which has the paper's]
    #[arg(long, value_name = "NAME")]
    algorithm: Option<String>,
}

impl Sizes {
    pub fn execute(self, json: bool) -> Result<Status, Error> {
        let n = self.n;
        if !(2..=MAX_PROCESSES).contains(&n) {
            return Err(Error(ConfigError::Processes(n).to_string()));
        }
        let named = self.algorithm.as_deref().map(Algorithm::from_name).transpose();
        let algorithm = named.map_err(|error| Error(format!("--algorithm: {error}")))?.unwrap_or_default();
        // All that can be run here, and ten at least.
        let admitted = (self.at_least as usize..).filter(|m| algorithm.admits(n, *m)).enumerate();
        let list: Vec<usize> =
            admitted.take_while(|(count, m)| *m <= MAX_REGISTERS || *count < 10).map(|(_, m)| m).collect();
        let mut out = Printer::new();
        if json {
            out.json(&json!({ "n": n, "sizes": list }));
        } else {
            out.line(algorithm_sizes(algorithm, n));
            out.line(list.iter().map(|m| format!("{m}, ")).collect::<String>() + "…");
        }
        let status = out.finish(Status::Held);
        if self.algorithm.is_none() && !json {
            note_other_sizes(algorithm, n);
        }
        status
    }
}

fn note_other_sizes(listed: Algorithm, n: usize) {
    for (other, name) in Algorithm::ALL {
        if (1..=MAX_REGISTERS).any(|m| other.admits(n, m) != listed.admits(n, m)) {
            notes::note(format!("{name} admits other sizes: see desanon sizes {n} --algorithm {name}"));
        }
    }
}
