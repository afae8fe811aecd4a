//! A bound on all local work within one call, for a caller that must stay responsive.

use std::cell::Cell;

thread_local! {
    /// `None` once it has been overdrawn.
    static LEFT: Cell<Option<usize>> = const { Cell::new(Some(usize::MAX)) };
}

/// Runs `task`, in which programs may do this much local `work` on this thread: operations, and elements that they go
/// through. A little at each step is free, and so is what an inner call of this function allows.
///
/// Gives `None` if they do more. They have then been stopped by faults that are not theirs, so `task` must leave no
/// process behind, other than in its result.
pub fn with_allowance<T>(work: usize, task: impl FnOnce() -> T) -> Option<T> {
    let outer = LEFT.replace(Some(work));
    let result = task();
    LEFT.replace(outer).map(|_| result)
}

pub(crate) fn left() -> usize {
    LEFT.get().unwrap_or(0)
}

pub(crate) fn spend(work: usize) {
    LEFT.set(
        LEFT.get().and_then(|left| if left == usize::MAX { Some(left) } else { left.checked_sub(work) }),
    );
}
