//! What there is to say of a built-in algorithm as a whole. `About` explains the fields that it has too.

use desanon_core::{Algorithm, Config, Settings, sizes};

use super::part::{Entry, Part};
use crate::engine::Property;
use crate::engine::description::Caveat;

pub(super) struct BuiltIn {
    pub algorithm: Algorithm,
    /// In files, links and flags.
    pub name: &'static str,
    /// In a menu.
    pub title: &'static str,
    /// Whose it is.
    pub credit: fn(Settings) -> &'static str,
    pub our_part: Option<&'static str>,
    /// The heading of its listing.
    pub source: Entry,
    pub listing_note: &'static str,
    pub question: &'static str,
    pub opening: &'static str,
    pub has_bits: bool,
    /// The `mutex` setting plays a part.
    pub has_mutex: bool,
    /// In the order in which a process goes through them.
    pub parts: &'static [&'static dyn Part],
    pub sizes: Sizes,
    pub hang_cause: fn(Config) -> Option<String>,
    pub caveat: fn(Config) -> Option<Caveat>,
    /// The safety properties that reports have a key for, whether or not the parts promise them.
    pub reported: &'static [Property],
    /// What has been won once all are done.
    pub success: fn(Config) -> String,
}

/// The sizes for which an algorithm is meant.
pub(super) struct Sizes {
    /// For a given n.
    pub name: fn(usize) -> String,
    /// For a given n, which they are.
    pub meaning: fn(usize) -> String,
    /// For n and m, why m is not among them.
    pub fault: fn(usize, usize) -> Option<String>,
}

impl Sizes {
    /// The paper's M(n).
    pub const OF_THE_PAPER: Self = Self {
        name: |n| format!("M({n})"),
        meaning: |n| format!("the sizes above 1 that share no factor with a number from 2 to {n}"),
        fault: |n, m| match sizes::shared_factor(n, m) {
            Some(factor) => Some(format!("it has the factor {factor}")),
            None => (!sizes::is_admitted(n, m)).then(|| "one register is too few".to_owned()),
        },
    };
}
