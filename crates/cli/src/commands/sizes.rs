//! `desanon sizes`.

use desanon_core::{ConfigError, MAX_PROCESSES, MAX_REGISTERS, sizes};
use serde_json::json;

use crate::output::{Error, Printer, Status};

#[derive(clap::Args)]
pub struct Sizes {
    /// The number of processes, 2 to 16
    n: usize,
    /// Start at this size
    #[arg(long, value_name = "M", default_value_t = 1)]
    at_least: u32,
}

impl Sizes {
    pub fn execute(self, json: bool) -> Result<Status, Error> {
        let n = self.n;
        if !(2..=MAX_PROCESSES).contains(&n) {
            return Err(Error(ConfigError::Processes(n).to_string()));
        }
        // All that can be run here, and ten at least.
        let admitted = (self.at_least as usize..).filter(|m| sizes::is_admitted(n, *m)).enumerate();
        let list: Vec<usize> =
            admitted.take_while(|(count, m)| *m <= MAX_REGISTERS || *count < 10).map(|(_, m)| m).collect();
        let mut out = Printer::new();
        if json {
            out.json(&json!({ "n": n, "sizes": list }));
        } else {
            out.line(format!("M({n}): the sizes above 1 that share no factor with a number from 2 to {n}"));
            out.line(list.iter().map(|m| format!("{m}, ")).collect::<String>() + "…");
        }
        out.finish(Status::Held)
    }
}
