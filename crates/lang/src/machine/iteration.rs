//! What a loop has left to go through. It keeps nothing of what it has passed, so that states stay few.

use std::sync::Arc;

use super::globals::Globals;
use crate::problem::{Fallible, problem};
use crate::value::{Range, Value, call, elements};
use crate::vocabulary::Function;

/// A range, the rest of an array, a list with the next element at its end, or `None` once nothing is left.
pub(super) fn open(source: Value, is_reversed: bool, globals: &Globals) -> Fallible<Value> {
    Ok(match source {
        Value::Array(array) => {
            Value::ArrayRest { array, left: globals.array(array).elements.len() as u16, is_reversed }
        }
        _ if is_reversed => return open(call(Function::Reversed, &[source])?, false, globals),
        Value::Range(range) if range.len() == 0 => Value::None,
        Value::Range(_) => source,
        _ => Value::list(elements(&source)?.iter().rev().cloned().collect()),
    })
}

#[inline]
pub(super) fn next(rest: &mut Value, globals: &Globals) -> Option<Value> {
    let (element, is_last) = match rest {
        Value::Range(Range { start, stop, step }) => {
            let element = Value::Int(*start);
            *start = start.saturating_add(*step);
            (element, if *step > 0 { start >= stop } else { start <= stop })
        }
        Value::List(elements) => (Arc::make_mut(elements).pop()?, elements.is_empty()),
        Value::ArrayRest { array, left, is_reversed } => {
            let elements = &globals.array(*array).elements;
            *left = left.checked_sub(1)?;
            let position =
                if *is_reversed { usize::from(*left) } else { elements.len() - 1 - usize::from(*left) };
            (elements[position].clone(), *left == 0)
        }
        _ => return None,
    };
    if is_last {
        *rest = Value::None;
    }
    Some(element)
}

/// For a variable that the loop itself changes: a range from the next position to its first length.
pub(super) fn open_changing(source: &Value) -> Fallible<Value> {
    Ok(Value::Range(Range { start: 0, stop: elements(source)?.len() as i32, step: 1 }))
}

pub(super) fn next_changing(rest: &mut Value, source: &Value) -> Fallible<Option<Value>> {
    let (Value::Range(Range { start, stop, .. }), all) = (rest, elements(source)?) else {
        unreachable!("it was opened")
    };
    if !matches!(source, Value::List(_)) && all.len() != *stop as usize {
        let message = format!("{} has changed its size while this loop goes through it", source.described());
        return Err(problem(&message, "go through a copy: write `list(…)` around it"));
    }
    *start += 1;
    Ok(all.get(*start as usize - 1).cloned())
}
