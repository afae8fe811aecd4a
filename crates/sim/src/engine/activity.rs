//! The parts of a process's life.

use desanon_core::Access;

/// A part of a process's life.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Activity {
    /// In `acquire`.
    Acquire,
    /// In either critical section.
    Critical,
    /// In `release`.
    Release,
    /// Writing or reading the labels.
    Naming,
    /// Algorithm 3's bits, or our handshake.
    Handover,
    /// In the application, such as Peterson's lock, outside its critical section.
    Application,
    /// Done.
    Done,
    /// In the games of our election.
    Election,
}

impl Activity {
    /// Of a process that is all application, and whose next step is this.
    pub(crate) fn before(access: Option<Access>) -> Self {
        match access {
            None => Self::Done,
            Some(Access::Critical(_)) => Self::Critical,
            Some(_) => Self::Application,
        }
    }
}
