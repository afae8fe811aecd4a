//! How values of any size pass between threads that share nothing but cells.
//!
//! A thread spells a value once, into its own part of the arena, and never changes those cells again. A register's word
//! then holds the position of that spelling. So whoever loads the word finds the spelling whole, and nobody waits.

use std::ops::Range;

use desanon_core::{Handle, Id, Machine, Register, Value};
use hashbrown::HashMap;

use crate::host::{ARENA_CELLS, Host, cells};

/// One thread's view of the arena. A *position* is a handle into it, and a *handle* is one into the thread's own table.
pub(crate) struct Arena {
    first_cell: usize,
    /// The positions that this thread has not filled yet.
    room: Range<usize>,
    positions: HashMap<Handle, Handle>,
    handles: HashMap<Handle, Handle>,
}

impl Arena {
    pub fn new(id: Id, n: usize, m: usize) -> Self {
        let share = ARENA_CELLS / n;
        let room = share * id.index()..share * id.number();
        Self { first_cell: cells(m), room, positions: HashMap::new(), handles: HashMap::new() }
    }

    /// What to store for a machine's `register`. `None` if this thread's part is full.
    #[inline(always)]
    pub fn export(
        &mut self,
        host: &impl Host,
        machine: &impl Machine,
        register: Register,
    ) -> Option<Register> {
        let (Value::Handle { label, handle }, Some(table)) = (register.value, machine.table()) else {
            return Some(register);
        };
        let position = match self.positions.get(&handle) {
            Some(known) => *known,
            None => {
                let (position, mut fits) = (Handle::new(self.room.start)?, true);
                table.export(handle, &mut |word| match self.room.next() {
                    Some(free) => host.store(self.first_cell + free, word),
                    None => fits = false,
                });
                fits.then(|| self.positions.insert(handle, position))?;
                position
            }
        };
        Some(Register { value: Value::Handle { label, handle: position }, ..register })
    }

    /// What a stored `register` is to a machine. `None` if its table is full.
    #[inline(always)]
    pub fn import(
        &mut self,
        host: &impl Host,
        machine: &impl Machine,
        register: Register,
    ) -> Option<Register> {
        let (Value::Handle { label, handle: position }, Some(table)) = (register.value, machine.table())
        else {
            return Some(register);
        };
        let handle = match self.handles.get(&position) {
            Some(known) => *known,
            None => {
                let mut cells = self.first_cell + position.index()..;
                let handle = table.import(&mut || cells.next().map_or(0, |cell| host.load(cell)))?;
                self.handles.insert(position, handle);
                handle
            }
        };
        Some(Register { value: Value::Handle { label, handle }, ..register })
    }
}
