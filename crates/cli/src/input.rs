//! From `SCENARIO` and the flags to a scenario.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use desanon_sim::{Draft, MAX_BYTES, Scenario, printable};

use crate::output::Error;

#[derive(clap::Args)]
pub struct Source {
    /// A scenario file, a link, or - for standard input. Flags override it, or stand in for it
    scenario: Option<PathBuf>,
    #[command(flatten)]
    flags: Flags,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Scenario")]
struct Flags {
    /// mutex, basic (Algorithm 1), one-bit (Algorithm 3) or repaired (ours) [default: repaired]
    #[arg(long, value_name = "NAME")]
    algorithm: Option<String>,
    /// rw or cas [default: rw]
    #[arg(long, value_name = "NAME")]
    mutex: Option<String>,
    /// none or peterson [default: none]
    #[arg(long, value_name = "NAME")]
    application: Option<String>,
    /// Take the lock again and again
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    repeat: Option<String>,
    /// Let the application drop the labels after basic
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    unlabelled: Option<String>,
    /// Processes, 2 to 16 [default: 3]
    #[arg(long, short, allow_negative_numbers = true)]
    n: Option<String>,
    /// Registers, 1 to 64 [default: the least admitted size that fits]
    #[arg(long, short, allow_negative_numbers = true)]
    m: Option<String>,
    /// identity, rotation, random, or lists such as "1 2 3; 2 3 1" [default: random]
    #[arg(long, value_name = "LISTS")]
    permutations: Option<String>,
    /// For random permutations and the schedulers [default: 0]
    #[arg(long, allow_negative_numbers = true)]
    seed: Option<String>,
    /// round-robin, random, bursts, lock-step, hold-back or by-hand [default: random]
    #[arg(long, value_name = "NAME")]
    scheduler: Option<String>,
    /// Who takes each step, such as "1,2,2". It replaces the cycle, cursor and captions too
    #[arg(long, value_name = "STEPS")]
    schedule: Option<String>,
    /// Steps that repeat after the schedule
    #[arg(long, value_name = "STEPS")]
    cycle: Option<String>,
    /// The step after which a link or a figure shows the run [default: the last]
    #[arg(long, value_name = "STEP")]
    cursor: Option<String>,
    /// A heading
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    title: Option<String>,
}

impl Source {
    pub fn load(&self) -> Result<Scenario, Error> {
        Ok(self.draft()?.finish()?)
    }

    /// For a command that starts from the initial state. Steps that only the flags have spoilt are no fault.
    pub fn load_settings(&self) -> Result<Scenario, Error> {
        self.load().or_else(|error| {
            let is_sound =
                self.scenario.as_deref().is_some_and(|name| draft(name).is_ok_and(|it| it.finish().is_ok()));
            if !is_sound || self.flags.schedule.is_some() || self.flags.cycle.is_some() {
                return Err(error);
            }
            let mut draft = self.draft()?;
            draft.set("schedule", "")?;
            Ok(draft.finish()?)
        })
    }

    fn draft(&self) -> Result<Draft, Error> {
        let mut draft = self.scenario.as_deref().map_or_else(|| Ok(Draft::default()), draft)?;
        let flags = &self.flags;
        for (key, value) in [
            ("algorithm", &flags.algorithm),
            ("mutex", &flags.mutex),
            ("application", &flags.application),
            ("repeat", &flags.repeat),
            ("unlabelled", &flags.unlabelled),
            ("n", &flags.n),
            ("m", &flags.m),
            ("permutations", &flags.permutations),
            ("seed", &flags.seed),
            ("scheduler", &flags.scheduler),
            ("schedule", &flags.schedule),
            ("cycle", &flags.cycle),
            ("cursor", &flags.cursor),
            ("title", &flags.title),
        ] {
            if let Some(value) = value {
                draft.set(key, value).map_err(|error| Error(format!("--{error}")))?;
            }
        }
        Ok(draft)
    }
}

/// Reads a file, standard input or a link.
pub fn draft(name: &Path) -> Result<Draft, Error> {
    let text = name.to_string_lossy();
    let start = text.trim_start_matches(|it: char| !it.is_alphanumeric());
    let is_packed = matches!(start.as_bytes(), [b'v', b'0'..=b'9', b'.', ..]) && !text.ends_with(".json");
    let is_inline =
        is_packed || text.contains(['#', '=', '{']) || text.contains("://") || text.contains("%23");
    if is_inline && !name.exists() {
        return Ok(Draft::parse(&text)?);
    }
    Draft::from_bytes(&read(name, MAX_BYTES)?).map_err(|error| Error(format!("{}: {error}", shown(name))))
}

/// The bytes of a file or of standard input, up to one more than `limit`.
pub fn read(name: &Path, limit: usize) -> Result<Vec<u8>, Error> {
    // Standard input can be read only once.
    static STDIN: std::sync::OnceLock<Vec<u8>> = std::sync::OnceLock::new();
    let slurp = |reader: &mut dyn Read| {
        let mut bytes = Vec::new();
        reader.take(limit as u64 + 1).read_to_end(&mut bytes).map(|_| bytes)
    };
    let result = match (name == Path::new("-"), STDIN.get()) {
        (true, Some(bytes)) => Ok(bytes.clone()),
        (true, None) => slurp(&mut io::stdin()).map(|bytes| STDIN.get_or_init(|| bytes).clone()),
        (false, _) => File::open(name).and_then(|mut file| slurp(&mut file)),
    };
    result.map_err(|error| {
        Error(format!("cannot read {}: {error}: give a file, a link in quotes, or -", shown(name)))
    })
}

pub fn shown(name: &Path) -> String {
    if name == Path::new("-") { "standard input".to_owned() } else { printable(&name.to_string_lossy()) }
}
