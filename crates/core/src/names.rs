//! Identities and the two kinds of name that a process has for a register.

use core::fmt;
use core::num::NonZeroU8;

/// The largest number of processes.
pub const MAX_PROCESSES: usize = 16;
/// The largest number of registers.
pub const MAX_REGISTERS: usize = 64;

macro_rules! numbered {
    ($(#[$attribute:meta])* $name:ident, $limit:expr, $prefix:literal) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub struct $name(NonZeroU8);

        impl $name {
            /// The one with this number, counted from 1, unless that is 0 or past the limit.
            pub fn new(number: usize) -> Option<Self> {
                NonZeroU8::new(u8::try_from(number).ok()?).filter(|_| number <= $limit).map(Self)
            }

            /// The one at this position, counted from 0.
            ///
            /// # Panics
            /// If the position is past the limit.
            pub fn from_index(index: usize) -> Self {
                Self::new(index + 1).expect("an index within the limit")
            }

            /// The first `count`, in ascending order.
            pub fn all(count: usize) -> impl DoubleEndedIterator<Item = Self> + Clone {
                (0..count.min($limit)).map(Self::from_index)
            }

            /// Its number, counted from 1.
            pub fn number(self) -> usize {
                usize::from(self.0.get())
            }

            /// Its position, counted from 0.
            pub fn index(self) -> usize {
                self.number() - 1
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, concat!($prefix, "{}"), self.0)
            }
        }
    };
}

numbered! {
    /// The identity of a process. It has equality and no order (the paper's section 2.2).
    ///
    /// Its number is there for drivers, to store and to print it. No algorithm decides anything by it.
    Id, MAX_PROCESSES, "p"
}

numbered! {
    /// A process's own name for a register: the `x` of the paper's `SM_i[x]`.
    Local, MAX_REGISTERS, ""
}

numbered! {
    /// A name on which all processes agree: the `y` of the paper's `map_i(y)`.
    Common, MAX_REGISTERS, ""
}

impl Local {
    pub(crate) const FIRST: Self = Self(NonZeroU8::MIN);

    /// The next name of a loop over `m` registers.
    pub(crate) fn next(self, m: usize) -> Option<Self> {
        Self::new(self.number() + 1).filter(|_| self.number() < m)
    }

    /// The common name that this one becomes when its owner leads.
    pub(crate) fn as_label(self) -> Common {
        Common(self.0)
    }
}

impl Common {
    pub(crate) const FIRST: Self = Self(NonZeroU8::MIN);

    /// The next name of a loop that ends at `last`.
    pub(crate) fn next(self, last: usize) -> Option<Self> {
        Self::new(self.number() + 1).filter(|_| self.number() < last)
    }
}

/// The paper's `map_i`: from common names to one process's own.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Map([u8; MAX_REGISTERS]);

impl Map {
    /// The map that has no entry.
    pub const EMPTY: Self = Self([0; MAX_REGISTERS]);

    /// Makes `x` the local name of `y`.
    pub fn set(&mut self, y: Common, x: Local) {
        self.0[y.index()] = x.0.get();
    }

    /// The local name of `y`, if some register was labelled `y`.
    pub fn get(&self, y: Common) -> Option<Local> {
        NonZeroU8::new(self.0[y.index()]).map(Local)
    }

    /// The local name through which `y` is accessed. A name without an entry, which only a memory
    /// that breaks the protocol can cause, stands for the local name of the same number.
    pub fn reach(&self, y: Common) -> Local {
        self.get(y).unwrap_or(Local(y.0))
    }

    /// The common name of `x`.
    pub fn common_name(&self, x: Local) -> Option<Common> {
        self.0.iter().position(|entry| *entry == x.0.get()).map(Common::from_index)
    }
}

/// A set of local names, visited in ascending order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct LocalSet(u64);

impl LocalSet {
    pub fn with(self, x: Local) -> Self {
        Self(self.0 | 1 << x.index())
    }

    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub fn first(self) -> Option<Local> {
        self.iter().next()
    }

    /// The least name above `x`.
    pub fn after(self, x: Local) -> Option<Local> {
        Self(self.0 & (!1 << x.index())).first()
    }

    pub fn iter(self) -> impl Iterator<Item = Local> {
        core::iter::successors(self.split_first(), |(_, others)| others.split_first()).map(|(x, _)| x)
    }

    /// The least name and the others.
    pub fn split_first(self) -> Option<(Local, Self)> {
        (self.0 != 0)
            .then(|| (Local::from_index(self.0.trailing_zeros() as usize), Self(self.0 & (self.0 - 1))))
    }
}

impl FromIterator<Local> for LocalSet {
    fn from_iter<I: IntoIterator<Item = Local>>(names: I) -> Self {
        names.into_iter().fold(Self::default(), Self::with)
    }
}

/// A multiset of identities. It tells how many there are, never which comes first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Tally([u8; MAX_PROCESSES]);

impl Tally {
    pub fn with(mut self, id: Id) -> Self {
        self.0[id.index()] += 1;
        self
    }

    pub fn distinct(self) -> usize {
        self.0.iter().filter(|count| **count > 0).count()
    }

    pub fn highest(self) -> usize {
        self.0.into_iter().max().map_or(0, usize::from)
    }
}
