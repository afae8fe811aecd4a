//! The compare-and-swap mutex: own a majority to enter. It fills in the paper's lines 1 and 4 (10 and 13).

use super::{Mutex, Request};
use crate::names::{LocalSet, Tally};
use crate::{Id, Local, MutexLine};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Cas {
    Grab(Local),
    Collect { x: Local, mine: LocalSet, others: Tally },
    Withdraw { x: Local, rest: LocalSet },
    AwaitEmpty { x: Local, empty: bool },
    Free(Local),
}

impl Cas {
    pub const START: Self = Self::Grab(Local::FIRST);
    const WAIT: Self = Self::AwaitEmpty { x: Local::FIRST, empty: true };

    /// The next state, or `None` if `acquire` returns.
    fn after_collect(m: usize, mine: LocalSet, others: Tally) -> Option<Self> {
        if mine.len() < others.highest() {
            Some(Self::withdraw(mine))
        } else if 2 * mine.len() > m {
            None
        } else {
            Some(Self::START)
        }
    }

    fn withdraw(names: LocalSet) -> Self {
        names.split_first().map_or(Self::WAIT, |(x, rest)| Self::Withdraw { x, rest })
    }
}

impl Mutex for Cas {
    fn request(&self, me: Id) -> Request {
        match *self {
            Self::Grab(x) => Request::CompareAndSwap(x, None, Some(me)),
            Self::Collect { x, .. } | Self::AwaitEmpty { x, .. } => Request::Read(x),
            Self::Withdraw { x, .. } => Request::Write(x, None),
            Self::Free(x) => Request::CompareAndSwap(x, Some(me), None),
        }
    }

    fn advance(&mut self, me: Id, m: usize, view: &[Option<Id>]) -> bool {
        let next = match *self {
            // Try for every register, then count.
            Self::Grab(x) => Some(x.next(m).map_or(
                Self::Collect { x: Local::FIRST, mine: LocalSet::default(), others: Tally::default() },
                Self::Grab,
            )),
            Self::Collect { x, mine, others } => {
                let (mine, others) = match view[0] {
                    Some(owner) if owner == me => (mine.with(x), others),
                    Some(owner) => (mine, others.with(owner)),
                    None => (mine, others),
                };
                match x.next(m) {
                    Some(x) => Some(Self::Collect { x, mine, others }),
                    None => Self::after_collect(m, mine, others),
                }
            }
            // Having lost: give back what I hold, and wait for an empty memory.
            Self::Withdraw { rest, .. } => Some(Self::withdraw(rest)),
            Self::AwaitEmpty { x, empty } => {
                let empty = empty && view[0].is_none();
                Some(match x.next(m) {
                    Some(x) => Self::AwaitEmpty { x, empty },
                    None if empty => Self::START,
                    None => Self::WAIT,
                })
            }
            // `release` tests and writes in one step, so it cannot write late.
            Self::Free(x) => x.next(m).map(Self::Free),
        };
        *self = next.unwrap_or(Self::START);
        next.is_none()
    }

    fn release(&mut self, _m: usize) {
        *self = Self::Free(Local::FIRST);
    }

    fn line(&self) -> MutexLine {
        match self {
            Self::Grab(_) => MutexLine::Grab,
            Self::Collect { .. } => MutexLine::Collect,
            Self::Withdraw { .. } => MutexLine::Withdraw,
            Self::AwaitEmpty { .. } => MutexLine::AwaitEmpty,
            Self::Free(_) => MutexLine::Free,
        }
    }
}
