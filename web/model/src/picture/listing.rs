//! The pseudocode. The numbers are the paper's lines; R and P lines are those of `docs/protocols.md`.

use desanon_core::{Algorithm, Application, MutexKind, MutexLine, Place, Round, Settings};

pub enum Line {
    /// Where the lines that follow come from, and whether that is us.
    Source(&'static str, bool),
    /// A number, a depth, a text, and the places that stand on it.
    Code(&'static str, u8, &'static str, fn(Place) -> bool),
}

macro_rules! code {
    ($($number:literal $depth:literal $text:literal $(=> $pattern:pat)?,)*) => {
        &[$(Line::Code($number, $depth, $text, |_place| false $(|| matches!(_place, $pattern))?)),*]
    };
}

use MutexLine::{AwaitEmpty, Check, Claim, Clear, Collect, Free, Grab, Snapshot, Withdraw};
use Place::{Acquire, Release};

const RW_ACQUIRE: &[Line] = code! {
    "1" 0 "acquire: until all m are mine",
    "" 1 "snapshot" => Acquire(_, Snapshot),
    "" 1 "if only rivals hold any, retry",
    "" 1 "write my id to the first ⊥" => Acquire(_, Claim),
    "" 1 "full, and behind: read mine," => Acquire(_, Check),
    "" 2 "write ⊥ if it still is" => Acquire(_, Clear),
};
const RW_RELEASE: &[Line] = code! {
    "4" 0 "release: for each x",
    "" 1 "read x" => Release(_, Check),
    "" 1 "if it was mine, write ⊥ to x" => Release(_, Clear),
};
const CAS_ACQUIRE: &[Line] = code! {
    "1" 0 "acquire: until most are mine",
    "" 1 "each x: swap ⊥ for my id" => Acquire(_, Grab),
    "" 1 "each x: read x" => Acquire(_, Collect),
    "" 1 "if behind: write ⊥ to mine," => Acquire(_, Withdraw),
    "" 2 "scan until all are ⊥" => Acquire(_, AwaitEmpty),
};
const CAS_RELEASE: &[Line] = code! {
    "4" 0 "release: for each x",
    "" 1 "swap my id for ⊥" => Release(_, Free),
};
const COUNT: &[Line] = code! {
    "2" 0 "ct ← ct + 1" => Place::Critical(Round::First),
    "3" 0 "last ← (ct = n)",
};
const NO_COUNT: &[Line] = code! { "2" 0 "critical section" => Place::Critical(_), };
const NAMING: &[Line] = code! {
    "5" 0 "if last",
    "6" 1 "each x: write DESA(x) to x" => Place::Label,
    "7" 0 "else scan until all are labelled" => Place::Scan,
    "8" 1 "map(y) ← the x labelled y",
    "9" 0 "end if",
};
const ONE_BIT: &[Line] = code! {
    "10" 0 "acquire, as in line 1" => Acquire(Round::Second, _),
    "11" 0 "ct ← ct + 1" => Place::Critical(Round::Second),
    "12" 0 "last ← (ct = 2n)",
    "13" 0 "release, as in line 4" => Release(Round::Second, _),
    "14" 0 "if last",
    "15" 1 "each x: set the bit of x" => Place::SetBit,
    "16" 0 "else scan until some bit is 1" => Place::AwaitBit,
    "17" 0 "end if",
};
const REPAIR: &[Line] = code! {
    "R1" 0 "leader: each x: read x" => Place::Inspect,
    "R2" 1 "if erased, write DESA(x) again" => Place::Relabel,
    "R3" 1 "until none is, and 1..n−1 are ACK",
    "R4" 1 "each x: write bit 1, APPL(0)" => Place::Open,
    "R5" 0 "others: read name rank" => Place::Poll,
    "R6" 1 "if DESA, write ACK to it" => Place::Acknowledge,
    "R7" 1 "until its bit is 1",
    "R8" 1 "read name m until its bit is 1" => Place::AwaitOpen,
};
const PETERSON: &[Line] = code! {
    "P1" 0 "each level L: write L to name rank" => Place::Announce(_),
    "P2" 1 "write rank to name n + L" => Place::Yield(_),
    "P3" 1 "wait while name n + L is rank" => Place::CheckVictim(_),
    "P4" 2 "and a rival is at L or above" => Place::CheckRival(_),
    "P5" 0 "critical section" => Place::Exclusive,
    "P6" 0 "write 0 to name rank" => Place::Unlock,
};
const AGAIN: &[Line] = code! { "" 0 "take this lock again, for ever", };
const DONE: &[Line] = code! { "" 0 "done" => Place::Done, };

pub fn lines(settings: Settings) -> impl Iterator<Item = &'static Line> {
    let (algorithm, rw) = (settings.algorithm, settings.mutex == MutexKind::Rw);
    let (bare, peterson) = (algorithm == Algorithm::Mutex, settings.application == Application::Peterson);
    let parts: [(bool, &'static [Line]); 16] = [
        (bare, &[Line::Source("From the paper: one round of its mutex", false)]),
        (!bare && algorithm != Algorithm::OneBit, &[Line::Source("From the paper: Algorithm 1", false)]),
        (algorithm == Algorithm::OneBit, &[Line::Source("From the paper: Algorithm 3", false)]),
        (true, if rw { RW_ACQUIRE } else { CAS_ACQUIRE }),
        (!(bare && settings.repeat), COUNT),
        (bare && settings.repeat, NO_COUNT),
        (true, if rw { RW_RELEASE } else { CAS_RELEASE }),
        (!bare, NAMING),
        (algorithm == Algorithm::OneBit, ONE_BIT),
        (algorithm == Algorithm::Repaired, &[Line::Source("Our repair, not the paper's", true)]),
        (algorithm == Algorithm::Repaired, REPAIR),
        (peterson && !settings.unlabelled, &[Line::Source("Peterson's lock, by common names", false)]),
        (settings.unlabelled, &[Line::Source("Peterson's lock, wrongly dropping the labels", false)]),
        (peterson, PETERSON),
        (settings.repeat, AGAIN),
        (!settings.repeat, DONE),
    ];
    parts.into_iter().filter(|(shown, _)| *shown).flat_map(|(_, lines)| lines)
}
