//! When a thread sleeps: to back off while it waits, and to provoke races. None of it orders any steps.

use desanon_core::{Access, Value};
use desanon_sim::Random;

use crate::conditions::Conditions;
use crate::host::Host;
use crate::port::Effect;

/// A thread that passes over the memory without storing anything yields, and after this many passes it sleeps.
const PASSES_BEFORE_SLEEPING: usize = 8;

pub(crate) struct Pace {
    conditions: Conditions,
    random: Random,
    m: usize,
    has_written: bool,
    /// How many registers it has read in this pass over the memory.
    reads: usize,
    /// How many whole passes it has made since its last store.
    passes: usize,
}

impl Pace {
    pub fn new(conditions: Conditions, seed: u64, m: usize) -> Self {
        Self { conditions, random: Random::new(seed), m, has_written: false, reads: 0, passes: 0 }
    }

    /// Sleeps before `access` if the conditions ask for it, and tells whether it did.
    #[inline]
    pub fn before(&mut self, host: &impl Host, access: Access) -> bool {
        let Conditions { delay, jitter, write_pause, .. } = self.conditions;
        if delay | jitter | write_pause == 0 {
            return false;
        }
        let mut microseconds = u64::from(delay) + self.random.below(jitter as usize) as u64;
        if access.is_write() && self.random.below(self.writes_per_pause(access)) == 0 {
            microseconds += self.random.below(write_pause as usize) as u64;
        }
        if microseconds > 0 {
            host.sleep(microseconds);
        }
        microseconds > 0
    }

    /// One in this many writes like `write` gets a pause.
    ///
    /// A race needs one long pause while the others run freely, so pauses are rare. They are less rare before the
    /// two kinds of write that can rest on a stale read: the first claim, and giving a register back.
    fn writes_per_pause(&self, write: Access) -> usize {
        match write {
            _ if !self.has_written => 2,
            Access::Write { value: Value::Mutex { owner: None, .. }, .. } => self.m,
            _ => 8 * self.m,
        }
    }

    /// Backs off after each pass over the memory that stored nothing, and tells whether it slept.
    #[inline]
    pub fn after(&mut self, host: &impl Host, effect: Effect) -> bool {
        match effect {
            Effect::Stored => (self.has_written, self.reads, self.passes) = (true, 0, 0),
            Effect::Read(count) => self.reads += count,
            Effect::Disturbed => {}
        }
        if self.reads < self.m {
            return false;
        }
        (self.reads, self.passes) = (0, self.passes + 1);
        if self.passes > 1 {
            back_off(host, self.passes);
        }
        self.passes > PASSES_BEFORE_SLEEPING
    }
}

/// Yields at first, and then sleeps for longer and longer, up to a millisecond.
pub(crate) fn back_off(host: &impl Host, attempts: usize) {
    let sleeps = attempts.saturating_sub(PASSES_BEFORE_SLEEPING) as u64;
    host.sleep((10 * sleeps).min(1000));
}
