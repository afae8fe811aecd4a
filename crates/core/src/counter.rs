//! The paper's Algorithm 2: a counter that rides on the reads and writes of the mutex.

use crate::{Id, Value};

/// A read by the mutex.
pub(crate) fn read(ct: &mut u8, value: Value) -> Option<Id> {
    // Line 1. The paper does not say what a label reads as: here it is ⊥, and has no counter.
    if let Value::Mutex { ct: carried, .. } = value {
        // Line 2.
        *ct = carried.max(*ct);
    }
    // Line 3.
    value.owner()
}

/// The value that a write by the mutex stores.
pub(crate) fn write(ct: u8, owner: Option<Id>) -> Value {
    // Line 4.
    Value::Mutex { ct, owner }
}
