//! The paper's Algorithm 3: a second round of the mutex, after which one bit says that the labels may go.

use desanon_core::Place::{Acquire, AwaitBit, Critical, Release, SetBit};
use desanon_core::{Algorithm, Id, Place, Process, Round, Settings};

use super::basic::{BASIC, Naming, agreed_with_one_bit};
use super::built_in::BuiltIn;
use super::mutex::Mutex;
use super::part::{Entry, Part, code, starts_a_pass};
use crate::engine::description::Move;
use crate::engine::{Activity, Property, System};

pub(super) const ONE_BIT: BuiltIn = BuiltIn {
    algorithm: Algorithm::OneBit,
    name: "one-bit",
    title: "Algorithm 3 (paper)",
    credit: |_| "The paper's Algorithm 3",
    source: Entry::Heading { text: "From the paper: Algorithm 3", is_ours: false },
    has_bits: true,
    parts: &[&Mutex, &Naming, &SecondRound],
    success: agreed_with_one_bit,
    ..BASIC
};

const SECOND_ROUND: &[Entry] = code! {
    "10" 0 "acquire, as in line 1" => Acquire(Round::Second, _),
    "11" 0 "ct ← ct + 1" => Critical(Round::Second),
    "12" 0 "last ← (ct = 2n)",
    "13" 0 "release, as in line 4" => Release(Round::Second, _),
    "14" 0 "if last",
    "15" 1 "each x: set the bit of x" => SetBit,
    "16" 0 "else scan until some bit is 1" => AwaitBit,
    "17" 0 "end if",
};

/// Lines 10 to 17.
struct SecondRound;

impl Part for SecondRound {
    fn listing(&self, _: Settings) -> Vec<&'static [Entry]> {
        vec![SECOND_ROUND]
    }

    fn safety(&self, _: Settings) -> &'static [Property] {
        &[]
    }

    fn activity(&self, place: Place) -> Option<Activity> {
        matches!(place, SetBit | AwaitBit).then_some(Activity::Handover)
    }

    fn consequence(&self, taken: &Move<'_, Process>) -> Option<String> {
        let text = match (taken.before.place(), taken.after.place()) {
            (Critical(Round::Second), _) => {
                return Some(format!(
                    "its counter reaches {} of {}",
                    taken.after.counter()?,
                    2 * taken.after.config().n()
                ));
            }
            (Release(..), SetBit) => "it was last, and will set the bits",
            (Release(..), AwaitBit) => "it was not last, and waits for a bit",
            (AwaitBit, AwaitBit) if starts_a_pass(taken) => "no bit was set, so it scans again",
            _ => return None,
        };
        Some(text.to_owned())
    }

    fn wait(&self, process: &Process, _: &System, _: Id) -> Option<String> {
        (process.place() == AwaitBit).then(|| "a bit to be set".to_owned())
    }
}
