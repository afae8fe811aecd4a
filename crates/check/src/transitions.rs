//! Successors of packed states.
//!
//! Register contents and machine states are numbered as they turn up. A step depends only on one machine and
//! the registers that it touches. So a cache maps just those bits of a state to the bits that the step flips.
//! A new entry may replace an old one, whose step is then computed again when it is needed.

use std::any::Any;

use desanon_core::{Access, Id, MAX_REGISTERS, Machine, Register};
use desanon_sim::{Physical, Property, PropertySet, Step, System};
use hashbrown::DefaultHashBuilder;
use indexmap::IndexSet;

use crate::layout::{Layout, MAX_WORDS, hash};
use crate::liveness::Stance;

/// The cache has 2 to this power entries.
const CACHE_BITS: u32 = 15;
/// A program's step costs more than a look into a cache that is too large for the processor's own.
const PROGRAM_CACHE_BITS: u32 = 18;
/// The low bits of a cache entry's header hold the step's effects. The rest hold its process's tag.
const EFFECT_BITS: u32 = 8;
const EFFECT_MASK: u64 = (1 << EFFECT_BITS) - 1;
/// Before a key is hashed, the process's tag is added to the top bits of each word, from this one on.
const TAG_HASH_SHIFT: u32 = 59;
/// What an `IndexSet` needs for each entry besides the entry itself, roughly.
const SET_ENTRY_OVERHEAD: usize = 24;

/// Flags for what a step does besides changing the state.
pub(crate) mod effect {
    /// The machine was done, so there is no step.
    pub const NO_STEP: u64 = 1;
    /// It may lead to a state that is not safe.
    pub const MAY_BE_UNSAFE: u64 = 2;
    /// It leads to the next layer.
    pub const NEXT_LAYER: u64 = 4;
    /// It passes through the repeated critical section.
    pub const ENTERS: u64 = 8;
    /// It breaks `handover`.
    pub const BREAKS_HANDOVER: u64 = 16;
}

/// Which registers a step touches: none, one or all. For `m` registers it is a number from 0 to `m + 1`.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Footprint(u8);

impl Footprint {
    const NO_REGISTER: Self = Self(0);

    fn one_register(register: Physical) -> Self {
        Self(register.number() as u8)
    }

    fn all_registers(m: usize) -> Self {
        Self(m as u8 + 1)
    }

    /// How many different footprints there are.
    #[inline(always)]
    fn count(m: usize) -> usize {
        m + 2
    }

    #[inline(always)]
    fn index(self) -> usize {
        self.0.into()
    }

    fn includes(self, register: Physical, m: usize) -> bool {
        self == Self::one_register(register) || self == Self::all_registers(m)
    }
}

/// Runs the machines themselves, given the numbers of their states. It hides their type, so that the search's
/// inner loop is not generic. It is called rarely, so dynamic dispatch costs little.
trait Interpreter: Any {
    /// Takes a step of `process`, in place, on the numbers of its state and of the registers' contents. Gives the
    /// step's effects.
    fn step(&mut self, process: usize, machine: &mut usize, memory: &mut [usize]) -> u64;
    /// Which registers `process` touches next, when it is in this state.
    fn footprint(&self, process: usize, machine: usize) -> Footprint;
    fn stance(&self, process: usize, machine: usize) -> Stance;
    /// The safety properties that a packed state breaks.
    fn violations(&self, layout: &Layout, state: &[u64]) -> PropertySet;
    /// How many register contents have a number.
    fn content_count(&self) -> usize;
    /// The most states of any one process that have a number.
    fn machine_state_count(&self) -> usize;
    fn bytes(&self) -> usize;
    /// What its steps have cost beyond those of a built-in algorithm.
    fn work(&self) -> u64;
}

/// Numbers register contents and machine states, by their positions in these sets.
struct Interner<M> {
    start: System<M>,
    contents: IndexSet<Register, DefaultHashBuilder>,
    machines: Vec<IndexSet<M, DefaultHashBuilder>>,
    /// What all those machines hold on the heap.
    heap_bytes: usize,
    work: u64,
}

