//! The bit fields of a packed state. Each holds the number of a register's contents, or of a machine's state.

/// Enough words for the largest system with the widest fields.
pub(crate) const MAX_WORDS: usize = 32;

const MIN_REGISTER_BITS: u32 = 2;
const MAX_REGISTER_BITS: u32 = 21;
const MIN_MACHINE_BITS: u32 = 4;
const MAX_MACHINE_BITS: u32 = 31;
/// Spare bits are handed out in this many rounds. Each offers two to a machine's field, and one to a register's.
const WIDENING_ROUNDS: usize = 12;

/// The number of bits in each kind of field.
#[derive(Clone, Copy)]
struct Widths {
    register: u32,
    machine: u32,
}

/// Some bits of one word.
#[derive(Clone, Copy)]
pub(crate) struct Field {
    word: usize,
    shift: u32,
    max_value: u64,
}

impl Field {
    #[inline(always)]
    pub fn get(self, state: &[u64]) -> usize {
        (state[self.word] >> self.shift & self.max_value) as usize
    }

    pub fn set(self, state: &mut [u64], value: usize) {
        state[self.word] = state[self.word] & !(self.max_value << self.shift) | (value as u64) << self.shift;
    }

    /// Sets all its bits.
    pub fn fill(self, state: &mut [u64]) {
        state[self.word] |= self.max_value << self.shift;
    }

    pub fn can_hold(self, value: usize) -> bool {
        value as u64 <= self.max_value
    }
}

#[derive(Clone)]
pub(crate) struct Layout {
    pub registers: Vec<Field>,
    pub machines: Vec<Field>,
    pub words: usize,
}

impl Layout {
    /// The layout with the fewest words whose fields can number this many contents and machine states. Spare
    /// bits widen the fields, which puts off the next repacking.
    pub fn holding(n: usize, m: usize, contents: usize, machine_states: usize) -> Self {
        let bits = |count: usize| count.max(2).next_power_of_two().ilog2();
        let mut widths = Widths {
            register: bits(contents).max(MIN_REGISTER_BITS),
            machine: bits(machine_states).max(MIN_MACHINE_BITS),
        };
        let words = Self::new(n, m, widths).words;
        let (machine_bit, register_bit) =
            (Widths { register: 0, machine: 1 }, Widths { register: 1, machine: 0 });
        for more in [machine_bit, machine_bit, register_bit].repeat(WIDENING_ROUNDS) {
            let wider =
                Widths { register: widths.register + more.register, machine: widths.machine + more.machine };
            if wider.register <= MAX_REGISTER_BITS
                && wider.machine <= MAX_MACHINE_BITS
                && Self::new(n, m, wider).words == words
            {
                widths = wider;
            }
        }
        Self::new(n, m, widths)
    }

    fn new(n: usize, m: usize, widths: Widths) -> Self {
        let (mut word, mut used) = (0, 0);
        let mut place = |bits: u32| {
            if used + bits > u64::BITS {
                (word, used) = (word + 1, 0);
            }
            used += bits;
            Field { word, shift: used - bits, max_value: (1 << bits) - 1 }
        };
        let machines = (0..n).map(|_| place(widths.machine)).collect();
        let registers = (0..m).map(|_| place(widths.register)).collect();
        Self { registers, machines, words: word + 1 }
    }

    /// Copies a state that was packed by `old`.
    pub fn repack(&self, old: &Self, from: &[u64], to: &mut [u64]) {
        let fields = self.machines.iter().zip(&old.machines).chain(self.registers.iter().zip(&old.registers));
        fields.for_each(|(new, old)| new.set(to, old.get(from)));
    }
}

/// Mixes packed words into 64 bits, of which the high ones are mixed best.
#[inline(always)]
pub(crate) fn hash(words: impl Iterator<Item = u64>) -> u64 {
    const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;
    words.fold(0, |sum, word| {
        let product = (sum ^ word).wrapping_mul(MULTIPLIER);
        (product ^ product >> 32).wrapping_mul(MULTIPLIER)
    })
}
