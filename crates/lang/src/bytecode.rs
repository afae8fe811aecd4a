//! The operations of the stack machine that runs a program.

use std::ops::Range;

use crate::problem::Span;
use crate::value::Value;
use crate::vocabulary::{Collection, Comparison, Function, Method, Operator};

/// Of an operation, among all of the program's.
pub(crate) type Position = u32;
/// Of a variable in its function. Those that the program names come first, and then the compiler's own.
pub(crate) type Slot = u32;

/// Operands are taken from the stack, the last one from its top, and a result is put there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Op {
    Literal(u32),
    Load(Slot),
    Store(Slot),
    /// Gives a constant's value. For a shared variable, it gives the register or the array itself.
    LoadGlobal(u32),
    Pop,
    Duplicate,
    /// Exchanges the two top values.
    Exchange,
    /// Moves the top value under the next two.
    Bury,

    Negate,
    Not,
    Apply(Operator),
    /// The operator of `+=` or the like.
    Update(Operator),
    Compare(Comparison),
    Build(Collection, u32),
    /// Leaves this many elements, the first on top.
    Unpack(u32),
    /// An index on a register that has not been read is a fault: it would change the value in place.
    Index,
    Slice,
    Function(Function, u32),
    /// Any change to the receiver is lost.
    Method(Method, u32),

    /// Gives `variable[i][j]…` for the top `depth` values, which stay.
    Peek {
        variable: Slot,
        depth: u8,
    },
    /// The value lies under the `depth` indexes, unless it `is_on_top`.
    StoreElement {
        variable: Slot,
        depth: u8,
        is_on_top: bool,
    },
    /// Calls a method on `variable[i][j]…`. The indexes lie under the arguments.
    Change {
        variable: Slot,
        depth: u8,
        method: Method,
        arguments: u8,
    },

    Jump(Position),
    /// Jumps if the truth of its operand is this.
    JumpIf(bool, Position),
    /// The same, but if it jumps, the operand stays.
    JumpKeepingIf(bool, Position),
    /// Jumps if its operand, which stays, is a shared array.
    JumpIfArray(Position),
    /// Counts a turn of a loop.
    Turn,
    /// Starts to go through a value. What is left of it is kept in the slot.
    Open {
        rest: Slot,
        is_reversed: bool,
    },
    /// Gives the next element, or jumps if there is none.
    Next {
        rest: Slot,
        end: Position,
    },
    /// Starts to go through a variable that the loop itself changes.
    OpenChanging {
        rest: Slot,
    },
    NextChanging {
        rest: Slot,
        variable: Slot,
        end: Position,
    },
    /// Adds an item to the collection in the slot.
    Collect(Slot),
    /// One turn of `max` or `min`, whose best so far is in the slot.
    KeepExtreme(Function, Slot),
    LoadExtreme(Slot),
    Call(u32),
    Return,
    /// A false `assert`. The operand is its message, or `None`.
    Fail,

    /// Makes a register of an anonymous process's name for it.
    OwnRegister,
    /// A step if its operand is a register, and otherwise nothing. An array is a fault, unless it `may_be_array`.
    Read {
        may_be_array: bool,
    },
    /// The value, and then the register.
    Write,
    /// The register, the old value and the new.
    Cas,
    Snapshot,
    Critical,
    Noncritical,
    Adopt,
    /// Of a constant, at the top level.
    Define(u32),
    /// Of a shared variable, at the top level.
    Declare(u32),
}

impl Op {
    pub fn target_mut(&mut self) -> Option<&mut Position> {
        match self {
            Self::Jump(target) | Self::JumpIf(_, target) | Self::JumpKeepingIf(_, target) => Some(target),
            Self::JumpIfArray(target) => Some(target),
            Self::Next { end, .. } | Self::NextChanging { end, .. } => Some(end),
            _ => None,
        }
    }

    /// The positions that can follow, in the same function, if this one is at `position`.
    pub fn successors(mut self, position: usize) -> impl Iterator<Item = usize> {
        let goes_on = !matches!(self, Self::Jump(_) | Self::Return | Self::Fail);
        goes_on.then_some(position + 1).into_iter().chain(self.target_mut().map(|target| *target as usize))
    }

    /// The slot that it sets, whatever that held.
    pub fn overwrites(self) -> Option<Slot> {
        match self {
            Self::Store(slot) | Self::Open { rest: slot, .. } | Self::OpenChanging { rest: slot } => {
                Some(slot)
            }
            _ => None,
        }
    }

    /// The variable that it changes in place.
    pub fn changes(self) -> Option<Slot> {
        if let Self::StoreElement { variable, .. } | Self::Change { variable, .. } = self {
            Some(variable)
        } else {
            None
        }
    }

    /// The slots whose values it needs.
    pub fn needs(self) -> [Option<Slot>; 2] {
        match self {
            Self::Load(slot) | Self::Collect(slot) | Self::KeepExtreme(_, slot) | Self::LoadExtreme(slot) => {
                [Some(slot), None]
            }
            Self::Peek { variable: slot, .. } | Self::Next { rest: slot, .. } => [Some(slot), None],
            Self::NextChanging { rest, variable, .. } => [Some(rest), Some(variable)],
            _ => [self.changes(), None],
        }
    }

    /// Whether a process can stand here between two steps.
    pub fn can_wait(self) -> bool {
        use Op::{Call, Cas, Critical, Noncritical, Read, Snapshot, Write};
        matches!(self, Read { .. } | Write | Cas | Snapshot | Critical | Noncritical | Call(_))
    }
}

#[derive(Debug, Default)]
pub(crate) struct Bytecode {
    pub ops: Vec<Op>,
    /// The text that each operation comes from.
    pub spans: Vec<Span>,
    pub literals: Vec<Value>,
    /// In the order of their operations. The top level is the last.
    pub functions: Vec<CompiledFunction>,
    /// The names of the constants and shared variables.
    pub globals: Vec<String>,
}

#[derive(Debug)]
pub(crate) struct CompiledFunction {
    pub ops: Range<usize>,
    pub parameters: usize,
    pub slots: usize,
    /// The names of the first slots.
    pub variables: Vec<String>,
}

impl Bytecode {
    pub fn function_at(&self, position: usize) -> &CompiledFunction {
        &self.functions[self.functions.partition_point(|function| function.ops.end <= position)]
    }
}

/// Where a value is copied that Python would share, and where one is changed in place.
#[derive(Debug, Default)]
pub(crate) struct Sharing {
    pub copies: Vec<Copying>,
    pub arguments: Vec<Passing>,
    pub changes: Vec<Changing>,
}

/// `copy = original`, or `copy = original[…]`.
#[derive(Debug)]
pub(crate) struct Copying {
    pub position: usize,
    pub copy: Slot,
    pub original: Slot,
    pub is_whole: bool,
}

/// A call with a variable, or an element of one, as an argument.
#[derive(Debug)]
pub(crate) struct Passing {
    pub position: usize,
    pub original: Slot,
    pub function: usize,
    pub parameter: Slot,
}

#[derive(Debug)]
pub(crate) struct Changing {
    pub position: usize,
    /// `None` for a value that has no name, such as what `get` gives.
    pub variable: Option<Slot>,
}
