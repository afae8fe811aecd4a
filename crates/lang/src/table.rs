//! The values that the registers of one run hold. A register itself holds only a handle.

use std::sync::{Mutex, MutexGuard, PoisonError};

use desanon_core::{Handle, Table};
use hashbrown::DefaultHashBuilder;
use indexmap::IndexSet;

use crate::limits::MAX_TABLE_BYTES;
use crate::problem::{Fallible, problem};
use crate::value::{Value, from_words, to_words};

/// What an `IndexSet` needs for each value, with room to double.
const ENTRY_BYTES: usize = 2 * (size_of::<Value>() + 24);

/// Values are only ever added. Nobody waits for the lock: a real thread has a table of its own.
#[derive(Debug, Default)]
pub(crate) struct ValueTable(Mutex<Contents>);

#[derive(Debug, Default)]
struct Contents {
    values: IndexSet<Value, DefaultHashBuilder>,
    bytes: usize,
    has_refused: bool,
}

impl ValueTable {
    fn contents(&self) -> MutexGuard<'_, Contents> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn handle(&self, value: &Value) -> Fallible<Handle> {
        let contents = &mut *self.contents();
        let known = contents.values.get_index_of(value);
        let handle = Handle::new(known.unwrap_or(contents.values.len()))
            .filter(|_| known.is_some() || contents.bytes < MAX_TABLE_BYTES);
        let Some(handle) = handle else {
            contents.has_refused = true;
            return Err(problem(
                "this run has written more different values than can be kept",
                "keep them small and few, for instance with `%`",
            ));
        };
        if known.is_none() {
            contents.bytes += ENTRY_BYTES + value.heap_bytes();
            contents.values.insert(value.clone());
        }
        Ok(handle)
    }

    pub fn value(&self, handle: Handle) -> Option<Value> {
        self.contents().values.get_index(handle.index()).cloned()
    }
}

impl Table for ValueTable {
    fn export(&self, handle: Handle, write: &mut dyn FnMut(u64)) {
        to_words(&self.value(handle).unwrap_or_default(), write);
    }

    fn import(&self, read: &mut dyn FnMut() -> u64) -> Option<Handle> {
        self.handle(&from_words(read)?).ok()
    }

    fn bytes(&self) -> Option<usize> {
        let contents = self.contents();
        (!contents.has_refused).then_some(contents.bytes)
    }
}
