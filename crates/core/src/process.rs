//! A whole process: the rounds of the mutex or the election, and the order in which the other parts follow them.

use crate::election::{Election, Player};
use crate::mutex::{AnyMutex, Mutex, Request};
use crate::naming::Naming;
use crate::one_bit::Bits;
use crate::peterson::Peterson;
use crate::repair::Repair;
use crate::{
    Access, Algorithm, Answer, Application, Config, Id, Local, MAX_REGISTERS, Machine, Map, Place, Round,
    Section, Value, counter,
};

/// One process of any algorithm in a [`Config`], over the mutex `M`. The crate's front page has an example.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Process<M = AnyMutex> {
    config: Config,
    id: Id,
    phase: Phase,
    mutex: M,
    /// The paper's `ct_i`; 0 once the mutex will not run again.
    ct: u8,
    /// 0 until it is known.
    rank: u8,
    /// Partial during lines 5 to 9.
    map: Map,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Phase {
    Acquire(Round),
    Critical(Round),
    Release { round: Round, last: bool },
    Naming(Naming),
    Bits(Bits),
    Repair(Repair),
    Election(Election),
    Peterson(Peterson),
    Done,
}

impl Process {
    /// A process before line 1, over the mutex that `config` names.
    pub fn new(config: Config, id: Id) -> Self {
        Self::with_mutex(config, id, AnyMutex::new(config.settings().mutex))
    }
}

impl<M: Mutex> Process<M> {
    /// A process before line 1, over a mutex of the caller's.
    pub fn with_mutex(config: Config, id: Id, mutex: M) -> Self {
        let phase = match config.settings().algorithm {
            Algorithm::Elected => Phase::Election(Election::start(config)),
            _ => Phase::Acquire(Round::First),
        };
        Self { config, id, phase, mutex, ct: 0, rank: 0, map: Map::EMPTY }
    }

    /// The algorithm and the sizes.
    pub fn config(&self) -> Config {
        self.config
    }

    /// The step before which it stands.
    pub fn place(&self) -> Place {
        match self.phase {
            Phase::Acquire(round) => Place::Acquire(round, self.mutex.line()),
            Phase::Critical(round) => Place::Critical(round),
            Phase::Release { round, .. } => Place::Release(round, self.mutex.line()),
            Phase::Naming(naming) => naming.place(),
            Phase::Bits(bits) => bits.place(),
            Phase::Repair(repair) => repair.place(),
            Phase::Election(election) => election.place(),
            Phase::Peterson(peterson) => peterson.place(),
            Phase::Done => Place::Done,
        }
    }

    /// The paper's `ct_i`, for as long as the process has a use for it.
    pub fn counter(&self) -> Option<usize> {
        let live = match self.phase {
            Phase::Acquire(_) | Phase::Critical(_) | Phase::Release { .. } => true,
            Phase::Naming(_) => self.algorithm() == Algorithm::OneBit,
            _ => false,
        };
        live.then_some(self.ct.into())
    }

    /// What it knows of the games of `elected`, for as long as it plays in them.
    pub fn player(&self) -> Option<&Player> {
        if let Phase::Election(Election::Play(player)) = &self.phase { Some(player) } else { None }
    }

    /// Its own register in `elected`, from the end of game 0 until the application starts.
    pub fn home(&self) -> Option<Local> {
        if let Phase::Election(election) = &self.phase { election.home(self.rank, &self.map) } else { None }
    }

    fn algorithm(&self) -> Algorithm {
        self.config.settings().algorithm
    }

    /// The rank as a name or an index. A memory that breaks the protocol cannot push it out of range.
    fn slot(&self) -> usize {
        usize::from(self.rank).clamp(1, self.config.n()).min(self.config.m())
    }

    /// The mutex's next step, with Algorithm 2 around it.
    fn mutex_access(&self) -> Access {
        match self.mutex.request(self.id) {
            Request::Snapshot => Access::Snapshot,
            Request::Read(x) => Access::Read(x),
            Request::Write(at, owner) => {
                Access::Write { at, value: counter::write(self.ct, owner), bit: None }
            }
            Request::CompareAndSwap(at, from, to) => {
                Access::CompareAndSwap { at, from, to, ct: self.ct, bit: None }
            }
        }
    }

    /// Tells whether `acquire` or `release` has returned.
    fn advance_mutex(&mut self, answer: Answer<'_>) -> bool {
        let registers = answer.registers();
        // Most steps read one register or none, and need not pay for a whole view.
        if registers.len() <= 1 {
            let seen = registers.first().map(|register| counter::read(&mut self.ct, register.value));
            return self.mutex.advance(self.id, self.config.m(), seen.as_slice());
        }
        let mut view = [None; MAX_REGISTERS];
        for (entry, register) in view.iter_mut().zip(registers) {
            *entry = counter::read(&mut self.ct, register.value);
        }
        self.mutex.advance(self.id, self.config.m(), &view[..registers.len()])
    }

    fn critical_section(&mut self, round: Round) -> Phase {
        // The bare mutex, repeated, counts nothing: its states would never recur.
        if self.repeats() != Some(Section::Mutex) {
            // Line 2, or 11.
            self.ct = self.ct.saturating_add(1);
        }
        let goal = match round {
            Round::First => {
                self.rank = self.ct;
                self.config.n()
            }
            Round::Second => 2 * self.config.n(),
        };
        self.mutex.release(self.config.m());
        // Line 3, or 12.
        Phase::Release { round, last: usize::from(self.ct) == goal }
    }

