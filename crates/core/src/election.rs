//! Our `elected`, which is not in the paper: musical chairs picks a leader, and the leader names the registers.
//!
//! With fewer players than chairs, all sit, and their chairs are taken away. With more, those who sit are out. That is
//! Euclid's algorithm on the two numbers, so if they are coprime, one player is left.
//!
//! E1 to E8, S1 to S3, L1 to L3 and F1 to F3 are the lines of `docs/protocols.md`; `docs/findings.md` has the argument.

use crate::names::LocalSet;
use crate::naming::Naming;
use crate::{Access, Answer, Common, Config, Id, Local, Map, Place, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Election {
    Play(Player),
    Lead(Leader),
    Follow(Follower),
}

/// What a process of `elected` knows while it is still in the games.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Player {
    line: PlayerLine,
    game: u8,
    players: u8,
    chairs: LocalSet,
    /// The chairs of game 0 that were taken. It is empty until that game ends.
    homes: LocalSet,
    home: Option<Local>,
    seat: Option<Local>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum PlayerLine {
    Look { x: Local, taken: LocalSet },
    Sit(Local),
    Report,
    RollCall(Local),
    CheckSeat(Local),
    Leave,
    CountOut { x: Local, out: u8 },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Leader {
    Label(Local),
    AwaitAck(Common),
    Open(Common),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Follower {
    Scan { scan: Naming, home: Local },
    Acknowledge(Common),
    AwaitOpen,
}

fn write(at: Local, value: Value) -> Access {
    Access::Write { at, value, bit: None }
}

impl Election {
    pub fn start(config: Config) -> Self {
        Self::Play(Player {
            line: PlayerLine::Look { x: Local::FIRST, taken: LocalSet::default() },
            game: 0,
            players: config.n() as u8,
            chairs: Local::all(config.m()).collect(),
            homes: LocalSet::default(),
            home: None,
            seat: None,
        })
    }

    pub fn access(&self, config: Config, me: Id, map: &Map) -> Access {
        match self {
            Self::Play(player) => player.access(me),
            Self::Lead(leader) => leader.access(map),
            Self::Follow(follower) => follower.access(config, map),
        }
    }

    /// Sets `rank` and `map` on the way. `None` once the memory is the application's.
    pub fn advance(
        self,
        config: Config,
        me: Id,
        answer: Answer<'_>,
        rank: &mut u8,
        map: &mut Map,
    ) -> Option<Self> {
        match self {
            Self::Play(player) => Some(player.advance(config, me, answer).unwrap_or_else(|| {
                (*rank, *map) = (config.n() as u8, player.leader_map(config));
                Self::Lead(Leader::Label(Local::FIRST))
            })),
            Self::Lead(leader) => leader.advance(config, answer).map(Self::Lead),
            Self::Follow(follower) => follower.advance(config, answer, rank, map).map(Self::Follow),
        }
    }

    pub fn place(&self) -> Place {
        match self {
            Self::Play(player) => player.place(),
            Self::Lead(Leader::Label(_)) => Place::Label,
            Self::Lead(Leader::AwaitAck(_)) => Place::AwaitAck,
            Self::Lead(Leader::Open(_)) => Place::Open,
            Self::Follow(Follower::Scan { .. }) => Place::Scan,
            Self::Follow(Follower::Acknowledge(_)) => Place::Acknowledge,
            Self::Follow(Follower::AwaitOpen) => Place::AwaitOpen,
        }
    }

    pub fn knows_map(&self) -> bool {
        matches!(self.place(), Place::AwaitAck | Place::Open | Place::Acknowledge | Place::AwaitOpen)
    }

    /// A process that has a rank finds its home under that common name.
    pub fn home(&self, rank: u8, map: &Map) -> Option<Local> {
        match self {
            Self::Play(player) => player.home,
            Self::Follow(Follower::Scan { home, .. }) => Some(*home),
            _ => map.get(Common::new(rank.into())?),
        }
    }
}

impl Player {
    /// The game that it plays, from 0.
    pub fn game(&self) -> usize {
        self.game.into()
    }

    /// How many players are left.
    pub fn players(&self) -> usize {
        self.players.into()
    }

    /// Its names for the chairs of this game.
    pub fn chairs(&self) -> impl Iterator<Item = Local> + use<> {
        self.chairs.iter()
    }

    /// Its names for everybody's homes. There are none during game 0.
    pub fn homes(&self) -> impl Iterator<Item = Local> + use<> {
        self.homes.iter()
    }

    /// The chair on which it has sat down. It may not have seen yet that a rival has taken it.
    pub fn seat(&self) -> Option<Local> {
        self.seat
    }

    /// Who has taken a chair that holds `value`, in this game.
    pub fn sitter(&self, value: Value) -> Option<Id> {
        match value {
            Value::Home { owner, .. } if self.game == 0 => Some(owner),
            Value::Seat { game, owner } if game == self.game => Some(owner),
            _ => None,
        }
    }

    fn access(&self, me: Id) -> Access {
        let game = self.game;
        match self.line {
            PlayerLine::Look { x, .. }
            | PlayerLine::RollCall(x)
            | PlayerLine::CheckSeat(x)
            | PlayerLine::CountOut { x, .. } => Access::Read(x),
            PlayerLine::Sit(x) if game == 0 => write(x, Value::Home { game, owner: me }),
            PlayerLine::Sit(x) => write(x, Value::Seat { game, owner: me }),
            PlayerLine::Report => write(self.own_home(), Value::Home { game, owner: me }),
            PlayerLine::Leave => write(self.own_home(), Value::Out),
        }
    }

    /// `None` once it is the last one left.
    fn advance(mut self, config: Config, me: Id, answer: Answer<'_>) -> Option<Election> {
        let found = || answer.register().value;
        self.line = match self.line {
            // S1.
            PlayerLine::Look { x, taken } => {
                let sitter = self.sitter(found());
                if self.seat == Some(x) && sitter.is_some_and(|sitter| sitter != me) {
                    self.seat = None;
                }
                let taken = if sitter.is_some() { taken.with(x) } else { taken };
                match self.chairs.after(x) {
                    Some(x) => PlayerLine::Look { x, taken },
                    None => self.after_looking(taken),
                }
            }
            // S3.
            PlayerLine::Sit(x) => {
                self.seat = Some(x);
                self.look()
            }
            // E5.
            PlayerLine::Report => PlayerLine::RollCall(self.first_home()),
            // E6: a player reports only after its last write to a chair, so the roll call makes the seats final.
            PlayerLine::RollCall(x) if !self.has_reported(found()) => PlayerLine::RollCall(x),
            PlayerLine::RollCall(x) => match (self.homes.after(x), self.seat) {
                (Some(x), _) => PlayerLine::RollCall(x),
                (None, Some(seat)) => PlayerLine::CheckSeat(seat),
                (None, None) => self.stay_in(),
            },
            // E7.
            PlayerLine::CheckSeat(_) => {
                self.seat = None;
                if self.sitter(found()) == Some(me) { PlayerLine::Leave } else { self.stay_in() }
            }
            PlayerLine::Leave => {
                return Some(Election::Follow(Follower::Scan { scan: Naming::SCAN, home: self.own_home() }));
            }
            // E8: nobody sits down again before those who are out have looked at their chairs.
            PlayerLine::CountOut { x, out } => {
                let out = out + u8::from(found() == Value::Out);
                match self.homes.after(x) {
                    Some(x) => PlayerLine::CountOut { x, out },
                    None if usize::from(out + self.players) < config.n() => self.count_out(),
                    // E2.
                    None if self.players > 1 => self.next_game(),
                    None => return None,
                }
            }
        };
        Some(Election::Play(self))
    }

    /// S2, and then S3, E1 or E4.
    fn after_looking(&mut self, taken: LocalSet) -> PlayerLine {
        let (players, free) = (self.players(), self.chairs.without(taken));
        if taken.len() != players.min(self.chairs.len()) {
            return free.first().filter(|_| self.seat.is_none()).map_or_else(|| self.look(), PlayerLine::Sit);
        }
        if self.game == 0 {
            (self.home, self.homes) = (self.seat, taken);
        }
        if players < self.chairs.len() {
            self.chairs = free;
            self.next_game()
        } else {
            PlayerLine::Report
        }
    }

    /// E3.
    fn next_game(&mut self) -> PlayerLine {
        (self.game, self.seat) = (self.game + 1, None);
        self.look()
    }

    /// The start of E8.
    fn stay_in(&mut self) -> PlayerLine {
        self.players -= self.chairs.len() as u8;
        self.count_out()
    }

    fn look(&self) -> PlayerLine {
        let x = self.chairs.first().expect("chairs are taken away only while some stay free");
        PlayerLine::Look { x, taken: LocalSet::default() }
    }

    fn count_out(&self) -> PlayerLine {
        PlayerLine::CountOut { x: self.first_home(), out: 0 }
    }

    fn has_reported(&self, home: Value) -> bool {
        home == Value::Out || matches!(home, Value::Home { game, .. } if game >= self.game)
    }

    fn first_home(&self) -> Local {
        self.homes.first().expect("game 0 ends with n homes")
    }

    /// Only a memory that breaks the protocol can leave it without one.
    fn own_home(&self) -> Local {
        self.home.unwrap_or_else(|| self.first_home())
    }

    /// The other homes, then its own, then the other names. So a home's label is its owner's rank.
    fn leader_map(&self, config: Config) -> Map {
        let (home, all) = (self.own_home(), Local::all(config.m()).collect::<LocalSet>());
        let names = self.homes().filter(|x| *x != home).chain([home]).chain(all.without(self.homes).iter());
        let mut map = Map::EMPTY;
        Common::all(config.m()).zip(names).for_each(|(y, x)| map.set(y, x));
        map
    }

    fn place(&self) -> Place {
        match self.line {
            PlayerLine::Look { .. } => Place::Look(self.game),
            PlayerLine::Sit(_) => Place::Sit(self.game),
            PlayerLine::Report => Place::Report,
            PlayerLine::RollCall(_) => Place::RollCall,
            PlayerLine::CheckSeat(_) => Place::CheckSeat,
            PlayerLine::Leave => Place::Leave,
            PlayerLine::CountOut { .. } => Place::CountOut,
        }
    }
}

impl Leader {
    fn access(self, map: &Map) -> Access {
        match self {
            Self::Label(x) => write(x, Value::Desa(map.common_name(x).expect("the leader's map is whole"))),
            Self::AwaitAck(y) => Access::Read(map.reach(y)),
            Self::Open(y) => write(map.reach(y), Value::Appl { label: None, data: 0 }),
        }
    }

    fn advance(self, config: Config, answer: Answer<'_>) -> Option<Self> {
        match self {
            // L1.
            Self::Label(x) => Some(x.next(config.m()).map_or(Self::AwaitAck(Common::FIRST), Self::Label)),
            // L2: until then, a follower may still need the labels.
            Self::AwaitAck(y) if answer.register().value != Value::Ack(y) => Some(self),
            Self::AwaitAck(y) => {
                Some(y.next(config.n() - 1).map_or(Self::Open(Common::FIRST), Self::AwaitAck))
            }
            // L3: name m is opened last.
            Self::Open(y) => y.next(config.m()).map(Self::Open),
        }
    }
}

impl Follower {
    fn access(self, config: Config, map: &Map) -> Access {
        match self {
            Self::Scan { scan, .. } => scan.access(),
            Self::Acknowledge(rank) => write(map.reach(rank), Value::Ack(rank)),
            Self::AwaitOpen => Access::Read(map.reach(Common::from_index(config.m() - 1))),
        }
    }

    fn advance(self, config: Config, answer: Answer<'_>, rank: &mut u8, map: &mut Map) -> Option<Self> {
        match self {
            // F1, which is the scan of the paper's lines 7 and 8.
            Self::Scan { scan, home } => Some(match scan.advance(config.m(), answer, map) {
                Some(scan) => Self::Scan { scan, home },
                None => {
                    let label = map.common_name(home).unwrap_or(home.as_label());
                    *rank = label.number() as u8;
                    Self::Acknowledge(label)
                }
            }),
            // F2.
            Self::Acknowledge(_) => Some(Self::AwaitOpen),
            // F3.
            Self::AwaitOpen => (!answer.register().bit).then_some(self),
        }
    }
}
