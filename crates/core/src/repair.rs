//! Our repair, which is not in the paper: a handshake after Algorithm 1 that outlasts every late write.
//!
//! R1 to R8 are the lines of `docs/protocols.md`; `docs/findings.md` has the argument.

use crate::{Access, Answer, Common, Config, Local, Map, Place, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Repair {
    Inspect { x: Local, clean: bool },
    Relabel(Local),
    Open(Local),
    Poll,
    Acknowledge,
    AwaitOpen,
}

impl Repair {
    const PASS: Self = Self::Inspect { x: Local::FIRST, clean: true };

    pub fn start(leader: bool) -> Self {
        if leader { Self::PASS } else { Self::Poll }
    }

    pub fn access(self, config: Config, rank: usize, map: &Map) -> Access {
        let write = |at, value| Access::Write { at, value, bit: None };
        let mailbox = || Common::from_index(rank - 1);
        match self {
            Self::Inspect { x, .. } => Access::Read(x),
            Self::Relabel(x) => write(x, Value::Desa(x.as_label())),
            Self::Open(x) => write(x, Value::Appl { label: None, data: 0 }),
            Self::Poll => Access::Read(map.reach(mailbox())),
            Self::Acknowledge => write(map.reach(mailbox()), Value::Ack(mailbox())),
            Self::AwaitOpen => Access::Read(map.reach(Common::from_index(config.m() - 1))),
        }
    }

    /// `None` once the memory is the application's.
    pub fn advance(self, config: Config, rank: usize, answer: Answer<'_>) -> Option<Self> {
        // R3: only a whole pass that found nothing amiss ends the loop.
        let go_on = |x: Local, clean| match x.next(config.m()) {
            Some(x) => Self::Inspect { x, clean },
            None if clean => Self::Open(Local::FIRST),
            None => Self::PASS,
        };
        match self {
            // R1.
            Self::Inspect { x, clean } => Some(match answer.register().value {
                Value::Mutex { .. } => Self::Relabel(x),
                value => go_on(x, clean && (x.number() >= config.n() || value == Value::Ack(x.as_label()))),
            }),
            // R2: a late write has erased this label.
            Self::Relabel(x) => Some(go_on(x, false)),
            // R4: name m is opened last.
            Self::Open(x) => x.next(config.m()).map(Self::Open),
            // R5 and R7.
            Self::Poll => Some(match answer.register() {
                register if register.bit => Self::AwaitOpen,
                register if register.value == Value::Desa(Common::from_index(rank - 1)) => Self::Acknowledge,
                _ => Self::Poll,
            }),
            // R6: and again if the label comes back, because a late write can erase this one too.
            Self::Acknowledge => Some(Self::Poll),
            // R8: once name m is open, the leader overwrites nothing more.
            Self::AwaitOpen => (!answer.register().bit).then_some(Self::AwaitOpen),
        }
    }

    pub fn place(self) -> Place {
        match self {
            Self::Inspect { .. } => Place::Inspect,
            Self::Relabel(_) => Place::Relabel,
            Self::Open(_) => Place::Open,
            Self::Poll => Place::Poll,
            Self::Acknowledge => Place::Acknowledge,
            Self::AwaitOpen => Place::AwaitOpen,
        }
    }
}
