//! Which algorithm runs, over which mutex, at which size.

use crate::{MAX_PROCESSES, MAX_REGISTERS, Section, sizes};

/// What a process does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// One round of the mutex, and nothing else.
    Mutex,
    /// The paper's Algorithm 1.
    Basic,
    /// The paper's Algorithm 3.
    OneBit,
    /// Algorithm 1 followed by a handshake. It is this project's, not the paper's.
    #[default]
    Repaired,
    /// An election by musical chairs, with no mutex, whose leader names the registers. It too is this project's.
    Elected,
}

/// The anonymous mutex underneath.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MutexKind {
    /// Reads and writes only: the one that the paper builds on.
    #[default]
    Rw,
    /// Compare-and-swap, for comparison.
    Cas,
}

/// What runs on the desanonymized memory.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Application {
    /// Nothing.
    #[default]
    None,
    /// Peterson's filter lock.
    Peterson,
}

/// Everything about a run that is not its size. [`Config::new`] checks that the choices fit together.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Settings {
    /// What a process does.
    pub algorithm: Algorithm,
    /// The mutex underneath.
    pub mutex: MutexKind,
    /// What follows the algorithm.
    pub application: Application,
    /// Take Peterson's lock, or the bare mutex, again and again.
    pub repeat: bool,
    /// Let the application drop the labels after Algorithm 1: the mistake that section 4.2 warns of.
    pub unlabelled: bool,
}

/// Settings and sizes that are known to fit together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Config {
    settings: Settings,
    n: u8,
    m: u8,
}

/// Why settings and sizes do not fit together. Each message ends with the fix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ConfigError {
    /// `n` is out of range.
    #[error("n is {0}, which is past the limits: choose 2 to {MAX_PROCESSES} processes")]
    Processes(usize),
    /// `m` is out of range.
    #[error("m is {0}, which is past the limits: choose 1 to {MAX_REGISTERS} registers")]
    Registers(usize),
    /// The repair or Peterson's lock needs more registers.
    #[error("m is {m}, but {needed_by} needs {least} registers for n = {n}: set m to {least} or more")]
    #[non_exhaustive]
    TooFewRegisters {
        /// The number of processes.
        n: usize,
        /// The number of registers.
        m: usize,
        /// The least number that would do.
        least: usize,
        /// The setting that needs them.
        needed_by: &'static str,
    },
    /// The bare mutex gives the application no names.
    #[error(
        "application peterson needs common names, which algorithm mutex does not give: \
         choose basic, one-bit, repaired or elected, or set application to none"
    )]
    ApplicationWithoutNames,
    /// There is no lock to take again.
    #[error("repeat needs a lock to take again: set application to peterson, or algorithm to mutex")]
    NothingToRepeat,
    /// There are no labels to drop.
    #[error("unlabelled needs algorithm basic and application peterson: set both, or turn unlabelled off")]
    NothingToUnlabel,
    /// The election needs more registers than processes.
    #[error(
        "m is {m}, but elected needs more registers than its {n} processes: set m to {nearest}, the nearest size \
         that works"
    )]
    #[non_exhaustive]
    TooFewChairs {
        /// The number of processes.
        n: usize,
        /// The number of registers.
        m: usize,
        /// The least number that works, with the application.
        nearest: usize,
    },
}

impl Algorithm {
    /// Whether it is meant for `n` processes on `m` registers.
    pub fn admits(self, n: usize, m: usize) -> bool {
        match self {
            Self::Elected => m > n && sizes::common_factor(n, m).is_none(),
            _ => sizes::is_admitted(n, m),
        }
    }
}

impl Settings {
    /// This algorithm over the read/write mutex, once, with no application.
    pub fn new(algorithm: Algorithm) -> Self {
        Self { algorithm, ..Self::default() }
    }

    /// The fewest registers on which these settings run with `n` processes.
    pub fn least_registers(self, n: usize) -> usize {
        match (self.application, self.algorithm) {
            (Application::Peterson, _) => n.saturating_mul(2).saturating_sub(1),
            (_, Algorithm::Repaired) => n.saturating_sub(1).max(1),
            (_, Algorithm::Elected) => n.saturating_add(1),
            _ => 1,
        }
    }

    /// The least [admitted](Algorithm::admits) size on which they run, if there is one within the limit.
    pub fn default_registers(self, n: usize) -> Option<usize> {
        (self.least_registers(n)..=MAX_REGISTERS).find(|m| self.algorithm.admits(n, *m))
    }

    /// The critical section that is entered again and again.
    pub fn repeated(self) -> Option<Section> {
        let bare = self.algorithm == Algorithm::Mutex;
        self.repeat.then_some(if bare { Section::Mutex } else { Section::Application })
    }
}

impl Config {
    /// Checks settings for `n` processes and `m` registers. A size that is not admitted may still run.
    pub fn new(settings: Settings, n: usize, m: usize) -> Result<Self, ConfigError> {
        let peterson = settings.application == Application::Peterson;
        let bare = settings.algorithm == Algorithm::Mutex;
        let least = settings.least_registers(n);
        if !(2..=MAX_PROCESSES).contains(&n) {
            Err(ConfigError::Processes(n))
        } else if !(1..=MAX_REGISTERS).contains(&m) {
            Err(ConfigError::Registers(m))
        } else if peterson && bare {
            Err(ConfigError::ApplicationWithoutNames)
        } else if settings.repeat && !peterson && !bare {
            Err(ConfigError::NothingToRepeat)
        } else if settings.unlabelled && !(peterson && settings.algorithm == Algorithm::Basic) {
            Err(ConfigError::NothingToUnlabel)
        } else if settings.algorithm == Algorithm::Elected && m <= n {
            // That is n + 1 or 2n − 1, and neither shares a factor with n.
            Err(ConfigError::TooFewChairs { n, m, nearest: least })
        } else if m < least {
            let needed_by = if peterson { "peterson" } else { "repaired" };
            Err(ConfigError::TooFewRegisters { n, m, least, needed_by })
        } else {
            Ok(Self { settings, n: n as u8, m: m as u8 })
        }
    }

    /// The settings.
    pub fn settings(self) -> Settings {
        self.settings
    }

    /// The number of processes.
    pub fn n(self) -> usize {
        self.n.into()
    }

    /// The number of registers.
    pub fn m(self) -> usize {
        self.m.into()
    }
}