    fn after_release(&self, round: Round, last: bool) -> Phase {
        match (self.algorithm(), round) {
            (Algorithm::Mutex, _) if self.config.settings().repeat => Phase::Acquire(Round::First),
            (Algorithm::Mutex, _) => Phase::Done,
            // Line 5.
            (_, Round::First) => Phase::Naming(Naming::start(last)),
            // Line 14.
            (_, Round::Second) => Phase::Bits(Bits::start(last)),
        }
    }

    /// Line 9.
    fn after_naming(&self) -> Phase {
        match self.algorithm() {
            Algorithm::OneBit => Phase::Acquire(Round::Second),
            Algorithm::Repaired => Phase::Repair(Repair::start(usize::from(self.rank) == self.config.n())),
            _ => self.application(),
        }
    }

    fn application(&self) -> Phase {
        match self.config.settings().application {
            Application::Peterson => Phase::Peterson(Peterson::START),
            Application::None => Phase::Done,
        }
    }
}

impl<M: Mutex> Machine for Process<M> {
    fn access(&self) -> Option<Access> {
        let mut access = match self.phase {
            Phase::Acquire(_) | Phase::Release { .. } => self.mutex_access(),
            Phase::Critical(_) => Access::Critical(Section::Mutex),
            Phase::Naming(naming) => naming.access(),
            Phase::Bits(bits) => bits.access(),
            Phase::Repair(repair) => repair.access(self.config, self.slot(), &self.map),
            Phase::Election(election) => election.access(self.config, self.id, &self.map),
            Phase::Peterson(peterson) => peterson.access(self.config, self.slot(), &self.map),
            Phase::Done => return None,
        };
        // In our algorithms every write replaces the whole register, and the bit says whose it is.
        if matches!(self.algorithm(), Algorithm::Repaired | Algorithm::Elected) {
            match &mut access {
                Access::Write { value, bit, .. } => *bit = Some(matches!(value, Value::Appl { .. })),
                Access::CompareAndSwap { bit, .. } => *bit = Some(false),
                _ => {}
            }
        }
        Some(access)
    }

    fn advance(&mut self, answer: Answer<'_>) {
        let (n, m) = (self.config.n(), self.config.m());
        let phase = self.phase;
        self.phase = match phase {
            // Line 1, or 10.
            Phase::Acquire(round) if self.advance_mutex(answer) => Phase::Critical(round),
            // Lines 2 and 3, or 11 and 12.
            Phase::Critical(round) => self.critical_section(round),
            // Line 4, or 13.
            Phase::Release { round, last } if self.advance_mutex(answer) => self.after_release(round, last),
            // Lines 6 to 8.
            Phase::Naming(naming) => {
                naming.advance(m, answer, &mut self.map).map_or_else(|| self.after_naming(), Phase::Naming)
            }
            // Lines 15 and 16.
            Phase::Bits(bits) => bits.advance(m, answer).map_or_else(|| self.application(), Phase::Bits),
            Phase::Repair(repair) => repair
                .advance(self.config, self.slot(), answer)
                .map_or_else(|| self.application(), Phase::Repair),
            Phase::Election(election) => election
                .advance(self.config, self.id, answer, &mut self.rank, &mut self.map)
                .map_or_else(|| self.application(), Phase::Election),
            Phase::Peterson(peterson) => match peterson.advance(n, self.slot(), answer) {
                Some(next) => Phase::Peterson(next),
                None if self.config.settings().repeat => Phase::Peterson(Peterson::START),
                None => Phase::Done,
            },
            Phase::Acquire(_) | Phase::Release { .. } | Phase::Done => phase,
        };
        if self.counter().is_none() {
            self.ct = 0;
        }
    }

    fn rank(&self) -> Option<usize> {
        (self.rank > 0).then_some(self.rank.into())
    }

    fn map(&self) -> Option<&Map> {
        let known = match self.phase {
            Phase::Acquire(round) | Phase::Critical(round) | Phase::Release { round, .. } => {
                round == Round::Second
            }
            Phase::Naming(_) => false,
            Phase::Election(election) => election.knows_map(),
            _ => self.algorithm() != Algorithm::Mutex,
        };
        known.then_some(&self.map)
    }

    fn in_application(&self) -> bool {
        matches!(self.phase, Phase::Peterson(_))
    }

    fn repeats(&self) -> Option<Section> {
        self.config.settings().repeated()
    }

    /// The critical sections of the mutex that have raised its counter; or the ends of game 0 and of its last game.
    fn stage(&self) -> usize {
        if self.algorithm() == Algorithm::Elected {
            return self.player().map_or(2, |player| player.game().min(1));
        }
        let second = match self.phase {
            Phase::Release { round, .. } => round == Round::Second,
            Phase::Bits(_) | Phase::Peterson(_) | Phase::Done => self.algorithm() == Algorithm::OneBit,
            _ => false,
        };
        usize::from(self.rank > 0) + usize::from(second)
    }
}
