//! Making collections, and taking elements out of them.

use std::sync::Arc;

use super::compare::{check_element, check_key, find_element, find_key};
use super::data::{Range, Value, check_size};
use crate::problem::{Fallible, Problem, problem};
use crate::vocabulary::Collection;

/// For a dict, each key is followed by its value.
pub(crate) fn build(collection: Collection, items: Vec<Value>) -> Fallible<Value> {
    match collection {
        Collection::Tuple => Value::tuple(items),
        Collection::List => Value::list(items),
        Collection::Set => {
            let mut set = Vec::with_capacity(items.len());
            items.into_iter().try_for_each(|item| add_element(&mut set, item))?;
            Value::Set(Arc::new(set))
        }
        Collection::Dict => {
            let (mut entries, mut items) = (Vec::with_capacity(items.len() / 2), items.into_iter());
            while let Some((key, value)) = items.next().zip(items.next()) {
                add_entry(&mut entries, key, value)?;
            }
            Value::Dict(Arc::new(entries))
        }
    }
    .within_limit()
}

pub(super) fn add_element(set: &mut Vec<Value>, element: Value) -> Fallible<()> {
    check_element(&element)?;
    if let Err(position) = find_element(set, &element) {
        set.insert(position, element);
    }
    Ok(())
}

pub(super) fn add_entry(entries: &mut Vec<(Value, Value)>, key: Value, value: Value) -> Fallible<()> {
    if key.number().is_none() {
        check_key(&key)?;
    }
    match find_key(entries, &key) {
        Ok(position) => entries[position].1 = value,
        Err(position) => entries.insert(position, (key, value)),
    }
    Ok(())
}

/// Adds an item to what a comprehension has made so far. For a dict, the item is a pair. The caller checks the size.
pub(crate) fn collect(collection: &mut Value, item: Value) -> Fallible<()> {
    match collection {
        Value::Tuple(elements) | Value::List(elements) => Arc::make_mut(elements).push(item),
        Value::Set(set) => add_element(Arc::make_mut(set), item)?,
        Value::Dict(entries) => match elements(&item).as_deref().map(Vec::as_slice) {
            Ok([key, value]) => add_entry(Arc::make_mut(entries), key.clone(), value.clone())?,
            _ => {
                let message = format!("{} is not a pair of a key and a value", item.described());
                return Err(problem(&message, "make a dict from pairs, as in `dict(zip(keys, values))`"));
            }
        },
        _ => unreachable!("only collections collect"),
    }
    Ok(())
}

/// What a loop over `value` goes through.
pub(crate) fn elements(value: &Value) -> Fallible<Arc<Vec<Value>>> {
    Ok(match value {
        Value::Set(_) if value.has_identity() => {
            let message = format!("{} holds an identity, so its elements have no order", value.described());
            return Err(problem(
                &message,
                "use `in`, `len` and the set operators on it, or keep the identities in a list",
            ));
        }
        Value::Tuple(elements) | Value::List(elements) | Value::Set(elements) => elements.clone(),
        Value::Dict(entries) => Arc::new(entries.iter().map(|(key, _)| key.clone()).collect()),
        Value::String(text) => {
            Arc::new(text.chars().map(|character| Value::string(character.into())).collect())
        }
        Value::Range(range) => {
            check_size(range.len())?;
            Arc::new((0..range.len()).map(|position| Value::Int(range.at(position) as i32)).collect())
        }
        _ => {
            let message = format!("{} has no elements to go through", value.described());
            return Err(problem(&message, value.help("to count, write `range(…)` around a number")));
        }
    })
}

/// The position that `index` means among `length` elements. `container` names them for a message.
#[inline]
pub(crate) fn position(index: &Value, length: i64, container: &dyn Fn() -> String) -> Fallible<usize> {
    let position = index.number().map(|number| i64::from(number) + if number < 0 { length } else { 0 });
    match position.filter(|position| (0..length).contains(position)) {
        Some(position) => Ok(position as usize),
        None => Err(bad_index(index, length, &container())),
    }
}

