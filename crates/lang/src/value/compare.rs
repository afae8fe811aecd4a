//! Equality and order.

use std::cmp::Ordering;

use super::data::{Range, Value};
use super::spelling::IDENTITY_HELP;
use crate::problem::{Fallible, Problem, problem};
use crate::vocabulary::Comparison;

/// Python's `==`.
#[inline]
pub(crate) fn equal(one: &Value, other: &Value) -> bool {
    match (one, other) {
        (Value::Int(one), Value::Int(other)) => one == other,
        (Value::Identity(one), Value::Identity(other)) => one == other,
        (Value::None, value) | (value, Value::None) => matches!(value, Value::None),
        _ => ascending(one, other).is_eq(),
    }
}

/// The order of a set's elements and of a dict's keys. It is total, and agrees with Python's `==`. A program never
/// learns where it puts an identity.
pub(super) fn ascending(one: &Value, other: &Value) -> Ordering {
    let first_difference = |orders: &mut dyn Iterator<Item = Ordering>, lengths: Ordering| {
        orders.filter(|order| order.is_ne()).chain([lengths]).next().unwrap_or(lengths)
    };
    match (one, other) {
        (Value::Identity(one), Value::Identity(other)) => one.number().cmp(&other.number()),
        (Value::String(one), Value::String(other)) => one.cmp(other),
        (Value::Range(one), Value::Range(other)) => outline(*one).cmp(&outline(*other)),
        (Value::Tuple(one), Value::Tuple(other))
        | (Value::List(one), Value::List(other))
        | (Value::Set(one), Value::Set(other)) => {
            let mut orders = one.iter().zip(other.iter()).map(|(one, other)| ascending(one, other));
            first_difference(&mut orders, one.len().cmp(&other.len()))
        }
        (Value::Dict(one), Value::Dict(other)) => {
            let entries = one.iter().zip(other.iter());
            let mut orders = entries
                .map(|(one, other)| ascending(&one.0, &other.0).then_with(|| ascending(&one.1, &other.1)));
            first_difference(&mut orders, one.len().cmp(&other.len()))
        }
        _ => (rank_of_kind(one), one.number()).cmp(&(rank_of_kind(other), other.number())),
    }
}

/// What decides a range's elements.
fn outline(range: Range) -> (i64, Option<i32>, Option<i32>) {
    (range.len(), (range.len() > 0).then_some(range.start), (range.len() > 1).then_some(range.step))
}

fn rank_of_kind(value: &Value) -> u8 {
    match value {
        Value::None => 0,
        Value::Bool(_) | Value::Int(_) => 1,
        Value::String(_) => 2,
        Value::Tuple(_) => 3,
        Value::Identity(_) => 4,
        Value::Range(_) => 5,
        Value::List(_) => 6,
        Value::Set(_) => 7,
        _ => 8,
    }
}

#[inline]
pub(crate) fn compare(comparison: Comparison, left: &Value, right: &Value) -> Fallible<bool> {
    Ok(match comparison {
        Comparison::Equal => equal(left, right),
        Comparison::NotEqual => !equal(left, right),
        Comparison::Less => order(left, right)?.is_some_and(Ordering::is_lt),
        Comparison::AtMost => order(left, right)?.is_some_and(Ordering::is_le),
        Comparison::Greater => order(left, right)?.is_some_and(Ordering::is_gt),
        Comparison::AtLeast => order(left, right)?.is_some_and(Ordering::is_ge),
        Comparison::In => contains(right, left)?,
        Comparison::NotIn => !contains(right, left)?,
    })
}

/// Python's order. `None` is for two sets of which neither has all of the other.
fn order(left: &Value, right: &Value) -> Fallible<Option<Ordering>> {
    if let (Some(left), Some(right)) = (left.number(), right.number()) {
        return Ok(Some(left.cmp(&right)));
    }
    match (left, right) {
        (Value::String(left), Value::String(right)) => Ok(Some(left.cmp(right))),
        (Value::Tuple(left), Value::Tuple(right)) | (Value::List(left), Value::List(right)) => {
            let difference = left.iter().zip(right.iter()).find(|(left, right)| !equal(left, right));
            difference.map_or(Ok(Some(left.len().cmp(&right.len()))), |(left, right)| order(left, right))
        }
        (Value::Set(left), Value::Set(right)) => {
            let common = left.iter().filter(|element| find_element(right, element).is_ok()).count();
            Ok((common == left.len().min(right.len())).then(|| left.len().cmp(&right.len())))
        }
        _ => {
            let message = format!("{} and {} have no order", left.described(), right.described());
            Err(problem(&message, left.help(right.help("compare values of one kind"))))
        }
    }
}

fn contains(container: &Value, wanted: &Value) -> Fallible<bool> {
    match (container, wanted) {
        (Value::Tuple(elements) | Value::List(elements), _) => {
            Ok(elements.iter().any(|element| equal(element, wanted)))
        }
        (Value::Set(_), Value::Set(_)) => Ok(false),
        (Value::Set(elements), _) => check_element(wanted).map(|()| find_element(elements, wanted).is_ok()),
        (Value::Dict(entries), _) => check_element(wanted).map(|()| find_key(entries, wanted).is_ok()),
        (Value::Range(range), _) => Ok(wanted.number().is_some_and(|number| {
            let (distance, step) = (i64::from(number) - i64::from(range.start), i64::from(range.step));
            distance % step == 0 && (0..range.len()).contains(&(distance / step))
        })),
        (Value::String(text), Value::String(part)) => Ok(text.contains(part.as_str())),
        _ => Err(cannot_contain(container, wanted)),
    }
}

pub(super) fn cannot_contain(container: &Value, wanted: &Value) -> Box<Problem> {
    let message = format!("{} cannot be looked for in {}", wanted.described(), container.described());
    problem(&message, container.help("look in a list, a tuple, a set or a dict"))
}

/// Its position, or where it would go.
pub(super) fn find_element(set: &[Value], wanted: &Value) -> Result<usize, usize> {
    set.binary_search_by(|element| ascending(element, wanted))
}

pub(super) fn find_key(entries: &[(Value, Value)], wanted: &Value) -> Result<usize, usize> {
    entries.binary_search_by(|(key, _)| match (key, wanted) {
        (Value::Int(key), Value::Int(wanted)) => key.cmp(wanted),
        _ => ascending(key, wanted),
    })
}

/// Whether a set can hold it.
pub(super) fn check_element(element: &Value) -> Fallible<()> {
    if element.has(|part| matches!(part, Value::List(_) | Value::Set(_) | Value::Dict(_))) {
        let message = format!("{} cannot be in a set, or be a key of a dict", element.described());
        return Err(problem(&message, "use a tuple, with no list, set or dict inside it"));
    }
    Ok(())
}

/// Whether a dict can have it as a key.
pub(super) fn check_key(key: &Value) -> Fallible<()> {
    if key.has_identity() {
        let message =
            format!("{} cannot be a key, since a dict's order would rank the identities", key.described());
        return Err(problem(&message, &format!("keep a list of pairs instead; {IDENTITY_HELP}")));
    }
    check_element(key)
}
