//! The operators, functions and methods that there are.

use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Power,
    BitAnd,
    BitOr,
    BitXor,
}

impl Operator {
    pub const ALL: [(Self, &str); 9] = [
        (Self::Add, "+"),
        (Self::Subtract, "-"),
        (Self::Multiply, "*"),
        (Self::Divide, "//"),
        (Self::Remainder, "%"),
        (Self::Power, "**"),
        (Self::BitAnd, "&"),
        (Self::BitOr, "|"),
        (Self::BitXor, "^"),
    ];

    pub fn spelled(sign: &str) -> Option<Self> {
        Self::ALL.iter().find(|(_, known)| *known == sign).map(|(operator, _)| *operator)
    }

    pub fn sign(self) -> &'static str {
        Self::ALL[self as usize].1
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Comparison {
    Equal,
    NotEqual,
    Less,
    AtMost,
    Greater,
    AtLeast,
    In,
    NotIn,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Collection {
    Tuple,
    List,
    Set,
    Dict,
}

/// A name, and how many arguments go with it.
pub(crate) type Signature<T> = (T, &'static str, RangeInclusive<usize>);

/// A built-in function that takes no step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Function {
    Abs,
    All,
    Any,
    Collect(Collection),
    Enumerate,
    Len,
    Max,
    Min,
    Range,
    Reversed,
    Sorted,
    Sum,
    Zip,
}

/// Any built-in function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BuiltIn {
    Plain(Function),
    Adopt,
    Cas,
    Critical,
    Noncritical,
    Read,
    Require,
    Shared,
    Snapshot,
    Write,
}

impl BuiltIn {
    pub const ALL: &[Signature<Self>] = &[
        (Self::Plain(Function::Abs), "abs", 1..=1),
        (Self::Plain(Function::All), "all", 1..=1),
        (Self::Plain(Function::Any), "any", 1..=1),
        (Self::Plain(Function::Collect(Collection::Dict)), "dict", 0..=1),
        (Self::Plain(Function::Enumerate), "enumerate", 1..=2),
        (Self::Plain(Function::Len), "len", 1..=1),
        (Self::Plain(Function::Collect(Collection::List)), "list", 0..=1),
        (Self::Plain(Function::Max), "max", 1..=usize::MAX),
        (Self::Plain(Function::Min), "min", 1..=usize::MAX),
        (Self::Plain(Function::Range), "range", 1..=3),
        (Self::Plain(Function::Reversed), "reversed", 1..=1),
        (Self::Plain(Function::Collect(Collection::Set)), "set", 0..=1),
        (Self::Plain(Function::Sorted), "sorted", 1..=1),
        (Self::Plain(Function::Sum), "sum", 1..=2),
        (Self::Plain(Function::Collect(Collection::Tuple)), "tuple", 0..=1),
        (Self::Plain(Function::Zip), "zip", 0..=usize::MAX),
        (Self::Adopt, "adopt", 1..=1),
        (Self::Cas, "cas", 3..=3),
        (Self::Critical, "critical", 0..=0),
        (Self::Noncritical, "noncritical", 0..=0),
        (Self::Read, "read", 1..=1),
        (Self::Require, "require", 1..=1),
        (Self::Shared, "shared", 1..=1),
        (Self::Snapshot, "snapshot", 0..=0),
        (Self::Write, "write", 2..=2),
    ];

    pub fn named(name: &str) -> Option<&'static Signature<Self>> {
        Self::ALL.iter().find(|(_, known, _)| *known == name)
    }

    pub fn is_for_anonymous_programs(self) -> bool {
        matches!(self, Self::Adopt | Self::Read | Self::Snapshot | Self::Write)
    }
}

impl Function {
    /// Whether it goes through the elements of the argument at `position`, given `count` arguments.
    pub fn goes_through(self, position: usize, count: usize) -> bool {
        match self {
            Self::Abs | Self::Len | Self::Range => false,
            Self::Max | Self::Min => count == 1,
            Self::Zip => true,
            _ => position == 0,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Method {
    Add,
    Append,
    Count,
    Discard,
    Get,
    Index,
    Items,
    Keys,
    Pop,
    Remove,
    Sort,
    Values,
}

impl Method {
    pub const ALL: &[Signature<Self>] = &[
        (Self::Add, "add", 1..=1),
        (Self::Append, "append", 1..=1),
        (Self::Count, "count", 1..=1),
        (Self::Discard, "discard", 1..=1),
        (Self::Get, "get", 1..=2),
        (Self::Index, "index", 1..=3),
        (Self::Items, "items", 0..=0),
        (Self::Keys, "keys", 0..=0),
        (Self::Pop, "pop", 0..=2),
        (Self::Remove, "remove", 1..=1),
        (Self::Sort, "sort", 0..=0),
        (Self::Values, "values", 0..=0),
    ];

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn arguments(self) -> RangeInclusive<usize> {
        Self::ALL[self as usize].2.clone()
    }

    pub fn changes_in_place(self) -> bool {
        matches!(self, Self::Add | Self::Append | Self::Discard | Self::Pop | Self::Remove | Self::Sort)
    }
}
