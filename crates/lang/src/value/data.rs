//! What a value is.

use std::sync::Arc;

use desanon_core::{Id, Local};

use crate::limits::MAX_SIZE;
use crate::problem::{Fallible, Problem, problem};

/// A clone shares its elements until one of the two is changed, so copying is cheap.
///
/// `==` here tells `True` from `1`, as a state has to. Python's equality is [`equal`](super::compare::equal).
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Value {
    /// A variable that has no value yet, or whose value will not be read again.
    #[default]
    Unset,
    None,
    Bool(bool),
    Int(i32),
    Identity(Id),
    Range(Range),
    String(Arc<String>),
    Tuple(Arc<Vec<Value>>),
    List(Arc<Vec<Value>>),
    /// In ascending order.
    Set(Arc<Vec<Value>>),
    /// In ascending order of their keys.
    Dict(Arc<Vec<(Value, Value)>>),
    /// A register itself, on the way to a step. This and the rest are never in a program's hands.
    Register(Local),
    /// A shared array, by its position among all.
    Array(u32),
    /// The part of a shared array that a loop has yet to read.
    ArrayRest {
        array: u32,
        left: u16,
        is_reversed: bool,
    },
    /// Where a call returns to, and where the caller's variables start.
    Caller {
        position: u32,
        base: u32,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Range {
    pub start: i32,
    pub stop: i32,
    /// Never 0.
    pub step: i32,
}

impl Range {
    pub fn len(self) -> i64 {
        let (distance, step) = (i64::from(self.stop) - i64::from(self.start), i64::from(self.step));
        ((distance + step - step.signum()) / step).max(0)
    }

    pub fn at(self, position: i64) -> i64 {
        i64::from(self.start) + position * i64::from(self.step)
    }
}

impl Value {
    pub fn string(text: String) -> Self {
        Self::String(Arc::new(text))
    }

    pub fn tuple(elements: Vec<Self>) -> Self {
        Self::Tuple(Arc::new(elements))
    }

    pub fn list(elements: Vec<Self>) -> Self {
        Self::List(Arc::new(elements))
    }

    /// For a number that is no larger than a value can be long.
    pub fn count(count: usize) -> Self {
        Self::Int(count as i32)
    }

    /// `True` and `False` are numbers too.
    pub fn number(&self) -> Option<i32> {
        match self {
            Self::Int(number) => Some(*number),
            Self::Bool(truth) => Some((*truth).into()),
            _ => None,
        }
    }

    pub fn len(&self) -> Option<i64> {
        Some(match self {
            Self::Range(range) => range.len(),
            Self::String(text) => text.chars().count() as i64,
            Self::Tuple(elements) | Self::List(elements) | Self::Set(elements) => elements.len() as i64,
            Self::Dict(entries) => entries.len() as i64,
            _ => return None,
        })
    }

    #[inline]
    pub fn is_true(&self) -> bool {
        match self {
            Self::None => false,
            Self::Bool(truth) => *truth,
            Self::Int(number) => *number != 0,
            _ => self.len() != Some(0),
        }
    }

    /// Its elements and characters, nested ones counted. A range stores none.
    #[inline]
    pub fn size(&self) -> usize {
        if self.is_on_the_heap() { self.size_on_the_heap() } else { 0 }
    }

    #[inline]
    fn is_on_the_heap(&self) -> bool {
        matches!(self, Self::String(_) | Self::Tuple(_) | Self::List(_) | Self::Set(_) | Self::Dict(_))
    }

    fn size_on_the_heap(&self) -> usize {
        match self {
            Self::Tuple(elements) | Self::List(elements) | Self::Set(elements) => {
                elements.iter().map(|element| 1 + element.size()).sum()
            }
            Self::Dict(entries) => entries.iter().map(|(key, value)| 1 + key.size() + value.size()).sum(),
            Self::String(text) if text.is_ascii() => text.len(),
            _ => self.len().unwrap_or(0) as usize,
        }
    }

    /// Whether it, or anything inside it, passes `test`.
    pub fn has(&self, test: fn(&Self) -> bool) -> bool {
        test(self)
            || match self {
                Self::Tuple(elements) | Self::List(elements) | Self::Set(elements) => {
                    elements.iter().any(|element| element.has(test))
                }
                Self::Dict(entries) => entries.iter().any(|(key, value)| key.has(test) || value.has(test)),
                _ => false,
            }
    }

    pub fn has_identity(&self) -> bool {
        self.has(|value| matches!(value, Self::Identity(_)))
    }

    /// The memory that it holds, as if it shared nothing.
    pub fn heap_bytes(&self) -> usize {
        /// The counts of an `Arc`, the header of a `Vec`, and what the allocator adds to each.
        const OVERHEAD: usize = 64;
        let inner = |value: &Self| value.heap_bytes();
        match self {
            Self::String(text) => OVERHEAD + text.capacity(),
            Self::Tuple(elements) | Self::List(elements) | Self::Set(elements) => {
                OVERHEAD + elements.capacity() * size_of::<Self>() + elements.iter().map(inner).sum::<usize>()
            }
            Self::Dict(entries) => {
                let nested: usize = entries.iter().map(|(key, value)| inner(key) + inner(value)).sum();
                OVERHEAD + entries.capacity() * size_of::<(Self, Self)>() + nested
            }
            _ => 0,
        }
    }

    /// How far it is from nothing: its largest number, or its size.
    pub fn magnitude(&self) -> usize {
        let largest = match self {
            Self::Int(number) => Some(number.unsigned_abs() as usize),
            Self::Tuple(elements) | Self::List(elements) | Self::Set(elements) => {
                elements.iter().map(Self::magnitude).max()
            }
            Self::Dict(entries) => {
                entries.iter().map(|(key, value)| key.magnitude().max(value.magnitude())).max()
            }
            _ => None,
        };
        largest.unwrap_or(0).max(self.size())
    }

    pub fn checked_size(&self) -> Fallible<usize> {
        let size = self.size();
        check_size(size as i64).map(|()| size)
    }

    pub fn within_limit(self) -> Fallible<Self> {
        self.checked_size().map(|_| self)
    }

    /// The one of the names 1 to `m` that it is.
    pub fn name_among(&self, m: usize) -> Option<Local> {
        Local::new(usize::try_from(self.number()?).ok()?).filter(|name| name.number() <= m)
    }
}

pub(super) fn check_size(size: i64) -> Fallible<()> {
    if size > MAX_SIZE as i64 { Err(too_large(size)) } else { Ok(()) }
}

fn too_large(size: i64) -> Box<Problem> {
    let message = format!("this value would have {size} elements or characters, and the limit is 1,000");
    problem(&message, "keep it smaller; nested elements count too")
}
