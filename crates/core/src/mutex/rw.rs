//! The read/write mutex: own every register to enter. It fills in the paper's lines 1 and 4 (10 and 13).

use super::{Mutex, Request};
use crate::names::{LocalSet, Tally};
use crate::{Id, Local, MutexLine};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Rw {
    Snapshot,
    Claim(Local),
    Check(Shrink),
    Clear(Shrink),
}

/// Giving registers back, after losing or in `release`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Shrink {
    x: Local,
    rest: LocalSet,
    releasing: bool,
}

impl Rw {
    pub const START: Self = Self::Snapshot;

    /// The next state, or `None` if `acquire` returns.
    fn after_snapshot(me: Id, m: usize, view: &[Option<Id>]) -> Option<Self> {
        let holding = |owner| Local::all(m).filter(move |x| view[x.index()] == owner);
        let mine: LocalSet = holding(Some(me)).collect();
        let rivals = view.iter().flatten().copied().fold(Tally::default(), Tally::with).distinct();
        if mine.len() == 0 && rivals > 0 {
            // Others are competing, and I am not: keep out until the memory is empty.
            Some(Self::Snapshot)
        } else if let Some(x) = holding(None).next() {
            // The source allows any ⊥. Taking the first is our choice.
            Some(Self::Claim(x))
        } else if mine.len() == m {
            None
        } else if mine.len() * rivals < m {
            // Below the average. With m in M(n), somebody always is.
            Self::shrink(mine, false)
        } else {
            Some(Self::Snapshot)
        }
    }

    /// Goes on to give back `names`. `None` if `release` returns.
    fn shrink(names: LocalSet, releasing: bool) -> Option<Self> {
        match names.split_first() {
            Some((x, rest)) => Some(Self::Check(Shrink { x, rest, releasing })),
            None => (!releasing).then_some(Self::Snapshot),
        }
    }
}

impl Mutex for Rw {
    fn request(&self, me: Id) -> Request {
        match *self {
            Self::Snapshot => Request::Snapshot,
            Self::Claim(x) => Request::Write(x, Some(me)),
            Self::Check(shrink) => Request::Read(shrink.x),
            Self::Clear(shrink) => Request::Write(shrink.x, None),
        }
    }

    fn advance(&mut self, me: Id, m: usize, view: &[Option<Id>]) -> bool {
        let next = match *self {
            Self::Snapshot => Self::after_snapshot(me, m, view),
            Self::Claim(_) => Some(Self::Snapshot),
            // The read and the write are two steps. Whatever is written between them is lost.
            Self::Check(shrink) if view[0] == Some(me) => Some(Self::Clear(shrink)),
            Self::Check(shrink) | Self::Clear(shrink) => Self::shrink(shrink.rest, shrink.releasing),
        };
        *self = next.unwrap_or(Self::START);
        next.is_none()
    }

    fn release(&mut self, m: usize) {
        // The last view was all mine, so this visits every register.
        *self = Self::shrink(Local::all(m).collect(), true).unwrap_or(Self::START);
    }

    fn line(&self) -> MutexLine {
        match self {
            Self::Snapshot => MutexLine::Snapshot,
            Self::Claim(_) => MutexLine::Claim,
            Self::Check(_) => MutexLine::Check,
            Self::Clear(_) => MutexLine::Clear,
        }
    }
}
