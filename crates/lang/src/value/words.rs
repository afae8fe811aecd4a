//! Values as 64-bit words, which real threads can share.
//!
//! The first word has a tag in its upper half, and a number or a length in its lower. Any elements follow it.

use std::sync::Arc;

use desanon_core::Id;

use super::data::{Range, Value};

const NONE: u32 = 0;
const BOOL: u32 = 1;
const INT: u32 = 2;
const IDENTITY: u32 = 3;
const RANGE: u32 = 4;
const STRING: u32 = 5;
const TUPLE: u32 = 6;
const LIST: u32 = 7;
const SET: u32 = 8;
const DICT: u32 = 9;

fn join(upper: u32, lower: u32) -> u64 {
    u64::from(upper) << u32::BITS | u64::from(lower)
}

fn split(word: u64) -> (u32, u32) {
    ((word >> u32::BITS) as u32, word as u32)
}

pub(crate) fn to_words(value: &Value, write: &mut dyn FnMut(u64)) {
    let length = value.len().unwrap_or(0) as u32;
    write(match value {
        Value::Bool(truth) => join(BOOL, (*truth).into()),
        Value::Int(number) => join(INT, number.cast_unsigned()),
        Value::Identity(id) => join(IDENTITY, id.number() as u32),
        Value::Range(range) => join(RANGE, range.step.cast_unsigned()),
        Value::String(_) => join(STRING, length),
        Value::Tuple(_) => join(TUPLE, length),
        Value::List(_) => join(LIST, length),
        Value::Set(_) => join(SET, length),
        Value::Dict(_) => join(DICT, length),
        _ => join(NONE, 0),
    });
    match value {
        Value::Range(range) => write(join(range.start.cast_unsigned(), range.stop.cast_unsigned())),
        Value::String(text) => text.chars().for_each(|character| write(character.into())),
        Value::Tuple(elements) | Value::List(elements) | Value::Set(elements) => {
            elements.iter().for_each(|element| to_words(element, write));
        }
        Value::Dict(entries) => {
            entries.iter().flat_map(|(key, value)| [key, value]).for_each(|part| to_words(part, write))
        }
        _ => {}
    }
}

/// `None` if the words are not those of a value.
pub(crate) fn from_words(read: &mut dyn FnMut() -> u64) -> Option<Value> {
    let (tag, lower) = split(read());
    let mut elements = || (0..lower).map(|_| from_words(read)).collect::<Option<Vec<_>>>().map(Arc::new);
    Some(match tag {
        NONE => Value::None,
        BOOL => Value::Bool(lower != 0),
        INT => Value::Int(lower.cast_signed()),
        IDENTITY => Value::Identity(Id::new(lower as usize)?),
        TUPLE => Value::Tuple(elements()?),
        LIST => Value::List(elements()?),
        SET => Value::Set(elements()?),
        RANGE => {
            let (start, stop) = split(read());
            Value::Range(Range {
                start: start.cast_signed(),
                stop: stop.cast_signed(),
                step: lower.cast_signed(),
            })
        }
        STRING => Value::string((0..lower).map(|_| char::from_u32(read() as u32)).collect::<Option<_>>()?),
        DICT => Value::Dict(Arc::new(
            (0..lower).map(|_| from_words(read).zip(from_words(read))).collect::<Option<_>>()?,
        )),
        _ => return None,
    })
}
