//! The page runs programs on its main thread. These bound the local work that they may do there, in the language's units.
//! Ten million take from a tenth of a second to a second.

/// For a key, a click or a frame.
pub const ACTION: usize = 8_000_000;
/// For opening a link, or a recording, which may have many steps.
pub const OPENING: usize = 30_000_000;
/// For telling whether the run has hung, and which step doomed it.
pub const FATE: usize = 2_000_000;
pub const DOOMING_STEP: usize = 10_000_000;
/// For telling whether a process waits.
pub const WAITING: usize = 400_000;
/// The steps that one press adds, or one key keeps, may cost as much as this many of a built-in algorithm.
pub const MOST_COST: usize = 50_000;

pub const TOO_SLOW: &str = "the program computes too long for a page: use smaller values, fewer turns or fewer steps, \
                            or give it to the desanon command";
