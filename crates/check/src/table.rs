//! Finds a packed state among those of one layer.

use crate::layout::hash;
use crate::rows::Rows;

const EMPTY_SLOT: u32 = 0;
const MIN_INDEX_BITS: u32 = 10;
const MAX_INDEX_BITS: u32 = 31;
/// A rebuild prefetches the slots of this many states at a time.
const PREFETCH_GROUP: usize = 64;

/// A hash table with linear probing, which is kept less than three quarters full.
///
/// The low `index_bits` of a slot hold a state's position in the layer, plus one. The other bits are a tag: more of the
/// state's hash, so that few probes have to look at a state. If the tags match, the states are always compared.
pub(crate) struct Table {
    slots: Vec<u32>,
    /// There are 2 to this power slots.
    index_bits: u32,
    /// The number of the layer's first state.
    layer_start: usize,
}

impl Table {
    /// A table of the states from `layer_start` on.
    pub fn of(states: &Rows<u64>, layer_start: usize) -> Self {
        let mut table = Self { slots: Vec::new(), index_bits: 0, layer_start };
        table.rebuild(states, 0);
        table
    }

    pub fn bytes(&self) -> usize {
        self.slots.len() * size_of::<u32>()
    }

    /// Whether it can take `more` states.
    #[inline(always)]
    pub fn has_room(&self, states: &Rows<u64>, more: usize) -> bool {
        states.len() - self.layer_start + more < self.slots.len() / 4 * 3
    }

    /// Frees its slots.
    pub fn clear(&mut self) {
        self.slots = Vec::new();
    }

    /// Allocates new slots, with room for `more` states, and inserts the present ones again.
    pub fn rebuild(&mut self, states: &Rows<u64>, more: usize) {
        self.clear();
        let needed = (states.len() - self.layer_start + more + 3) / 3 * 4 + 4;
        self.index_bits = needed.next_power_of_two().ilog2().clamp(MIN_INDEX_BITS, MAX_INDEX_BITS);
        self.slots = vec![EMPTY_SLOT; 1 << self.index_bits];
        for number in self.layer_start..states.len() {
            if number.is_multiple_of(PREFETCH_GROUP) {
                self.prefetch(
                    (number..states.len().min(number + PREFETCH_GROUP)).map(|ahead| states.get(ahead)),
                );
            }
            let (mut at, tag) = self.slot_and_tag(states.get(number));
            while self.slots[at] != EMPTY_SLOT {
                at = (at + 1) & (self.slots.len() - 1);
            }
            self.slots[at] = tag | (number - self.layer_start + 1) as u32;
        }
    }

    /// The slot at which probing for `state` starts, and its tag.
    #[inline(always)]
    fn slot_and_tag(&self, state: &[u64]) -> (usize, u32) {
        let hash = hash(state.iter().copied());
        ((hash >> (64 - self.index_bits)) as usize, hash as u32 >> self.index_bits << self.index_bits)
    }

    /// Brings the slots of these states into the cache. The loads do not depend on each other, so they overlap.
    #[inline(always)]
    pub fn prefetch<'a>(&self, states: impl Iterator<Item = &'a [u64]>) {
        std::hint::black_box(states.fold(0, |sum, state| {
            let (at, _) = self.slot_and_tag(state);
            sum ^ self.slots[at]
        }));
    }

    /// The number of `state`, and whether it had to be added to `states`.
    #[inline(always)]
    pub fn intern(&mut self, states: &mut Rows<u64>, state: &[u64]) -> (usize, bool) {
        let (mut at, tag) = self.slot_and_tag(state);
        let index_mask = self.slots.len() - 1;
        loop {
            let slot = self.slots[at];
            if slot == EMPTY_SLOT {
                states.push_zeroed().iter_mut().zip(state).for_each(|(to, from)| *to = *from);
                self.slots[at] = tag | (states.len() - self.layer_start) as u32;
                return (states.len() - 1, true);
            }
            // If the tags match they cancel, and only the low bits are left.
            let untagged = (slot ^ tag) as usize;
            if untagged <= index_mask {
                let number = self.layer_start + untagged - 1;
                if states.get_with_width(number, state.len()).iter().zip(state).all(|(a, b)| a == b) {
                    return (number, false);
                }
            }
            at = (at + 1) & index_mask;
        }
    }
}
