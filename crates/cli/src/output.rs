//! Standard output, errors and exit codes.

use std::io::{self, BufWriter, StdoutLock, Write};

use desanon_sim::{InputError, Scenario, printable};
use serde_json::Value;

#[derive(Clone, Copy)]
pub enum Status {
    Held = 0,
    Failed = 1,
    BadInput = 2,
    Inconclusive = 3,
}

impl Status {
    pub fn of(failed: bool, conclusive: bool) -> Self {
        match (failed, conclusive) {
            (true, _) => Self::Failed,
            (false, true) => Self::Held,
            (false, false) => Self::Inconclusive,
        }
    }
}

/// What to tell the user, before exiting with [`Status::BadInput`].
pub struct Error(pub String);

impl From<InputError> for Error {
    fn from(error: InputError) -> Self {
        Self(error.to_string())
    }
}

/// Standard output. A reader that has gone, as `head` does, is no error and does not change the exit code.
pub struct Printer {
    out: BufWriter<StdoutLock<'static>>,
    state: io::Result<()>,
}

impl Printer {
    pub fn new() -> Self {
        Self { out: BufWriter::new(io::stdout().lock()), state: Ok(()) }
    }

    pub fn text(&mut self, text: &str) {
        if self.state.is_ok() {
            self.state = self.out.write_all(text.as_bytes());
        }
    }

    pub fn line(&mut self, line: impl AsRef<str>) {
        self.text(line.as_ref().trim_end());
        self.text("\n");
    }

    /// On one line. JSON lets the controls from U+007F on through, but a terminal may obey them.
    pub fn json(&mut self, value: &Value) {
        let escape =
            |it: char| if it.is_control() { format!("\\u{:04x}", u32::from(it)) } else { it.to_string() };
        let text = value.to_string();
        self.line(if text.contains(char::is_control) { text.chars().map(escape).collect() } else { text });
    }

    /// The title and the settings, with whose algorithm it is, and a word on a size outside M(n).
    pub fn heading(&mut self, scenario: &Scenario) {
        if !scenario.title.is_empty() {
            self.line(printable(&scenario.title));
        }
        let system = scenario.start_any();
        let about = system.about();
        let credit =
            about.our_part.map_or(String::new(), |part| format!(" (the {part} is ours, not the paper's)"));
        self.line(scenario.summary() + &credit);
        if let Some((sizes, cause)) = about.sizes.zip(system.size_fault(scenario.config.m())) {
            let next = (scenario.config.m()..).find(|m| system.size_fault(*m).is_none()).unwrap_or_default();
            self.line(format!("m is outside {sizes}, since {cause}; the next admitted size is {next}"));
        }
    }

    /// Unless the memory is an ordinary one.
    pub fn permutations(&mut self, scenario: &Scenario) {
        if scenario.is_wired() {
            self.line(format!("permutations: {}", scenario.permutations));
        }
    }

    pub fn finish(mut self, status: Status) -> Result<Status, Error> {
        match self.state.and_then(|()| self.out.flush()) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(Error(format!("cannot write the output: {error}")))
            }
            _ => Ok(status),
        }
    }
}

/// The scenario's file, to nest in a report.
pub fn scenario_json(scenario: &Scenario) -> Value {
    serde_json::from_str(&scenario.to_json()).expect("a scenario's file is JSON")
}

/// `1234567` as `1,234,567`.
pub fn grouped(number: u64) -> String {
    indicatif::HumanCount(number).to_string()
}
