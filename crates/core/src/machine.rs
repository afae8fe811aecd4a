//! What the stepper, the checker and real threads need of an algorithm.

use core::hash::Hash;

use crate::{Access, Answer, Map, Section};

/// One process of an algorithm on anonymous memory.
///
/// Equal situations should be equal values: a variable that will not be read again is cleared. The
/// checker's answers are right without that, but it visits more states.
pub trait Machine: Clone + Eq + Hash {
    /// The step that it takes next, or `None` when it is done.
    fn access(&self) -> Option<Access>;

    /// Takes that step, and does the local work up to the next. A machine that is done stays as it is.
    ///
    /// # Panics
    /// It may, if `answer` is not of the kind that the access calls for.
    fn advance(&mut self, answer: Answer<'_>);

    /// Its place in the order of first critical sections, once it knows.
    fn rank(&self) -> Option<usize> {
        None
    }

    /// Its map, once it knows.
    fn map(&self) -> Option<&Map> {
        None
    }

    /// Whether its next step belongs to the application.
    fn in_application(&self) -> bool {
        false
    }

    /// The critical section that it enters again and again, if it never ends.
    fn repeats(&self) -> Option<Section> {
        None
    }

    /// How many points of no return it has passed. A step must leave this, or raise it by one.
    ///
    /// No cycle crosses such a point, so the checker can search for cycles one layer at a time.
    fn stage(&self) -> usize {
        0
    }
}
