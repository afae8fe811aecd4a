//! When a thread sleeps: to back off while it waits, and to provoke races. None of it orders any steps.

use desanon_core::{Access, Value};
use desanon_sim::Random;

use crate::port::Effect;
use crate::{Conditions, Host};

/// Fruitless passes over the memory that are only followed by a yield.
const EAGER_PASSES: usize = 8;

pub(crate) struct Pace {
    conditions: Conditions,
    random: Random,
    m: usize,
    has_written: bool,
    /// Registers looked at in this pass, and whole passes, since the last store.
    looked: usize,
    passes: usize,
}

impl Pace {
    pub fn new(conditions: Conditions, seed: u64, m: usize) -> Self {
        Self { conditions, random: Random::new(seed), m, has_written: false, looked: 0, passes: 0 }
    }

    /// Sleeps before `access` if the conditions ask for it, and tells whether it did.
    #[inline]
    pub fn before(&mut self, host: &impl Host, access: Access) -> bool {
        let Conditions { delay, jitter, write_pause, .. } = self.conditions;
        if delay | jitter | write_pause == 0 {
            return false;
        }
        let mut microseconds = u64::from(delay) + self.random.below(jitter as usize) as u64;
        // A race needs one long pause while the others run freely, so pauses are rare, but less so before the
        // two kinds of write that can rest on an old look: the first claim, and giving a register back.
        let rarity = match access {
            _ if !access.is_write() => 0,
            _ if !self.has_written => 2,
            Access::Write { value: Value::Mutex { owner: None, .. }, .. } => self.m,
            _ => 8 * self.m,
        };
        if rarity > 0 && self.random.below(rarity) == 0 {
            microseconds += self.random.below(write_pause as usize) as u64;
        }
        if microseconds > 0 {
            host.sleep(microseconds);
        }
        microseconds > 0
    }

    /// Backs off after each fruitless pass, and tells whether it slept.
    #[inline]
    pub fn after(&mut self, host: &impl Host, effect: Effect) -> bool {
        match effect {
            Effect::Stored => (self.has_written, self.looked, self.passes) = (true, 0, 0),
            Effect::Looked(count) => self.looked += count,
            Effect::Disturbed => {}
        }
        if self.looked < self.m {
            return false;
        }
        (self.looked, self.passes) = (0, self.passes + 1);
        if self.passes > 1 {
            back_off(host, self.passes);
        }
        self.passes > EAGER_PASSES
    }
}

/// Yields at first, and then sleeps for longer and longer, up to a millisecond.
pub(crate) fn back_off(host: &impl Host, attempts: usize) {
    host.sleep(attempts.checked_sub(EAGER_PASSES + 1).map_or(0, |late| (10 + 10 * late as u64).min(1000)));
}
