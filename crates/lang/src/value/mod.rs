//! Values, and all that can be done with them without a step.

mod arithmetic;
mod change;
mod compare;
mod data;
mod elements;
mod functions;
mod spelling;
mod words;

pub(crate) use arithmetic::{apply, negate, update};
pub(crate) use change::{call_method, element_mut, set_element};
pub(crate) use compare::{compare, equal};
pub(crate) use data::{Range, Value};
pub(crate) use elements::{build, collect, element, elements, position, slice};
pub(crate) use functions::{call, keep_extreme, nothing_to_compare};
pub(crate) use words::{from_words, to_words};