impl<M: Machine + 'static> Interpreter for Interner<M> {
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
        self.work += new.cost().saturating_sub(1) as u64;
        let stage_increase = new.stage().wrapping_sub(old.stage());
        assert!(stage_increase <= 1, "a step must leave a machine's stage, or raise it by one");
        let effects = [
            (effect::MAY_BE_UNSAFE, self.start.may_break_safety(old, &new)),
            (effect::NEXT_LAYER, stage_increase == 1),
            (effect::ENTERS, old.repeats().map(Access::Critical) == Some(step.access)),
            (
                effect::BREAKS_HANDOVER,
                step.breaks_handover() && self.start.safety().contains(Property::Handover),
            ),
        ];
        if let Some(((register, _), stored)) = step.found.zip(step.stored) {
            (memory[register.index()], _) = self.contents.insert_full(stored);
        }
        let is_new;
        (*number, is_new) = self.machines[process].insert_full(new);
        if is_new {
            self.heap_bytes += self.machines[process][*number].heap_bytes();
        }
        effects.into_iter().filter(|(_, happens)| *happens).map(|(bit, _)| bit).sum()
    }

    fn footprint(&self, process: usize, machine: usize) -> Footprint {
        let permutations = self.start.permutations();
        match self.machines[process][machine].access() {
            Some(Access::Snapshot) => Footprint::all_registers(permutations.m()),
            access => access.and_then(Access::target).map_or(Footprint::NO_REGISTER, |x| {
                Footprint::one_register(permutations.physical(Id::from_index(process), x))
            }),
        }
    }

    fn stance(&self, process: usize, machine: usize) -> Stance {
        match &self.machines[process][machine] {
            machine if machine.access() == Some(Access::Noncritical) => Stance::Resting,
            machine if machine.in_application() => Stance::InTheApplication,
            _ => Stance::BeforeTheApplication,
        }
    }

    fn violations(&self, layout: &Layout, state: &[u64]) -> PropertySet {
        let machines: Vec<&M> = self
            .machines
            .iter()
            .zip(&layout.machines)
            .map(|(states, field)| &states[field.get(state)])
            .collect();
        let mut memory = [Register::INITIAL; MAX_REGISTERS];
        for (register, field) in memory.iter_mut().zip(&layout.registers) {
            *register = self.contents[field.get(state)];
        }
        self.start.violations_in(&memory[..layout.registers.len()], &machines)
    }

    fn content_count(&self) -> usize {
        self.contents.len()
    }

    fn machine_state_count(&self) -> usize {
        self.machines.iter().map(IndexSet::len).max().unwrap_or(0)
    }

    /// With room for the sets to double. A table that has had to refuse a value counts as past every limit.
    fn bytes(&self) -> usize {
        let states: usize = self.machines.iter().map(IndexSet::capacity).sum();
        let sets = states * (size_of::<M>() + SET_ENTRY_OVERHEAD)
            + self.contents.capacity() * (size_of::<Register>() + SET_ENTRY_OVERHEAD);
        let table = self.start.processes()[0].table().map_or(Some(0), |table| table.bytes());
        table.map_or(usize::MAX, |table| 2 * sets + self.heap_bytes + table)
    }

    fn work(&self) -> u64 {
        self.work
    }
}

pub(crate) struct Transitions {
    pub layout: Layout,
    interpreter: Box<dyn Interpreter>,
    /// By process, then by the number of the machine's state.
    footprints: Vec<Vec<Footprint>>,
    /// The same.
    stances: Vec<Vec<Stance>>,
    /// No step is taken once [`bytes`](Self::bytes) is more than this.
    pub max_bytes: usize,
    /// Nor once the steps have cost more than this.
    pub max_work: u64,
    /// By process, then by footprint: the bits that such a step depends on.
    masks: Vec<u64>,
    /// An entry is a header of one word, then the key, then the bits that the step flips. The key is the state
    /// under the step's mask. It and the flipped bits each have as many words as a state.
    cache: Vec<u64>,
    cache_bits: u32,
}

/// The length of a cache entry, for states of this many words.
#[inline(always)]
fn entry_words(words: usize) -> usize {
    1 + 2 * words
}

