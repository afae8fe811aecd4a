//! The list of the built-in algorithms.

use desanon_core::Algorithm;

use super::built_in::BuiltIn;
use super::{basic, mutex, one_bit, repaired};
use crate::engine::Property;

/// Packed links hold an algorithm's position, so a new one goes at the end.
pub(super) const BUILT_IN: &[BuiltIn] = &[mutex::MUTEX, basic::BASIC, one_bit::ONE_BIT, repaired::REPAIRED];

pub(super) fn built_in(algorithm: Algorithm) -> &'static BuiltIn {
    BUILT_IN.iter().find(|built_in| built_in.algorithm == algorithm).expect("every algorithm is listed")
}

/// What a menu calls `algorithm`: `Repaired (ours)`.
pub fn algorithm_title(algorithm: Algorithm) -> &'static str {
    built_in(algorithm).title
}

pub(crate) fn reported_safety(algorithm: Algorithm) -> &'static [Property] {
    built_in(algorithm).reported
}
