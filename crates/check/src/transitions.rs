//! Successors of packed states.
//!
//! Register contents and machine states are numbered as they turn up. A step depends only on one machine and
//! the registers that it touches, so its effect is cached under just those bits, as the bits that it flips.
//! The cache may forget; the machine is then asked again.

use desanon_core::{Access, Id, MAX_REGISTERS, Machine, Register};
use desanon_sim::{Property, PropertySet, Step, System};
use hashbrown::DefaultHashBuilder;
use indexmap::IndexSet;

use crate::layout::{Layout, MAX_WORDS, hash};

const CACHE_BITS: u32 = 15;

/// What a step does besides changing the state.
pub(crate) mod effect {
    /// The machine was done, so there is no step.
    pub const NO_STEP: u64 = 1;
    /// It may lead to a state that is not safe.
    pub const OBSERVED: u64 = 2;
    /// It leads to the next layer.
    pub const RAISES: u64 = 4;
    /// It passes through the repeated critical section.
    pub const ENTERS: u64 = 8;
    /// It breaks `handover`.
    pub const HANDOVER: u64 = 16;
}

/// The part that knows the machine's type. It is asked rarely, so the search's inner loop is not generic.
pub(crate) trait Oracle {
    /// Takes a step of `process`, in place, on the numbers of its state and of the registers' contents.
    fn step(&mut self, process: usize, machine: &mut usize, memory: &mut [usize]) -> u64;
    /// Which registers this state of `process` touches next: 0 none, k register k, m + 1 all.
    fn footprint(&self, process: usize, machine: usize) -> u8;
    /// The safety properties that a packed state breaks.
    fn violations(&self, layout: &Layout, state: &[u64]) -> PropertySet;
    /// How many contents there are, and how many states the process with the most has.
    fn counts(&self) -> (usize, usize);
    fn bytes(&self) -> usize;
}

struct Interner<M> {
    start: System<M>,
    contents: IndexSet<Register, DefaultHashBuilder>,
    machines: Vec<IndexSet<M, DefaultHashBuilder>>,
}

impl<M: Machine> Oracle for Interner<M> {
    fn step(&mut self, process: usize, number: &mut usize, memory: &mut [usize]) -> u64 {
        let old = &self.machines[process][*number];
        let mut new = old.clone();
        let mut registers = [Register::INITIAL; MAX_REGISTERS];
        registers.iter_mut().zip(&*memory).for_each(|(register, number)| *register = self.contents[*number]);
        let registers = &mut registers[..memory.len()];
        let Some(step) = Step::take(self.start.permutations(), Id::from_index(process), &mut new, registers)
        else {
            return effect::NO_STEP;
        };
        let rise = new.stage().wrapping_sub(old.stage());
        assert!(rise <= 1, "a step must leave a machine's stage, or raise it by one");
        let effects = [
            (effect::OBSERVED, self.start.may_break_safety(old, &new)),
            (effect::RAISES, rise == 1),
            (effect::ENTERS, old.repeats().map(Access::Critical) == Some(step.access)),
            (effect::HANDOVER, step.breaks_handover() && self.start.safety().contains(Property::Handover)),
        ];
        if let Some(((register, _), stored)) = step.found.zip(step.stored) {
            memory[register.index()] = self.contents.insert_full(stored).0;
        }
        *number = self.machines[process].insert_full(new).0;
        effects.into_iter().filter(|(_, happens)| *happens).map(|(bit, _)| bit).sum()
    }

    fn footprint(&self, process: usize, machine: usize) -> u8 {
        match self.machines[process][machine].access() {
            Some(Access::Snapshot) => self.start.permutations().m() as u8 + 1,
            access => access
                .and_then(Access::target)
                .map_or(0, |x| self.start.permutations().physical(Id::from_index(process), x).number() as u8),
        }
    }

    fn violations(&self, layout: &Layout, state: &[u64]) -> PropertySet {
        let machines: Vec<&M> = self
            .machines
            .iter()
            .zip(&layout.machines)
            .map(|(known, field)| &known[field.get(state)])
            .collect();
        let mut memory = [Register::INITIAL; MAX_REGISTERS];
        for (register, field) in memory.iter_mut().zip(&layout.registers) {
            *register = self.contents[field.get(state)];
        }
        self.start.violations_in(&memory[..layout.registers.len()], &machines)
    }

    fn counts(&self) -> (usize, usize) {
        (self.contents.len(), self.machines.iter().map(IndexSet::len).max().unwrap_or(0))
    }

    /// With room for the sets to double.
    fn bytes(&self) -> usize {
        self.machines.iter().map(|known| 2 * known.capacity() * (size_of::<M>() + 24)).sum()
    }
}

pub(crate) struct Transitions {
    pub layout: Layout,
    oracle: Box<dyn Oracle>,
    /// By process, then by the number of the machine's state.
    footprints: Vec<Vec<u8>>,
    /// By process, then by footprint: the bits that such a step depends on.
    masks: Vec<u64>,
    /// Each entry is the process and the effects, the masked state, and the flipped bits.
    cache: Vec<u64>,
}