/// What stands for `process` in the cache. It is never 0, so an empty entry matches no process.
#[inline(always)]
fn process_tag(process: usize) -> u64 {
    process as u64 + 1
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
            heap_bytes: 0,
            work: 0,
        };
        let (n, m) = (start.processes().len(), start.memory().len());
        let layout = Layout::holding(n, m, interner.contents.len(), 1);
        let mut packed = vec![0; layout.words];
        for (field, register) in layout.registers.iter().zip(start.memory()) {
            field.set(&mut packed, interner.contents.get_index_of(register).expect("just entered"));
        }
        let footprints = (0..n).map(|process| vec![interner.footprint(process, 0)]).collect();
        let stances = (0..n).map(|process| vec![interner.stance(process, 0)]).collect();
        let mut transitions = Self {
            layout,
            interpreter: Box::new(interner),
            footprints,
            stances,
            max_bytes: usize::MAX,
            max_work: u64::MAX,
            masks: Vec::new(),
            cache: Vec::new(),
            cache_bits: CACHE_BITS,
        };
        transitions.set_layout(transitions.fitting_layout());
        (transitions, packed)
    }

    pub fn bytes(&self) -> usize {
        self.interpreter.bytes().saturating_add(self.cache.len() * size_of::<u64>())
    }

    /// Changes to a larger cache once a program has done enough work to pay for it, if that takes little of the memory.
    pub fn grow_cache(&mut self, spare_bytes: usize) {
        let bytes = (entry_words(self.layout.words) * size_of::<u64>()) << PROGRAM_CACHE_BITS;
        if self.cache_bits < PROGRAM_CACHE_BITS
            && self.interpreter.work() > 1 << CACHE_BITS
            && bytes < spare_bytes / 16
        {
            self.cache_bits = PROGRAM_CACHE_BITS;
            self.set_layout(self.layout.clone());
        }
    }

    pub fn is_out_of_work(&self) -> bool {
        self.interpreter.work() > self.max_work
    }

    /// The states of each process, in the order in which they turned up. `M` is that of the start.
    pub fn machines<M: Machine + 'static>(&self) -> Vec<Vec<&M>> {
        let interner: &Interner<M> =
            (&*self.interpreter as &dyn Any).downcast_ref().expect("the start's machine");
        interner.machines.iter().map(|states| states.iter().collect()).collect()
    }

    pub fn stance(&self, state: &[u64], process: usize) -> Stance {
        self.stances[process][self.layout.machines[process].get(state)]
    }

    pub fn can_rest(&self) -> bool {
        self.stances.iter().flatten().any(|stance| *stance == Stance::Resting)
    }

    /// A layout that holds all the numbers given out so far.
    pub fn fitting_layout(&self) -> Layout {
        let (contents, machine_states) =
            (self.interpreter.content_count(), self.interpreter.machine_state_count());
        Layout::holding(self.layout.machines.len(), self.layout.registers.len(), contents, machine_states)
    }

    /// Changes to `layout`, which empties the cache.
    pub fn set_layout(&mut self, layout: Layout) {
        let m = layout.registers.len();
        let footprints = Footprint::count(m);
        self.masks = vec![0; layout.machines.len() * footprints * layout.words];
        for (position, mask) in self.masks.chunks_mut(layout.words).enumerate() {
            let (process, footprint) = (position / footprints, Footprint((position % footprints) as u8));
            layout.machines[process].fill(mask);
            let touched = Physical::all(m)
                .zip(&layout.registers)
                .filter(|(register, _)| footprint.includes(*register, m));
            touched.for_each(|(_, field)| field.fill(mask));
        }
        // The old cache is freed first, so that the two are never held at once.
        self.cache = Vec::new();
        self.cache = vec![0; entry_words(layout.words) << self.cache_bits];
        self.layout = layout;
    }

    pub fn violations(&self, state: &[u64]) -> PropertySet {
        self.interpreter.violations(&self.layout, state)
    }

    /// Writes the state after a step of `process` to `next`, and gives the step's effects. `None` if the
    /// layout has become too narrow, or the machines take too much memory or work.
    #[inline(always)]
    pub fn successor(&mut self, state: &[u64], process: usize, next: &mut [u64]) -> Option<u64> {
        let words = state.len();
        let footprint = self.footprints[process][self.layout.machines[process].get(state)];
        let mask_at = (process * Footprint::count(self.layout.registers.len()) + footprint.index()) * words;
        let key = || state.iter().zip(&self.masks[mask_at..][..words]).map(|(word, mask)| word & mask);
        let tag = process_tag(process);
        let key_hash = hash(key().map(|word| word.wrapping_add(tag << TAG_HASH_SHIFT)));
        let entry_at = (key_hash >> (u64::BITS - self.cache_bits)) as usize * entry_words(words);
        let entry = &self.cache[entry_at..][..entry_words(words)];
        let (header, cached_key) = (entry[0], &entry[1..]);
        if header >> EFFECT_BITS != tag || !key().zip(cached_key).all(|(word, cached)| word == *cached) {
            self.fill_entry(state, process, mask_at, entry_at)?;
        }
        let entry = &self.cache[entry_at..][..entry_words(words)];
        let (header, flips) = (entry[0], &entry[1 + words..]);
        next.iter_mut().zip(state.iter().zip(flips)).for_each(|(to, (word, flip))| *to = word ^ flip);
        Some(header & EFFECT_MASK)
    }

    /// Runs the machine for a step that is not in the cache, and caches it. `None` as above.
    #[cold]
    fn fill_entry(&mut self, state: &[u64], process: usize, mask_at: usize, entry_at: usize) -> Option<()> {
        (!self.is_out_of_work()).then_some(())?;
        let (layout, words) = (&self.layout, state.len());
        let mut machine = layout.machines[process].get(state);
        let mut memory = [0; MAX_REGISTERS];
        memory.iter_mut().zip(&layout.registers).for_each(|(number, field)| *number = field.get(state));
        let memory = &mut memory[..layout.registers.len()];
        let effects = self.interpreter.step(process, &mut machine, memory);
        if machine == self.footprints[process].len() {
            self.footprints[process].push(self.interpreter.footprint(process, machine));
            self.stances[process].push(self.interpreter.stance(process, machine));
            (self.bytes() <= self.max_bytes).then_some(())?;
        }
        let mut next = [0; MAX_WORDS];
        next[..words].copy_from_slice(state);
        for (field, number) in
            layout.registers.iter().zip(&*memory).chain([(&layout.machines[process], &machine)])
        {
            field.can_hold(*number).then(|| field.set(&mut next, *number))?;
        }
        self.cache[entry_at] = process_tag(process) << EFFECT_BITS | effects;
        let (key_at, flips_at) = (entry_at + 1, entry_at + 1 + words);
        for (offset, word) in state.iter().enumerate() {
            self.cache[key_at + offset] = word & self.masks[mask_at + offset];
            self.cache[flips_at + offset] = word ^ next[offset];
        }
        Some(())
    }
}
