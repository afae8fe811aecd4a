//! Peterson's filter lock on the desanonymized memory: the application of the paper's conclusion.
//!
//! Names 1 to n hold each rank's level, and name n + L holds the rank that waits at level L. P1 to P6 are
//! the lines of `docs/protocols.md`.

use crate::{Access, Algorithm, Answer, Common, Config, Map, Place, Section, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Peterson {
    Announce(u8),
    Yield(u8),
    CheckVictim(u8),
    CheckRival { level: u8, rival: u8 },
    Exclusive,
    Unlock,
}

impl Peterson {
    pub const START: Self = Self::Announce(1);

    pub fn access(self, config: Config, rank: usize, map: &Map) -> Access {
        let settings = config.settings();
        // Section 4.2: after Algorithm 1 a slow process may still need the label.
        let keeps_label = settings.algorithm == Algorithm::Basic && !settings.unlabelled;
        let read = |name: usize| Access::Read(map.reach(Common::from_index(name - 1)));
        let write = |name: usize, data: u16| {
            let y = Common::from_index(name - 1);
            Access::Write {
                at: map.reach(y),
                value: Value::Appl { label: keeps_label.then_some(y), data },
                bit: None,
            }
        };
        match self {
            Self::Announce(level) => write(rank, level.into()),
            Self::Yield(level) => write(config.n() + usize::from(level), rank as u16),
            Self::CheckVictim(level) => read(config.n() + usize::from(level)),
            Self::CheckRival { rival, .. } => read(rival.into()),
            Self::Exclusive => Access::Critical(Section::Application),
            Self::Unlock => write(rank, 0),
        }
    }

    /// `None` once it has unlocked.
    pub fn advance(self, n: usize, rank: usize, answer: Answer<'_>) -> Option<Self> {
        let data = || usize::from(answer.register().value.data().unwrap_or(0));
        let climb =
            |level: u8| if usize::from(level) + 1 < n { Self::Announce(level + 1) } else { Self::Exclusive };
        let rival_after = |level: u8, last: u8| {
            let rival = (last + 1..=n as u8).find(|rival| usize::from(*rival) != rank);
            rival.map_or_else(|| climb(level), |rival| Self::CheckRival { level, rival })
        };
        Some(match self {
            // P1 and P2.
            Self::Announce(level) => Self::Yield(level),
            Self::Yield(level) => Self::CheckVictim(level),
            // P3.
            Self::CheckVictim(level) if data() != rank => climb(level),
            Self::CheckVictim(level) => rival_after(level, 0),
            // P4.
            Self::CheckRival { level, .. } if data() >= level.into() => Self::CheckVictim(level),
            Self::CheckRival { level, rival } => rival_after(level, rival),
            // P5 and P6.
            Self::Exclusive => Self::Unlock,
            Self::Unlock => return None,
        })
    }

    pub fn place(self) -> Place {
        match self {
            Self::Announce(level) => Place::Announce(level),
            Self::Yield(level) => Place::Yield(level),
            Self::CheckVictim(level) => Place::CheckVictim(level),
            Self::CheckRival { level, .. } => Place::CheckRival(level),
            Self::Exclusive => Place::Exclusive,
            Self::Unlock => Place::Unlock,
        }
    }
}