fn bad_index(index: &Value, length: i64, container: &str) -> Box<Problem> {
    if index.number().is_none() {
        return problem(
            &format!("{} cannot be an index of {container}", index.described()),
            index.help("use a number"),
        );
    }
    let help = if length == 0 {
        "it is empty".to_owned()
    } else {
        format!("its indexes go from 0 to {}", length - 1)
    };
    problem(&format!("{container} has no index {index}"), &help)
}

pub(super) fn no_key(dict: &Value, key: &Value) -> Box<Problem> {
    let missing = || {
        problem(
            &format!("{} has no key {}", dict.described(), key.brief()),
            "test with `in` first, or use `get`",
        )
    };
    check_key(key).err().unwrap_or_else(missing)
}

pub(super) fn no_indexes(container: &Value) -> Box<Problem> {
    problem(
        &format!("{} has no indexes", container.described()),
        container.help("only lists, tuples, strings, ranges and dicts have"),
    )
}

/// `container[index]`.
pub(crate) fn element(container: &Value, index: &Value) -> Fallible<Value> {
    let position = |length| position(index, length, &|| container.described());
    Ok(match container {
        Value::Tuple(elements) | Value::List(elements) => elements[position(elements.len() as i64)?].clone(),
        Value::Dict(entries) => {
            entries[find_key(entries, index).map_err(|_| no_key(container, index))?].1.clone()
        }
        Value::Range(range) => Value::Int(range.at(position(range.len())? as i64) as i32),
        Value::String(text) => {
            Value::string(text.chars().skip(position(text.chars().count() as i64)?).take(1).collect())
        }
        _ => return Err(no_indexes(container)),
    })
}

/// The start, stop and step of a slice of `length` elements.
pub(super) fn slice_bounds(bounds: [&Value; 3], length: i64) -> Fallible<[i64; 3]> {
    let number = |bound: &Value| match (bound, bound.number()) {
        (Value::None, _) | (_, Some(_)) => Ok(bound.number().map(i64::from)),
        _ => Err(problem(&format!("{} cannot bound a slice", bound.described()), bound.help("use a number"))),
    };
    let step = number(bounds[2])?.unwrap_or(1);
    let (first, last) = match step {
        0 => return Err(problem("the step of this slice is 0", "use another step, or leave it out")),
        1.. => (0, length),
        _ => (length - 1, -1),
    };
    let within =
        |bound: i64| (if bound < 0 { bound + length } else { bound }).clamp(first.min(last), first.max(last));
    Ok([number(bounds[0])?.map_or(first, within), number(bounds[1])?.map_or(last, within), step])
}

/// `container[start:stop:step]`.
pub(crate) fn slice(container: &Value, bounds: [&Value; 3]) -> Fallible<Value> {
    let Some(length) = container.len().filter(|_| !matches!(container, Value::Set(_) | Value::Dict(_)))
    else {
        let message = format!("{} cannot be sliced", container.described());
        return Err(problem(&message, container.help("only lists, tuples, strings and ranges can")));
    };
    let [start, stop, step] = slice_bounds(bounds, length)?;
    if let Value::Range(range) = container {
        let fit = |number: i64| {
            i32::try_from(number)
                .map_err(|_| problem("this range does not fit into 32 bits", "use smaller numbers"))
        };
        let (start, stop, step) =
            (fit(range.at(start))?, fit(range.at(stop))?, fit(step * i64::from(range.step))?);
        return Ok(Value::Range(Range { start, stop, step }));
    }
    let (all, positions) =
        (elements(container)?, Range { start: start as i32, stop: stop as i32, step: step as i32 });
    let chosen = (0..positions.len()).map(|count| &all[positions.at(count) as usize]);
    Ok(match container {
        Value::Tuple(_) => Value::tuple(chosen.cloned().collect()),
        Value::List(_) => Value::list(chosen.cloned().collect()),
        _ => Value::string(
            chosen
                .filter_map(|it| if let Value::String(text) = it { Some(text.as_str()) } else { None })
                .collect(),
        ),
    })
}
