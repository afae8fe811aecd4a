//! The list of the built-in algorithms.

use desanon_core::Algorithm;

use super::built_in::BuiltIn;
use super::{basic, elected, mutex, one_bit, repaired};
use crate::engine::Property;

/// Packed links hold an algorithm's position, so a new one goes at the end.
pub(super) const BUILT_IN: &[BuiltIn] =
    &[mutex::MUTEX, basic::BASIC, one_bit::ONE_BIT, repaired::REPAIRED, elected::ELECTED];

pub(super) fn built_in(algorithm: Algorithm) -> &'static BuiltIn {
    BUILT_IN.iter().find(|built_in| built_in.algorithm == algorithm).expect("every algorithm is listed")
}

/// What a menu calls `algorithm`: `Repaired (ours)`.
pub fn algorithm_title(algorithm: Algorithm) -> &'static str {
    built_in(algorithm).title
}

/// The sizes that `algorithm` [admits](Algorithm::admits) for `n` processes: their name, and what they are.
pub fn algorithm_sizes(algorithm: Algorithm, n: usize) -> String {
    let sizes = &built_in(algorithm).sizes;
    format!("{}: {}", (sizes.name)(n), (sizes.meaning)(n))
}

pub(crate) fn has_mutex(algorithm: Algorithm) -> bool {
    built_in(algorithm).has_mutex
}

pub(crate) fn reported_safety(algorithm: Algorithm) -> &'static [Property] {
    built_in(algorithm).reported
}