impl Transitions {
    /// Also gives the packed form of `start`.
    pub fn new<M: Machine + 'static>(start: &System<M>) -> (Self, Vec<u64>) {
        let interner = Interner {
            start: start.clone(),
            contents: start.memory().iter().copied().collect(),
            machines: start
                .processes()
                .iter()
                .map(|machine| [machine.clone()].into_iter().collect())
                .collect(),
        };
        let (n, m) = (start.processes().len(), start.memory().len());
        let layout = Layout::holding(n, m, interner.contents.len(), 1);
        let mut packed = vec![0; layout.words];
        for (field, register) in layout.registers.iter().zip(start.memory()) {
            field.set(&mut packed, interner.contents.get_index_of(register).expect("just entered"));
        }
        let footprints = (0..n).map(|process| vec![interner.footprint(process, 0)]).collect();
        let mut this =
            Self { layout, oracle: Box::new(interner), footprints, masks: Vec::new(), cache: Vec::new() };
        this.adopt(this.wider());
        (this, packed)
    }

    pub fn bytes(&self) -> usize {
        self.oracle.bytes() + self.cache.len() * size_of::<u64>()
    }

    /// A layout that holds all the numbers given out so far.
    pub fn wider(&self) -> Layout {
        let (contents, machine_states) = self.oracle.counts();
        Layout::holding(self.layout.machines.len(), self.layout.registers.len(), contents, machine_states)
    }

    pub fn adopt(&mut self, layout: Layout) {
        let m = layout.registers.len();
        self.masks = vec![0; layout.machines.len() * (m + 2) * layout.words];
        for (position, mask) in self.masks.chunks_mut(layout.words).enumerate() {
            let (process, footprint) = (position / (m + 2), position % (m + 2));
            layout.machines[process].fill(mask);
            let touched =
                (1..).zip(&layout.registers).filter(|(number, _)| [*number, m + 1].contains(&footprint));
            touched.for_each(|(_, field)| field.fill(mask));
        }
        self.cache = Vec::new();
        self.cache = vec![0; (2 * layout.words + 1) << CACHE_BITS];
        self.layout = layout;
    }

    pub fn violations(&self, state: &[u64]) -> PropertySet {
        self.oracle.violations(&self.layout, state)
    }

    /// Writes the state after a step of `process` to `next`, and gives the step's effects. `None` if the
    /// layout has become too narrow.
    #[inline(always)]
    pub fn successor(&mut self, state: &[u64], process: usize, next: &mut [u64]) -> Option<u64> {
        let words = state.len();
        let footprint = self.footprints[process][self.layout.machines[process].get(state)];
        let mask_at = (process * (self.layout.registers.len() + 2) + usize::from(footprint)) * words;
        let key = || state.iter().zip(&self.masks[mask_at..][..words]).map(|(word, mask)| word & mask);
        let owner = process as u64 + 1;
        let at = (hash(key().map(|word| word.wrapping_add(owner << 59))) >> (64 - CACHE_BITS)) as usize
            * (2 * words + 1);
        let entry = &self.cache[at..][..2 * words + 1];
        if entry[0] >> 8 != owner || !key().zip(&entry[1..]).all(|(word, known)| word == *known) {
            self.learn(state, process, mask_at, at)?;
        }
        let entry = &self.cache[at..][..2 * words + 1];
        next.iter_mut()
            .zip(state.iter().zip(&entry[1 + words..]))
            .for_each(|(to, (word, flip))| *to = word ^ flip);
        Some(entry[0] & 0xff)
    }

    #[cold]
    fn learn(&mut self, state: &[u64], process: usize, mask_at: usize, at: usize) -> Option<()> {
        let (layout, words) = (&self.layout, state.len());
        let mut machine = layout.machines[process].get(state);
        let mut memory = [0; MAX_REGISTERS];
        memory.iter_mut().zip(&layout.registers).for_each(|(number, field)| *number = field.get(state));
        let memory = &mut memory[..layout.registers.len()];
        let effects = self.oracle.step(process, &mut machine, memory);
        if machine == self.footprints[process].len() {
            self.footprints[process].push(self.oracle.footprint(process, machine));
        }
        let mut next = [0; MAX_WORDS];
        next[..words].copy_from_slice(state);
        for (field, number) in
            layout.registers.iter().zip(&*memory).chain([(&layout.machines[process], &machine)])
        {
            field.can_hold(*number).then(|| field.set(&mut next, *number))?;
        }
        self.cache[at] = (process as u64 + 1) << 8 | effects;
        for (offset, word) in state.iter().enumerate() {
            self.cache[at + 1 + offset] = word & self.masks[mask_at + offset];
            self.cache[at + 1 + words + offset] = word ^ next[offset];
        }
        Some(())
    }
}
