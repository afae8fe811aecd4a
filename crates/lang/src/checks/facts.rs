//! What the checks find out.

use crate::problem::Span;
use crate::syntax::Statement;

pub(crate) struct Checked {
    /// The program's own, and last the top level.
    pub functions: Vec<CheckedFunction>,
    /// The names of the constants and shared variables. Those that are given come first: `n`, and `m` and `names`.
    pub globals: Vec<String>,
    pub process: usize,
    pub invariant: Option<usize>,
    pub traits: Traits,
    pub shared_uses: Vec<SharedUse>,
}

pub(crate) struct CheckedFunction {
    pub span: Span,
    pub parameters: usize,
    /// The parameters, the other variables, and those of its comprehensions.
    pub variables: Vec<String>,
    pub body: Vec<Statement>,
}

/// What decides which properties a program has.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Traits {
    /// It declares no shared variable.
    pub is_anonymous: bool,
    /// It calls `critical`.
    pub has_critical_section: bool,
    /// It calls `adopt`.
    pub adopts: bool,
    /// It defines `invariant`.
    pub has_invariant: bool,
    /// It calls `noncritical`, or `process` ends in a `while True:` that nothing leaves.
    pub repeats: bool,
    /// What it asks for with `require`.
    pub requirements: Vec<Requirement>,
}

/// A liveness property that a program can ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Requirement {
    /// There is no cycle.
    WaitFreedom,
    /// There is no cycle in which only one process moves.
    ObstructionFreedom,
}

/// A place that names a shared variable. Whether that is allowed depends on its shape, which depends on n.
#[derive(Debug)]
pub(crate) struct SharedUse {
    pub global: usize,
    pub indexes: usize,
    pub usage: Usage,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Usage {
    Read,
    /// By an assignment, or `cas`.
    Write,
    /// By a method that changes its receiver.
    Change,
    GoThrough,
    Length,
}
