//! Lines 5 to 9 of Algorithms 1 and 3: the leader labels the registers, and the others read the labels.

use crate::{Access, Answer, Local, Map, Place, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Naming {
    Label(Local),
    Scan { x: Local, labelled: bool },
}

impl Naming {
    pub const SCAN: Self = Self::Scan { x: Local::FIRST, labelled: true };

    /// Line 5.
    pub fn start(last1: bool) -> Self {
        if last1 { Self::Label(Local::FIRST) } else { Self::SCAN }
    }

    pub fn access(self) -> Access {
        match self {
            Self::Label(x) => Access::Write { at: x, value: Value::Desa(x.as_label()), bit: None },
            Self::Scan { x, .. } => Access::Read(x),
        }
    }

    /// Builds `map` on the way. `None` once it is whole.
    pub fn advance(self, m: usize, answer: Answer<'_>, map: &mut Map) -> Option<Self> {
        match self {
            // Line 6: the leader's own names become the common ones.
            Self::Label(x) => {
                map.set(x.as_label(), x);
                x.next(m).map(Self::Label)
            }
            Self::Scan { x, labelled } => {
                let label = answer.register().value.label().filter(|_| labelled);
                match label {
                    // Line 8, as in the pseudocode. The paper's prose has the map the other way round.
                    Some(y) => map.set(y, x),
                    // This scan will fail, so what it has read is dead.
                    None => *map = Map::EMPTY,
                }
                // Line 7: a scan reads every register before it tests anything.
                match x.next(m) {
                    Some(x) => Some(Self::Scan { x, labelled: label.is_some() }),
                    None => label.is_none().then_some(Self::SCAN),
                }
            }
        }
    }

    pub fn place(self) -> Place {
        match self {
            Self::Label(_) => Place::Label,
            Self::Scan { .. } => Place::Scan,
        }
    }
}
