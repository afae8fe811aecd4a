//! The steps that a process can ask for, and what each does to a register.

use crate::{Id, Local, Register, Value, counter};

/// One atomic step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Access {
    /// Read all registers at once.
    Snapshot,
    /// Read one register. An algorithm that sets bits on their own must read them on their own too.
    Read(Local),
    /// Read the bit of one register, and ignore its value.
    ReadBit(Local),
    /// Write a value.
    Write {
        /// The register.
        at: Local,
        /// The new value.
        value: Value,
        /// The new bit; `None` leaves it as it is.
        bit: Option<bool>,
    },
    /// Set the bit, and leave the value.
    SetBit(Local),
    /// If the mutex sees `from` in the register, write `to`.
    CompareAndSwap {
        /// The register.
        at: Local,
        /// The expected owner; `None` is ⊥.
        from: Option<Id>,
        /// The new owner.
        to: Option<Id>,
        /// The process's counter. The greater of this and the register's is stored.
        ct: u8,
        /// The new bit; `None` leaves it as it is.
        bit: Option<bool>,
    },
    /// Pass through a critical section. A process is in it for as long as this is its next step.
    Critical(Section),
    /// A compare-and-swap of whole values. The machine itself [compares](crate::Machine::stores).
    Swap(Local),
    /// Leave the noncritical section. Even in a fair execution, a process may stay before this step for ever.
    Noncritical,
}

/// The two critical sections.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Section {
    /// That of the anonymous mutex.
    Mutex,
    /// That of the application, on the desanonymized memory.
    Application,
}

/// What a process learns from an [`Access`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answer<'a> {
    /// After a write or a critical section.
    Nothing,
    /// After a read or a compare-and-swap: what the register held.
    Register(Register),
    /// After a snapshot: all registers, in the process's own order.
    Snapshot(&'a [Register]),
}

impl Access {
    /// The register that it touches, if that is exactly one.
    pub fn target(self) -> Option<Local> {
        match self {
            Self::Read(at) | Self::ReadBit(at) | Self::SetBit(at) => Some(at),
            Self::Write { at, .. } | Self::CompareAndSwap { at, .. } | Self::Swap(at) => Some(at),
            Self::Snapshot | Self::Critical(_) | Self::Noncritical => None,
        }
    }

    /// Whether it stores without looking, whatever the register holds by then.
    pub fn is_write(self) -> bool {
        matches!(self, Self::Write { .. } | Self::SetBit(_))
    }

    /// What it stores in a target that holds `found`, if anything. For a [`Swap`](Self::Swap), ask the machine.
    pub fn stores(self, found: Register) -> Option<Register> {
        let (value, bit) = match self {
            Self::Write { value, bit, .. } => (value, bit),
            Self::SetBit(_) => (found.value, Some(true)),
            Self::CompareAndSwap { from, to, mut ct, bit, .. } => {
                if counter::read(&mut ct, found.value) != from {
                    return None;
                }
                (counter::write(ct, to), bit)
            }
            _ => return None,
        };
        Some(Register { value, bit: bit.unwrap_or(found.bit) })
    }

    /// The answer to it, from a target that held `found`. A write learns nothing.
    pub fn answer(self, found: Register) -> Answer<'static> {
        if self.is_write() { Answer::Nothing } else { Answer::Register(found) }
    }
}

impl Answer<'_> {
    /// The registers that were read: none, one, or all.
    pub fn registers(&self) -> &[Register] {
        match self {
            Self::Nothing => &[],
            Self::Register(register) => core::slice::from_ref(register),
            Self::Snapshot(registers) => registers,
        }
    }

    pub(crate) fn register(self) -> Register {
        *self.registers().first().expect("a read is answered with a register")
    }
}
