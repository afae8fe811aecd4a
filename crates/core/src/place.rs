//! Where in the pseudocode a process stands.

/// The step before which a process stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Place {
    /// Line 1, or 10.
    Acquire(Round, MutexLine),
    /// Lines 2 and 3, or 11 and 12.
    Critical(Round),
    /// Line 4, or 13.
    Release(Round, MutexLine),
    /// Line 6, or our L1: the leader writes a label.
    Label,
    /// Line 7, or our F1: a follower looks for a label.
    Scan,
    /// Line 15: the last process sets a bit.
    SetBit,
    /// Line 16: the others look for a bit.
    AwaitBit,
    /// Our repair: the leader reads a register to see that it is in order.
    Inspect,
    /// Our repair: the leader writes an erased label again.
    Relabel,
    /// Our repair or election: the leader hands a register to the application.
    Open,
    /// Our repair: a follower reads the register named by its rank.
    Poll,
    /// Our repair or election: a follower acknowledges the label that is its rank.
    Acknowledge,
    /// Our repair or election: a follower waits for the last register to open.
    AwaitOpen,
    /// Peterson: announce this level.
    Announce(u8),
    /// Peterson: offer to wait at this level.
    Yield(u8),
    /// Peterson: see who waits at this level.
    CheckVictim(u8),
    /// Peterson: see whether a rival is at this level or above.
    CheckRival(u8),
    /// Peterson: the critical section.
    Exclusive,
    /// Peterson: go back to level 0.
    Unlock,
    /// No step is left.
    Done,
    /// Our election: read a chair, in this game.
    Look(u8),
    /// Our election: sit down, in this game.
    Sit(u8),
    /// Our election: write to my home that I will sit down no more in this game.
    Report,
    /// Our election: read a home, until its owner has reported.
    RollCall,
    /// Our election: see whether my chair is still mine.
    CheckSeat,
    /// Our election: write to my home that I am out.
    Leave,
    /// Our election: read a home, to count those who are out.
    CountOut,
    /// Our election: the leader waits for a follower to acknowledge.
    AwaitAck,
}

/// Which use of the mutex. Only Algorithm 3 has a second.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Round {
    /// Lines 1 to 4.
    First,
    /// Lines 10 to 13.
    Second,
}

/// A step inside `acquire` or `release`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MutexLine {
    /// `rw`: take a snapshot.
    Snapshot,
    /// `rw`: write my identity to a register that was ⊥.
    Claim,
    /// `rw`: read a register, to see that it is still mine.
    Check,
    /// `rw`: write ⊥ to it.
    Clear,
    /// `cas`: swap ⊥ for my identity.
    Grab,
    /// `cas`: read a register, to count the claims.
    Collect,
    /// `cas`: write ⊥ to a register of mine, having lost.
    Withdraw,
    /// `cas`: read a register, until all are ⊥.
    AwaitEmpty,
    /// `cas`: swap my identity for ⊥.
    Free,
}
