//! The limits of the language. `docs/language.md` lists them.

/// The most bytes in a program's text.
pub const MAX_SOURCE_BYTES: usize = 64 << 10;
/// Of blocks, and of expressions.
pub(crate) const MAX_NESTING: usize = 50;
/// Elements and characters in one value, nested ones counted.
pub(crate) const MAX_SIZE: usize = 1_000;
/// Turns of loops and calls between two steps.
pub(crate) const MAX_TURNS: usize = 10_000;
/// Operations, and elements that they go through, between two steps. It keeps the longest turns from taking minutes.
pub(crate) const MAX_WORK: usize = 30_000_000;
/// This much of that work takes about as long as a step of a built-in algorithm.
pub(crate) const WORK_OF_A_STEP: usize = 32;
/// What the different values that one run writes may take together.
pub(crate) const MAX_TABLE_BYTES: usize = 256 << 20;
