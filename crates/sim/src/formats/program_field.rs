//! The field `program`, and what it makes of the other settings.

use desanon_core::{Application, Config, MAX_REGISTERS, Settings};
use desanon_lang::{Code, Diagnostic, Mistakes};

use crate::algorithms::ProgramSetup;
use crate::error::{InputError, printable};

const DEFAULT_PROCESSES: usize = 2;

/// What a draft says of its program's surroundings.
pub(super) struct Surroundings {
    pub settings: Settings,
    pub names_algorithm: bool,
    pub names_mutex: bool,
    pub has_scrambled_wiring: bool,
    pub n: Option<usize>,
    pub m: Option<usize>,
    /// The n and m of a program that this one replaces.
    pub earlier_sizes: Option<(usize, usize)>,
}

pub(super) enum Refusal {
    Mistakes(Mistakes),
    Settings(InputError),
}

impl<E: Into<InputError>> From<E> for Refusal {
    fn from(error: E) -> Self {
        Self::Settings(error.into())
    }
}

impl Refusal {
    pub fn into_error(self) -> InputError {
        match self {
            Self::Mistakes(mistakes) => InputError(printable(&first_of(&mistakes))).at("program"),
            Self::Settings(error) => error,
        }
    }
}

/// An error is one line. [`Draft::mistakes`](super::Draft::mistakes) has them all, with their excerpts.
fn first_of(mistakes: &Mistakes) -> String {
    let [Diagnostic { line, column, message, help, .. }, others @ ..] = mistakes.diagnostics() else {
        return String::new();
    };
    let help = if help.is_empty() { String::new() } else { format!(": {help}") };
    let more = if others.is_empty() { String::new() } else { format!(" (and {} more)", others.len()) };
    format!("line {line}, column {column}: {message}{help}{more}")
}

/// Whether a text is a program, and not a scenario's file or a link with words around it. Those keep a program's lines
/// inside one string.
pub(super) fn looks_like_a_program(text: &str) -> bool {
    text.split(['\n', '\r']).any(|line| {
        let line = line.trim_start_matches(|it: char| it.is_whitespace() || it == '\u{feff}');
        let (word, rest) =
            line.split_at(line.find(|it: char| !it.is_alphanumeric() && it != '_').unwrap_or(0));
        let is_declaration =
            rest.trim_start().strip_prefix('=').is_some_and(|it| it.trim_start().starts_with("shared("));
        word == "def" && rest.contains('(') || is_declaration && !word.is_empty()
    })
}

pub(super) fn load(source: &str, around: &Surroundings) -> Result<(Config, ProgramSetup), Refusal> {
    let code = Code::compile(source).map_err(Refusal::Mistakes)?;
    let is_on_top = around.names_algorithm;
    around.refuse_what_means_nothing(code.traits().is_anonymous)?;
    let mut settings = if is_on_top { around.settings } else { ProgramSetup::settings_when_alone() };
    let is_unlabelled = std::mem::take(&mut settings.unlabelled);
    let n = around.n.unwrap_or(DEFAULT_PROCESSES);
    let default_size = |needed: usize| {
        let earlier =
            around.earlier_sizes.filter(|(earlier_n, m)| *earlier_n == n && *m >= needed).map(|(_, m)| m);
        let earlier = earlier.filter(|m| Config::new(settings, n, *m).is_ok());
        let admitted = || {
            (needed.max(settings.default_registers(n)?)..=MAX_REGISTERS)
                .find(|m| settings.algorithm.admits(n, *m))
        };
        earlier.or_else(admitted).unwrap_or(MAX_REGISTERS)
    };
    // This refuses an n or an m that is past the limits before the program sees it.
    let config = Config::new(settings, n, around.m.unwrap_or_else(|| default_size(1)))?;
    let program = code.load(n, config.m()).map_err(Refusal::Mistakes)?;
    let needed = program.m();
    let mismatch = |m: usize, fix: String| {
        InputError(format!("m is {m}, but the program declares {needed} registers: {fix}"))
    };
    let m = match around.m {
        None if is_on_top => default_size(needed),
        Some(m) if is_on_top && m < needed => Err(mismatch(m, format!("set m to {}", default_size(needed))))?,
        Some(m) if !is_on_top && m != needed => {
            Err(mismatch(m, "leave m out, or name an algorithm for it to run on".to_owned()))?
        }
        given => given.unwrap_or(needed),
    };
    let setup = ProgramSetup { source: source.to_owned(), program, is_on_top, is_unlabelled };
    Ok((Config::new(settings, n, m)?, setup))
}

impl Surroundings {
    fn refuse_what_means_nothing(&self, is_anonymous: bool) -> Result<(), InputError> {
        let Settings { algorithm, application, repeat, unlabelled, .. } = self.settings;
        let is_on_top = self.names_algorithm;
        let (setting, cause) = if application != Application::None {
            ("application", "the program takes the application's place: leave that setting out")
        } else if repeat {
            ("repeat", "a program repeats by its own `while True:`: leave that setting out")
        } else if is_on_top && is_anonymous {
            (
                "algorithm",
                "a program with no shared variable is anonymous, and runs alone: leave that setting out",
            )
        } else if is_on_top && !ProgramSetup::gives_names(algorithm) {
            (
                "algorithm",
                "this one gives no common names for a program to run on: choose another, such as elected",
            )
        } else if !is_on_top && self.names_mutex {
            ("mutex", "a program that runs alone has no mutex under it: leave it out, or name an algorithm")
        } else if unlabelled && !(is_on_top && ProgramSetup::needs_labels(algorithm)) {
            ("unlabelled", "only on top of basic does a program keep labels: choose that, or leave this out")
        } else if !is_on_top && !is_anonymous && self.has_scrambled_wiring {
            ("permutations", "shared variables are in ordinary memory: leave them out, or name an algorithm")
        } else {
            return Ok(());
        };
        Err(InputError::new(cause).at(setting))
    }
}
