//! Methods, and assignment to an element.

use std::sync::Arc;

use super::compare::{cannot_contain, check_element, equal, find_element, find_key};
use super::data::Value;
use super::elements::{add_element, add_entry, build, elements, no_indexes, no_key, position, slice_bounds};
use super::functions::sorted;
use crate::problem::{Fallible, Problem, problem};
use crate::vocabulary::{Collection, Method};

/// `container[index]`, to be changed.
pub(crate) fn element_mut<'a>(container: &'a mut Value, index: &Value) -> Fallible<&'a mut Value> {
    let position = match &*container {
        Value::Tuple(elements) | Value::List(elements) => {
            position(index, elements.len() as i64, &|| container.described())?
        }
        Value::Dict(entries) => find_key(entries, index).map_err(|_| no_key(container, index))?,
        _ => return Err(unchangeable(container)),
    };
    match container {
        Value::Tuple(elements) | Value::List(elements) => Ok(&mut Arc::make_mut(elements)[position]),
        Value::Dict(entries) => Ok(&mut Arc::make_mut(entries)[position].1),
        _ => unreachable!("it has a position"),
    }
}

/// `container[index] = value`. The caller checks the size.
pub(crate) fn set_element(container: &mut Value, index: Value, value: Value) -> Fallible<()> {
    match container {
        Value::Dict(entries) => add_entry(Arc::make_mut(entries), index, value),
        Value::List(_) => element_mut(container, &index).map(|element| *element = value),
        _ => Err(unchangeable(container)),
    }
}

fn unchangeable(container: &Value) -> Box<Problem> {
    match container {
        Value::Tuple(_) | Value::String(_) | Value::Range(_) => {
            problem(&format!("{} cannot be changed", container.described()), "make a new one, or use a list")
        }
        _ => no_indexes(container),
    }
}

/// The caller checks the size of `receiver` afterwards.
pub(crate) fn call_method(method: Method, receiver: &mut Value, arguments: &[Value]) -> Fallible<Value> {
    let first = arguments.first().unwrap_or(&Value::Int(-1));
    match (method, &mut *receiver, arguments.len()) {
        (Method::Append, Value::List(list), _) => Arc::make_mut(list).push(first.clone()),
        (Method::Sort, Value::List(list), _) => *list = Arc::new(sorted(list)?),
        (Method::Add, Value::Set(set), _) => add_element(Arc::make_mut(set), first.clone())?,
        (Method::Remove | Method::Discard, Value::Set(set), _) => {
            if !matches!(first, Value::Set(_)) {
                check_element(first)?;
            }
            match find_element(set, first) {
                Ok(position) => drop(Arc::make_mut(set).remove(position)),
                Err(_) if method == Method::Remove => return Err(not_found(receiver, first)),
                Err(_) => {}
            }
        }
        (Method::Remove, Value::List(list), _) => match list.iter().position(|element| equal(element, first))
        {
            Some(position) => drop(Arc::make_mut(list).remove(position)),
            None => return Err(not_found(receiver, first)),
        },
        (Method::Pop, Value::List(_), 0 | 1) | (Method::Pop, Value::Set(_), 0) => {
            return pop(receiver, first);
        }
        (Method::Pop | Method::Get, Value::Dict(entries), 1 | 2) => {
            check_element(first)?;
            return match (find_key(entries, first), arguments.get(1)) {
                (Ok(position), _) if method == Method::Pop => Ok(Arc::make_mut(entries).remove(position).1),
                (Ok(position), _) => Ok(entries[position].1.clone()),
                (_, None) if method == Method::Pop => Err(no_key(receiver, first)),
                (_, default) => Ok(default.cloned().unwrap_or(Value::None)),
            };
        }
        (Method::Keys | Method::Values | Method::Items, Value::Dict(entries), _) => {
            let part = |(key, value): &(Value, Value)| match method {
                Method::Keys => key.clone(),
                Method::Values => value.clone(),
                _ => Value::tuple(vec![key.clone(), value.clone()]),
            };
            return build(Collection::List, entries.iter().map(part).collect());
        }
        (Method::Count | Method::Index, Value::Tuple(_) | Value::List(_) | Value::String(_), _)
        | (Method::Count | Method::Index, Value::Range(_), 1) => return search(method, receiver, arguments),
        _ => return Err(no_such_method(method, receiver)),
    }
    Ok(Value::None)
}

/// A set gives up its least element.
fn pop(receiver: &mut Value, index: &Value) -> Fallible<Value> {
    let position = match (elements(receiver)?.len(), &*receiver) {
        (0, _) => {
            return Err(problem(
                &format!("{} has nothing to pop", receiver.described()),
                "test first that it is not empty",
            ));
        }
        (_, Value::Set(_)) => 0,
        (length, _) => position(index, length as i64, &|| receiver.described())?,
    };
    let (Value::List(elements) | Value::Set(elements)) = receiver else {
        unreachable!("only these are popped")
    };
    Ok(Arc::make_mut(elements).remove(position))
}

/// `count` or `index`.
fn search(method: Method, receiver: &Value, arguments: &[Value]) -> Fallible<Value> {
    let (all, wanted) = (elements(receiver)?, &arguments[0]);
    let pattern = match (receiver, wanted) {
        (Value::String(text), Value::String(part)) if method == Method::Count => {
            return Ok(Value::count(text.matches(part.as_str()).count()));
        }
        (Value::String(_), Value::String(_)) => elements(wanted)?.to_vec(),
        (Value::String(_), _) => return Err(cannot_contain(receiver, wanted)),
        _ if method == Method::Count => {
            return Ok(Value::count(all.iter().filter(|element| equal(element, wanted)).count()));
        }
        _ => vec![wanted.clone()],
    };
    let bound = |position: usize| arguments.get(position).unwrap_or(&Value::None);
    let [start, stop, _] = slice_bounds([bound(1), bound(2), &Value::None], all.len() as i64)?;
    let is_at =
        |position: &usize| pattern.iter().zip(&all[*position..]).all(|(one, other)| equal(one, other));
    let found = (start..=stop - pattern.len() as i64).map(|position| position as usize).find(is_at);
    found.map(Value::count).ok_or_else(|| not_found(receiver, wanted))
}

fn not_found(receiver: &Value, wanted: &Value) -> Box<Problem> {
    problem(&format!("{} is not in {}", wanted.brief(), receiver.described()), "test with `in` first")
}

fn no_such_method(method: Method, receiver: &Value) -> Box<Problem> {
    let help = match (method, receiver) {
        (Method::Add, Value::Dict(_)) => "`{}` is an empty dict; an empty set is `set()`",
        (_, Value::List(_)) => "a list has `append`, `count`, `index`, `pop`, `remove` and `sort`",
        (_, Value::Set(_)) => "a set has `add`, `discard`, `pop()` and `remove`",
        (_, Value::Dict(_)) => "a dict has `get`, `items`, `keys`, `pop(key)` and `values`",
        (_, Value::Tuple(_) | Value::String(_) | Value::Range(_)) => {
            "it has `count` and `index`, and cannot be changed: use a list"
        }
        _ => receiver.help("only collections and strings have methods"),
    };
    problem(&format!("`{}` cannot be called like this on {}", method.name(), receiver.described()), help)
}
