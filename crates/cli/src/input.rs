//! From `SCENARIO` and the flags to a scenario.

use std::path::PathBuf;

use desanon_sim::lesson::Setting;
use desanon_sim::{Draft, Encoding, InputError, Scenario, Spelled};

use crate::output::Error;
use crate::{diagnostics, files, notes};

#[derive(clap::Args)]
pub struct Source {
    /// A program, a scenario file, a link, or - for standard input. Flags override it, or stand in for it
    scenario: Option<PathBuf>,
    /// The encoding of the file, such as windows-1251, gbk or shift_jis [default: detected]
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
    #[command(flatten)]
    flags: Flags,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Scenario")]
struct Flags {
    /// mutex, basic (Algorithm 1), one-bit (Algorithm 3), or our repaired or elected [default: repaired, or none
    /// under a program]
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
    /// Processes, 2 to 16 [default: 3, or 2 for a program]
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

/// What the file or link says, and what the flags make of it.
pub struct Input<'a> {
    original: Option<Draft>,
    with_flags: Draft,
    flags: &'a Flags,
    /// What diagnostics call its program.
    pub origin: String,
}

impl Source {
    pub fn read(&self) -> Result<Input<'_>, Error> {
        let original = self.scenario.as_deref().map(|name| files::draft(name, self.encoding)).transpose()?;
        if original.is_none() && self.encoding.is_some() {
            notes::no_effect("encoding", "no file is read");
        }
        let mut with_flags = original.clone().unwrap_or_default();
        for (key, value) in self.flags.given() {
            with_flags.set(key, value).map_err(|error| Error(format!("--{error}")))?;
        }
        if original.is_none() && self.flags.given().next().is_none() {
            notes::note(format!(
                "no scenario was given, so this is the default: {}. A link needs quotes, as in '#v1.…', since the \
                 shell drops a bare # and all after it",
                with_flags.clone().finish()?.summary()
            ));
        }
        let origin = self.scenario.as_deref().map(files::origin).unwrap_or_default();
        Ok(Input { original, with_flags, flags: &self.flags, origin })
    }
}

impl Input<'_> {
    pub fn scenario(&self) -> Result<Scenario, Error> {
        self.finish(&self.with_flags)
    }

    fn finish(&self, draft: &Draft) -> Result<Scenario, Error> {
        draft
            .clone()
            .finish()
            .inspect(|scenario| self.note_settings(scenario))
            .map_err(|error| self.refusal(draft, error))
    }

    fn refusal(&self, draft: &Draft, error: InputError) -> Error {
        let Some(mistakes) = draft.mistakes() else { return error.into() };
        let rendered: Vec<String> =
            mistakes.diagnostics().iter().map(|it| diagnostics::error(&self.origin, it)).collect();
        // Whoever prints an `Error` starts it with that word.
        Error(rendered.join("\n\n").replacen("error: ", "", 1))
    }

    /// For a command that starts from the initial state. Steps that only the flags have spoilt are no fault.
    pub fn settings(&self) -> Result<Scenario, Error> {
        self.scenario().or_else(|error| {
            let is_sound = self.original.clone().is_some_and(|original| original.finish().is_ok());
            if !is_sound || self.flags.schedule.is_some() || self.flags.cycle.is_some() {
                return Err(error);
            }
            let mut draft = self.with_flags.clone();
            draft.set("schedule", "")?;
            self.finish(&draft)
        })
    }

    fn note_settings(&self, scenario: &Scenario) {
        scenario.program.iter().for_each(|it| diagnostics::warn(&self.origin, it.program.code().warnings()));
        let settings = scenario.config.settings();
        for (_, name) in Setting::ALL.iter().filter(|(setting, _)| !setting.applies_to(settings)) {
            self.ignores(&[name], &format!("{} has no {name}", settings.algorithm.name()));
        }
        if let Some(caveat) = scenario.start_any().about().caveat {
            notes::note(format!("{}: --algorithm {} does not", caveat.text, caveat.instead));
        }
    }

    /// Says of each of these `flags`, if it was given, that it has no effect.
    pub fn ignores(&self, flags: &[&str], reason: &str) {
        for (flag, _) in self.flags.given().filter(|(flag, _)| flags.contains(flag)) {
            notes::no_effect(flag, reason);
        }
    }

    /// The same for `--seed`, unless it draws the permutations.
    pub fn ignores_seed(&self, reason: &str) {
        if !self.with_flags.has_random_permutations() {
            self.ignores(&["seed"], &format!("the permutations are not drawn at random, and {reason}"));
        }
    }
}

impl Flags {
    /// Those on the command line, each with its value, in the order in which they are applied.
    fn given(&self) -> impl Iterator<Item = (&'static str, &str)> {
        let all = [
            ("algorithm", &self.algorithm),
            ("mutex", &self.mutex),
            ("application", &self.application),
            ("repeat", &self.repeat),
            ("unlabelled", &self.unlabelled),
            ("n", &self.n),
            ("m", &self.m),
            ("permutations", &self.permutations),
            ("seed", &self.seed),
            ("scheduler", &self.scheduler),
            ("schedule", &self.schedule),
            ("cycle", &self.cycle),
            ("cursor", &self.cursor),
            ("title", &self.title),
        ];
        all.into_iter().filter_map(|(key, value)| Some((key, value.as_deref()?)))
    }
}
