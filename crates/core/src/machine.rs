//! What the stepper, the checker and real threads need of an algorithm.

use core::fmt::Display;
use core::hash::Hash;

use crate::{Access, Answer, Handle, Map, Register, Section};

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

    /// What `access`, its next step, stores in a target that holds `found`. A machine that asks for an
    /// [`Access::Swap`] decides that here.
    #[inline(always)]
    fn stores(&self, access: Access, found: Register) -> Option<Register> {
        access.stores(found)
    }

    /// How it has ended.
    fn returned(&self) -> Returned<'_> {
        Returned::Never
    }

    /// How long its last step took, in steps of a built-in algorithm. Tools that have a budget count this.
    fn cost(&self) -> usize {
        1
    }

    /// The memory that it holds besides its own size and its table's.
    fn heap_bytes(&self) -> usize {
        0
    }

    /// The values behind its handles. Without this, a handle has to mean the same on every real thread.
    fn table(&self) -> Option<&dyn Table> {
        None
    }

    /// A copy that shares no table with this one, for a real thread.
    fn with_own_table(&self) -> Self {
        self.clone()
    }
}

/// What a machine gives back when it is done.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Returned<'a> {
    /// Machines of its kind have no result.
    Never,
    /// It is not done.
    NotYet,
    /// Its result.
    Value(&'a dyn Display),
    /// It broke an assertion, or met an error. It is done, with no result.
    Fault,
}

/// The values behind [`Handle`]s, as far as tools need them.
pub trait Table {
    /// Gives `write` the words that spell a value.
    fn export(&self, handle: Handle, write: &mut dyn FnMut(u64));

    /// The handle of a value that another table has exported. `read` gives its words.
    fn import(&self, read: &mut dyn FnMut() -> u64) -> Option<Handle>;

    /// The memory that it holds. `None` once it has had to refuse a value, since from then on the machines no longer
    /// do what their algorithm says.
    fn bytes(&self) -> Option<usize>;
}
