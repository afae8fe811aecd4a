//! The anonymous mutexes.
//!
//! Both are from Aghazadeh, Imbs, Raynal, Taubenfeld and Woelfel, *Optimal Memory-Anonymous Symmetric
//! Deadlock-Free Mutual Exclusion* (PODC 2019). A mutex sees only identities and ⊥ (`None`): the counter and
//! the tags are added around it.

mod cas;
mod rw;

use core::hash::Hash;

use crate::{Id, Local, MutexKind, MutexLine};
use cas::Cas;
use rw::Rw;

/// One process's side of a mutex on `m` anonymous registers.
///
/// A new one stands before the first step of `acquire`, and so does one whose operation has just returned.
pub trait Mutex: Clone + Eq + Hash {
    /// The step that it takes next.
    fn request(&self, me: Id) -> Request;

    /// Takes that step, given what it read: nothing, one register, or all. Tells whether the operation
    /// under way has returned.
    fn advance(&mut self, me: Id, m: usize, view: &[Option<Id>]) -> bool;

    /// Moves to the first step of `release`.
    fn release(&mut self, m: usize);

    /// Where it stands.
    fn line(&self) -> MutexLine;
}

/// A step of a mutex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Request {
    /// Read all registers at once.
    Snapshot,
    /// Read one.
    Read(Local),
    /// Write an identity, or ⊥.
    Write(Local, Option<Id>),
    /// If the register holds the first, write the second.
    CompareAndSwap(Local, Option<Id>, Option<Id>),
}

/// Either of the two mutexes, chosen at run time.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct AnyMutex(Either);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Either {
    Rw(Rw),
    Cas(Cas),
}

impl AnyMutex {
    /// The mutex of this kind, about to be acquired.
    pub fn new(kind: MutexKind) -> Self {
        Self(match kind {
            MutexKind::Rw => Either::Rw(Rw::START),
            MutexKind::Cas => Either::Cas(Cas::START),
        })
    }
}

impl Mutex for AnyMutex {
    fn request(&self, me: Id) -> Request {
        match &self.0 {
            Either::Rw(mutex) => mutex.request(me),
            Either::Cas(mutex) => mutex.request(me),
        }
    }

    fn advance(&mut self, me: Id, m: usize, view: &[Option<Id>]) -> bool {
        match &mut self.0 {
            Either::Rw(mutex) => mutex.advance(me, m, view),
            Either::Cas(mutex) => mutex.advance(me, m, view),
        }
    }

    fn release(&mut self, m: usize) {
        match &mut self.0 {
            Either::Rw(mutex) => mutex.release(m),
            Either::Cas(mutex) => mutex.release(m),
        }
    }

    fn line(&self) -> MutexLine {
        match &self.0 {
            Either::Rw(mutex) => mutex.line(),
            Either::Cas(mutex) => mutex.line(),
        }
    }
}
