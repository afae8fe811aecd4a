//! What a register holds.

use core::fmt;

use crate::{Common, Id};

/// The tagged value of a register. `Display` spells it as reports do: `MUTEX(1,p2)`, `DESA(3)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Value {
    /// Written by the mutex (the paper's Algorithm 2).
    Mutex {
        /// The writer's counter.
        ct: u8,
        /// Who claims the register; `None` is ⊥.
        owner: Option<Id>,
    },
    /// The leader's label (line 6).
    Desa(Common),
    /// A label that a follower has acknowledged. Only our algorithms write it.
    Ack(Common),
    /// The application's data (section 4.2).
    Appl {
        /// The register's common name, where the algorithm has to keep it.
        label: Option<Common>,
        /// The data.
        data: u16,
    },
    /// Application data of any other kind, such as a list or a string.
    Handle {
        /// The register's common name, where the algorithm has to keep it.
        label: Option<Common>,
        /// Which value.
        handle: Handle,
    },
    /// Our election: a player's own register.
    Home {
        /// 0 when it took the register, and then the last game in which it has reported.
        game: u8,
        /// The player.
        owner: Id,
    },
    /// Our election: a chair that is taken.
    Seat {
        /// The game in which it is.
        game: u8,
        /// Who sat down last.
        owner: Id,
    },
    /// Our election: the home of a player that is out.
    Out,
}

/// The position of a value in a table that the machines of one run share. Equal values must get equal handles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Handle([u8; 3]);

impl Handle {
    /// How many there are: more than a schedule has steps.
    pub const COUNT: usize = 1 << 20;

    /// The one at this position, counted from 0, unless that is past the limit.
    pub fn new(index: usize) -> Option<Self> {
        let [low, middle, high, ..] = (index as u32).to_le_bytes();
        (index < Self::COUNT).then_some(Self([low, middle, high]))
    }

    /// Its position.
    pub fn index(self) -> usize {
        let [low, middle, high] = self.0;
        u32::from_le_bytes([low, middle, high, 0]) as usize
    }
}

impl Value {
    /// The common name that this value carries.
    pub fn label(self) -> Option<Common> {
        match self {
            Self::Desa(y) | Self::Ack(y) => Some(y),
            Self::Appl { label, .. } | Self::Handle { label, .. } => label,
            Self::Mutex { .. } | Self::Home { .. } | Self::Seat { .. } | Self::Out => None,
        }
    }

    /// What the mutex sees here. Any value that is not its own is ⊥ to it.
    pub fn owner(self) -> Option<Id> {
        if let Self::Mutex { owner, .. } = self { owner } else { None }
    }

    /// The application's data, if that is what this is.
    pub fn data(self) -> Option<u16> {
        if let Self::Appl { data, .. } = self { Some(data) } else { None }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Mutex { ct, owner: Some(id) } => write!(f, "MUTEX({ct},{id})"),
            Self::Mutex { ct, owner: None } => write!(f, "MUTEX({ct},-)"),
            Self::Desa(y) => write!(f, "DESA({y})"),
            Self::Ack(y) => write!(f, "ACK({y})"),
            Self::Appl { label: Some(y), data } => write!(f, "APPL({y},{data})"),
            Self::Appl { label: None, data } => write!(f, "APPL({data})"),
            Self::Handle { label: Some(y), handle } => write!(f, "APPL({y},#{})", handle.index()),
            Self::Handle { label: None, handle } => write!(f, "APPL(#{})", handle.index()),
            Self::Home { game, owner } => write!(f, "HOME({game},{owner})"),
            Self::Seat { game, owner } => write!(f, "SEAT({game},{owner})"),
            Self::Out => f.write_str("OUT"),
        }
    }
}

/// The contents of a register: the paper's `⟨BIT, RM⟩` (section 6).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Register {
    /// The tagged value.
    pub value: Value,
    /// The control bit.
    pub bit: bool,
}

impl Register {
    /// What every register holds at first. Were they to differ, that would name them.
    pub const INITIAL: Self = Self { value: Value::Mutex { ct: 0, owner: None }, bit: false };
}
