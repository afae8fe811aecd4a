//! One thread's way to the registers: its permutation, its stamps and its log.

use desanon_core::{Access, Answer, Id, Machine, Register};
use desanon_sim::Physical;

use crate::arena::Arena;
use crate::host::{Host, bit_cell, value_cell};
use crate::log::{Entry, Found};
use crate::word::{LAST_SEQUENCE_NUMBER, decode, encode, stamp};

pub(crate) struct Port<'a, H> {
    host: &'a H,
    id: Id,
    wires: &'a [Physical],
    /// The number in its latest stamp.
    sequence: u32,
    arena: Arena,
    /// A value has found no room in the arena, or in the machine's table.
    pub is_out_of_room: bool,
    /// A snapshot's words and registers. They are kept here to save two allocations for each snapshot.
    collect: Vec<u64>,
    view: Vec<Register>,
    pub log: Vec<Entry>,
    /// How many more entries the log takes.
    log_room: usize,
}

/// What came of asking for a step.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effect {
    Stored,
    /// It read this many registers, and stored nothing.
    Read(usize),
    /// The collects of a snapshot differed, or a value found no room. That is no step, and the machine has learnt nothing.
    Disturbed,
}

impl<'a, H: Host> Port<'a, H> {
    pub fn new(host: &'a H, id: Id, n: usize, wires: &'a [Physical], log_room: usize) -> Self {
        let (collect, view) = (vec![0; wires.len()], vec![Register::INITIAL; wires.len()]);
        let arena = Arena::new(id, n, wires.len());
        Self {
            host,
            id,
            wires,
            sequence: 0,
            arena,
            is_out_of_room: false,
            collect,
            view,
            log: Vec::new(),
            log_room,
        }
    }

    /// Whether another write would repeat a stamp, or there is no room for a value.
    pub fn is_exhausted(&self) -> bool {
        self.sequence == LAST_SEQUENCE_NUMBER || self.is_out_of_room
    }

    /// Takes the step that `machine` has asked for.
    #[inline]
    pub fn perform(&mut self, machine: &mut impl Machine, access: Access) -> Effect {
        self.try_to_perform(machine, access).unwrap_or_else(|| {
            self.is_out_of_room = true;
            Effect::Disturbed
        })
    }

    /// `None`, before anything is stored, if a value finds no room.
    #[inline(always)]
    fn try_to_perform(&mut self, machine: &mut impl Machine, access: Access) -> Option<Effect> {
        let Some(x) = access.target() else {
            if access == Access::Snapshot {
                return self.snapshot(machine);
            }
            self.record(|_| Vec::new(), None);
            machine.advance(Answer::Nothing);
            return Some(Effect::Read(0));
        };
        let register = self.wires[x.index()];
        let is_bit = matches!(access, Access::ReadBit(_) | Access::SetBit(_));
        let cell = if is_bit { bit_cell(register) } else { value_cell(register) };
        // A write does not depend on what the register holds.
        if access.is_write()
            && let Some(written) = access.stores(Register::INITIAL)
        {
            let written = self.arena.export(self.host, machine, written)?;
            let word = self.stamped(written);
            if self.log_room == 0 {
                self.host.store(cell, word);
            } else {
                // The log needs the word that is replaced. The machine never sees it.
                let replaced = self.host.swap(cell, word);
                self.record(|_| vec![(cell as u8, replaced)], Some(word));
            }
            machine.advance(Answer::Nothing);
            return Some(Effect::Stored);
        }
        let (found, register, stored) = self.read_or_swap(machine, cell, access)?;
        self.record(|_| vec![(cell as u8, found)], stored);
        machine.advance(Answer::Register(register));
        Some(if stored.is_some() { Effect::Stored } else { Effect::Read(1) })
    }

    /// The hardware compares whole words, but the protocol only the owner or the value. So when a word has changed under it,
    /// this decides again on the new word. The step happens at the last of these atomic operations.
    ///
    /// It gives the word that it found, what that is to the machine, and the word that it stored.
    #[inline]
    fn read_or_swap(
        &mut self,
        machine: &impl Machine,
        cell: usize,
        access: Access,
    ) -> Option<(u64, Register, Option<u64>)> {
        let (mut found, mut own_stamp) = (self.host.load(cell), None);
        loop {
            let register = self.arena.import(self.host, machine, decode(found))?;
            let Some(written) = machine.stores(access, register) else {
                return Some((found, register, None));
            };
            let written = self.arena.export(self.host, machine, written)?;
            let word = encode(written) | *own_stamp.get_or_insert_with(|| self.stamped(Register::INITIAL));
            match self.host.compare_exchange(cell, found, word) {
                same if same == found => return Some((found, register, Some(word))),
                other => found = other,
            }
        }
    }

    /// The double collect. Equal stamps mean that no write came between, so all m words were there at once.
    fn snapshot(&mut self, machine: &mut impl Machine) -> Option<Effect> {
        for (word, register) in self.collect.iter_mut().zip(self.wires) {
            *word = self.host.load(value_cell(*register));
        }
        for ((word, register), seen) in self.collect.iter().zip(self.wires).zip(&mut self.view) {
            if self.host.load(value_cell(*register)) != *word {
                return Some(Effect::Disturbed);
            }
            *seen = self.arena.import(self.host, machine, decode(*word))?;
        }
        let cells = self.wires.iter().map(|register| value_cell(*register) as u8);
        self.record(|this| cells.zip(this.collect.iter().copied()).collect(), None);
        machine.advance(Answer::Snapshot(&self.view));
        Some(Effect::Read(self.wires.len()))
    }

    fn stamped(&mut self, register: Register) -> u64 {
        self.sequence += 1;
        encode(register) | stamp(self.id, self.sequence)
    }

    #[inline]
    fn record(&mut self, found: impl FnOnce(&Self) -> Vec<Found>, stored: Option<u64>) {
        if self.log_room > 0 {
            self.log_room -= 1;
            let entry = Entry { time: self.host.now(), found: found(self), stored };
            self.host.logged(&entry);
            self.log.push(entry);
        }
    }
}
