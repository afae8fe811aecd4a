//! Where the number of each register's contents, and of each machine's state, lies in a packed state.

/// Enough words for the largest system with the widest fields.
pub(crate) const MAX_WORDS: usize = 32;

const MAX_REGISTER_BITS: u32 = 21;
const MAX_MACHINE_BITS: u32 = 31;

/// Some bits of one word.
#[derive(Clone, Copy)]
pub(crate) struct Field {
    word: usize,
    shift: u32,
    ones: u64,
}

impl Field {
    #[inline(always)]
    pub fn get(self, state: &[u64]) -> usize {
        (state[self.word] >> self.shift & self.ones) as usize
    }

    pub fn set(self, state: &mut [u64], value: usize) {
        state[self.word] = state[self.word] & !(self.ones << self.shift) | (value as u64) << self.shift;
    }

    /// Sets all its bits.
    pub fn fill(self, state: &mut [u64]) {
        state[self.word] |= self.ones << self.shift;
    }

    pub fn can_hold(self, value: usize) -> bool {
        value as u64 <= self.ones
    }
}

#[derive(Clone)]
pub(crate) struct Layout {
    pub registers: Vec<Field>,
    pub machines: Vec<Field>,
    pub words: usize,
}

impl Layout {
    /// The fewest words that hold this many contents and machine states. Spare bits widen the fields, which
    /// puts off the next repacking.
    pub fn holding(n: usize, m: usize, contents: usize, machine_states: usize) -> Self {
        let bits = |count: usize| count.max(2).next_power_of_two().ilog2();
        let mut widths = (bits(contents).max(2), bits(machine_states).max(4));
        let words = Self::new(n, m, widths).words;
        for (more_register, more_machine) in [(0, 1), (0, 1), (1, 0)].repeat(12) {
            let wider = (widths.0 + more_register, widths.1 + more_machine);
            if wider.0 <= MAX_REGISTER_BITS
                && wider.1 <= MAX_MACHINE_BITS
                && Self::new(n, m, wider).words == words
            {
                widths = wider;
            }
        }
        Self::new(n, m, widths)
    }

    fn new(n: usize, m: usize, (register_bits, machine_bits): (u32, u32)) -> Self {
        let (mut word, mut used) = (0, 0);
        let mut place = |bits: u32| {
            if used + bits > u64::BITS {
                (word, used) = (word + 1, 0);
            }
            used += bits;
            Field { word, shift: used - bits, ones: (1 << bits) - 1 }
        };
        let machines = (0..n).map(|_| place(machine_bits)).collect();
        let registers = (0..m).map(|_| place(register_bits)).collect();
        Self { registers, machines, words: word + 1 }
    }

    /// Copies a state that was packed by `old`.
    pub fn repack(&self, old: &Self, from: &[u64], to: &mut [u64]) {
        let fields = self.machines.iter().zip(&old.machines).chain(self.registers.iter().zip(&old.registers));
        fields.for_each(|(new, old)| new.set(to, old.get(from)));
    }
}

/// Mixes packed words into 64 bits, of which the high ones are the best.
#[inline(always)]
pub(crate) fn hash(words: impl Iterator<Item = u64>) -> u64 {
    const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
    words.fold(0, |sum, word| {
        let product = (sum ^ word).wrapping_mul(ODD);
        (product ^ product >> 32).wrapping_mul(ODD)
    })
}
