//! Finds a packed state among those of one layer.

use crate::layout::hash;
use crate::rows::Rows;

/// Open addressing. The low bits of a slot are a state's position in the layer, plus one. The bits that this
/// leaves hold more of the hash, so that few probes have to look at a state. A match always compares the states.
pub(crate) struct Table {
    slots: Vec<u32>,
    bits: u32,
    first: usize,
}

impl Table {
    /// A table of the states from `first` on.
    pub fn of(states: &Rows<u64>, first: usize) -> Self {
        let mut table = Self { slots: Vec::new(), bits: 0, first };
        table.rebuild(states, 0);
        table
    }

    pub fn bytes(&self) -> usize {
        self.slots.len() * size_of::<u32>()
    }

    /// Whether it can take `more` states.
    #[inline(always)]
    pub fn has_room(&self, states: &Rows<u64>, more: usize) -> bool {
        states.len() - self.first + more < self.slots.len() / 4 * 3
    }

    /// Frees its slots.
    pub fn clear(&mut self) {
        self.slots = Vec::new();
    }

    /// Enters the states anew, with room for `more`.
    pub fn rebuild(&mut self, states: &Rows<u64>, more: usize) {
        self.clear();
        let needed = (states.len() - self.first + more + 3) / 3 * 4 + 4;
        self.bits = needed.next_power_of_two().ilog2().clamp(10, 31);
        self.slots = vec![0; 1 << self.bits];
        for number in self.first..states.len() {
            if number.is_multiple_of(64) {
                self.warm((number..states.len().min(number + 64)).map(|ahead| states.get(ahead)));
            }
            let (mut at, tag) = self.home(states.get(number));
            while self.slots[at] != 0 {
                at = (at + 1) & (self.slots.len() - 1);
            }
            self.slots[at] = tag | (number - self.first + 1) as u32;
        }
    }

    #[inline(always)]
    fn home(&self, state: &[u64]) -> (usize, u32) {
        let hash = hash(state.iter().copied());
        ((hash >> (64 - self.bits)) as usize, hash as u32 >> self.bits << self.bits)
    }

    /// Brings the slots of these states into the cache. The loads do not depend on each other, so they overlap.
    #[inline(always)]
    pub fn warm<'a>(&self, states: impl Iterator<Item = &'a [u64]>) {
        std::hint::black_box(states.fold(0, |sum, state| sum ^ self.slots[self.home(state).0]));
    }

    /// The number of `state`, and whether it had to be added to `states`.
    #[inline(always)]
    pub fn intern(&mut self, states: &mut Rows<u64>, state: &[u64]) -> (usize, bool) {
        let (mut at, tag) = self.home(state);
        let last = self.slots.len() - 1;
        loop {
            let slot = self.slots[at];
            if slot == 0 {
                states.grow().iter_mut().zip(state).for_each(|(to, from)| *to = *from);
                self.slots[at] = tag | (states.len() - self.first) as u32;
                return (states.len() - 1, true);
            }
            if (slot ^ tag) as usize <= last {
                let number = self.first + (slot ^ tag) as usize - 1;
                if states.get_known(number, state.len()).iter().zip(state).all(|(a, b)| a == b) {
                    return (number, false);
                }
            }
            at = (at + 1) & last;
        }
    }
}
