//! A program, and what it runs on.

use desanon_core::{Algorithm, Config, Id, Process, Settings};
use desanon_lang::Program;

use crate::engine::description::Described;

/// The program of a scenario.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProgramSetup {
    /// Its text, as it was given.
    pub source: String,
    /// That text, loaded for the scenario's sizes.
    pub program: Program,
    /// It runs on top of the scenario's algorithm. If not, the scenario's settings mean nothing.
    pub is_on_top: bool,
    /// On top of `basic`, its writes drop the labels.
    pub is_unlabelled: bool,
}

impl ProgramSetup {
    /// In place of an algorithm's name, for a program that runs alone.
    pub const NO_ALGORITHM: &str = "none";

    /// What stands in a scenario whose program runs alone. They run on any m, and their default m is the least of M(n).
    pub(crate) fn settings_when_alone() -> Settings {
        Settings::new(Algorithm::Mutex)
    }

    /// Whether a program can run on top of it.
    pub fn gives_names(algorithm: Algorithm) -> bool {
        algorithm != Algorithm::Mutex
    }

    /// Whether a slow process may still need the labels while the others run the program (the paper's section 4.2).
    pub(crate) fn needs_labels(algorithm: Algorithm) -> bool {
        algorithm == Algorithm::Basic
    }

    /// Whether each of the application's writes sets the register's bit, as Peterson's lock does there.
    pub(crate) fn sets_bits(algorithm: Algorithm) -> bool {
        matches!(algorithm, Algorithm::Repaired | Algorithm::Elected)
    }

    /// Whether processes reach the registers by permutations. A named program that runs alone has ordinary memory.
    pub fn is_wired(&self) -> bool {
        self.is_on_top || self.program.code().traits().is_anonymous
    }

    /// Whether renaming the processes changes no verdict. A named program numbers them, and `invariant` gets their
    /// results in order.
    pub fn is_symmetric(&self) -> bool {
        let traits = self.program.code().traits();
        traits.is_anonymous && !traits.has_invariant
    }

    /// `a program on top of elected`.
    pub(crate) fn name(&self, config: Config) -> String {
        let layer = self.is_on_top.then(|| Process::new(config, Id::from_index(0)));
        name(&self.program, layer.as_ref(), self.is_unlabelled)
    }
}

pub(super) fn name(program: &Program, layer: Option<&Process>, is_unlabelled: bool) -> String {
    match layer {
        Some(layer) => format!(
            "a program on top of {}{}",
            layer.about().name,
            if is_unlabelled { ", unlabelled" } else { "" }
        ),
        None if program.code().traits().is_anonymous => "an anonymous program".to_owned(),
        None => "a program".to_owned(),
    }
}
