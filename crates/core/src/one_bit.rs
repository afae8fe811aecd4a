//! Lines 14 to 17 of Algorithm 3: the last process of the second round raises the bits.

use crate::{Access, Answer, Local, Place};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Bits {
    Set(Local),
    Await { x: Local, raised: bool },
}

impl Bits {
    const SCAN: Self = Self::Await { x: Local::FIRST, raised: false };

    /// Line 14.
    pub fn start(last2: bool) -> Self {
        if last2 { Self::Set(Local::FIRST) } else { Self::SCAN }
    }

    pub fn access(self) -> Access {
        match self {
            Self::Set(x) => Access::SetBit(x),
            Self::Await { x, .. } => Access::ReadBit(x),
        }
    }

    /// `None` at line 17.
    pub fn advance(self, m: usize, answer: Answer<'_>) -> Option<Self> {
        match self {
            // Line 15.
            Self::Set(x) => x.next(m).map(Self::Set),
            // Line 16.
            Self::Await { x, raised } => {
                let raised = raised || answer.register().bit;
                match x.next(m) {
                    Some(x) => Some(Self::Await { x, raised }),
                    None => (!raised).then_some(Self::SCAN),
                }
            }
        }
    }

    pub fn place(self) -> Place {
        match self {
            Self::Set(_) => Place::SetBit,
            Self::Await { .. } => Place::AwaitBit,
        }
    }
}
