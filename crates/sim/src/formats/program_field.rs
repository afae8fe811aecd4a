//! The field `program`, and what it makes of the other settings.

use desanon_core::{Application, Config, MAX_REGISTERS, Settings};
use desanon_lang::{Code, Diagnostic, Mistakes};

use crate::algorithms::ProgramSetup;
use crate::error::{InputError, printable};
use crate::spelling::Spelled;

const DEFAULT_PROCESSES: usize = 2;

/// What a draft says of its program's surroundings.
pub(super) struct Surroundings {
    pub settings: Settings,
    pub names_algorithm: bool,
    pub names_mutex: bool,
    pub has_scrambled_wiring: bool,
    pub n: Option<usize>,
    pub m: Option<usize>,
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

/// Whether a text is a program, and not a link with words around it.
pub(super) fn looks_like_a_program(text: &str) -> bool {
    text.split(['\n', '\r']).any(|line| {
        let mut words =
            line.split(|it: char| it.is_whitespace() || it == '\u{feff}').filter(|word| !word.is_empty());
        words.next() == Some("def") && line.contains('(') || line.contains("= shared(")
    })
}

pub(super) fn load(source: &str, around: &Surroundings) -> Result<(Config, ProgramSetup), Refusal> {
    let code = Code::compile(source).map_err(Refusal::Mistakes)?;
    let (is_on_top, is_anonymous) = (around.names_algorithm, code.traits().is_anonymous);
    around.refuse_what_means_nothing(is_anonymous)?;
    let mut settings = if is_on_top { around.settings } else { ProgramSetup::settings_when_alone() };
    let is_unlabelled = std::mem::take(&mut settings.unlabelled);
    let n = around.n.unwrap_or(DEFAULT_PROCESSES);
    let least_admitted = |least: usize| {
        let admitted = (least.max(settings.default_registers(n)?)..=MAX_REGISTERS)
            .find(|m| settings.algorithm.admits(n, *m));
        admitted.or(Some(MAX_REGISTERS))
    };
    // This refuses an n or an m that is past the limits before the program sees it.
    let config = Config::new(settings, n, around.m.or(least_admitted(1)).unwrap_or(MAX_REGISTERS))?;
    let program = code.load(n, config.m()).map_err(Refusal::Mistakes)?;
    let needed = program.m();
    let m = match around.m {
        None if is_on_top => least_admitted(needed).unwrap_or(MAX_REGISTERS),
        Some(m) if is_on_top && m < needed => {
            let better = least_admitted(needed).unwrap_or(needed);
            return Err(InputError(format!(
                "m is {m}, but the program declares {needed} registers: set m to {better}"
            ))
            .into());
        }
        Some(m) if !is_on_top && m != needed => {
            return Err(InputError(format!("m is {m}, but the program declares {needed} registers: leave m out, or name an algorithm for it to run on")).into());
        }
        given => given.unwrap_or(needed),
    };
    Ok((
        Config::new(settings, n, m)?,
        ProgramSetup { source: source.to_owned(), program, is_on_top, is_unlabelled },
    ))
}

impl Surroundings {
    fn refuse_what_means_nothing(&self, is_anonymous: bool) -> Result<(), InputError> {
        let Settings { algorithm, application, repeat, unlabelled, .. } = self.settings;
        let is_on_top = self.names_algorithm;
        Err(InputError(if application != Application::None {
            "application: the program takes the application's place: leave that setting out".to_owned()
        } else if repeat {
            "repeat: a program repeats by its own `while True:`: leave that setting out".to_owned()
        } else if is_on_top && is_anonymous {
            format!(
                "algorithm: the program declares no shared variable, so it is anonymous, and has no use for the names that {} \
                 gives: leave that setting out",
                algorithm.name()
            )
        } else if is_on_top && !ProgramSetup::gives_names(algorithm) {
            format!(
                "algorithm: {} gives no common names for the program to run on: choose another, such as elected",
                algorithm.name()
            )
        } else if !is_on_top && self.names_mutex {
            "mutex: a program that runs alone has no mutex under it: leave that setting out, or name an algorithm".to_owned()
        } else if unlabelled && !(is_on_top && ProgramSetup::needs_labels(algorithm)) {
            "unlabelled: only on top of basic does a program keep labels: choose that algorithm, or leave this setting out".to_owned()
        } else if !is_on_top && !is_anonymous && self.has_scrambled_wiring {
            "permutations: a program with shared variables has ordinary memory: leave them out, or name an algorithm for \
             it to run on"
                .to_owned()
        } else {
            return Ok(());
        }))
    }
}
