//! The built-in functions, on values that are all there.

use super::arithmetic::{apply, negate, overflow};
use super::compare::compare;
use super::data::{Range, Value, check_size};
use super::elements::{build, collect, elements};
use crate::problem::{Fallible, Problem, problem};
use crate::vocabulary::{Collection, Comparison, Function, Operator};

/// The checks have seen to the number of arguments.
pub(crate) fn call(function: Function, arguments: &[Value]) -> Fallible<Value> {
    let (first, second) =
        (arguments.first().unwrap_or(&Value::None), arguments.get(1).unwrap_or(&Value::Int(0)));
    match function {
        Function::Abs => first
            .number()
            .filter(|number| *number >= 0)
            .map_or_else(|| negate(first), |number| Ok(Value::Int(number))),
        Function::All => Ok(Value::Bool(elements(first)?.iter().all(Value::is_true))),
        Function::Any => Ok(Value::Bool(elements(first)?.iter().any(Value::is_true))),
        Function::Collect(collection) => convert(collection, arguments.first()),
        Function::Enumerate => {
            let numbered = |(count, element): (usize, &Value)| {
                Ok(Value::tuple(vec![apply(Operator::Add, second, &Value::count(count))?, element.clone()]))
            };
            build(
                Collection::List,
                elements(first)?.iter().enumerate().map(numbered).collect::<Fallible<_>>()?,
            )
        }
        Function::Len => match first.len() {
            Some(length) => {
                i32::try_from(length).map(Value::Int).map_err(|_| overflow("the length of this range"))
            }
            None => Err(problem(
                &format!("{} has no length", first.described()),
                first.help("only collections and strings have"),
            )),
        },
        Function::Max | Function::Min if arguments.len() == 1 => extreme(function, &elements(first)?),
        Function::Max | Function::Min => extreme(function, arguments),
        Function::Range => range(arguments),
        Function::Reversed if matches!(first, Value::Set(_)) => {
            Err(problem(&format!("{} cannot be reversed", first.described()), "write `reversed(sorted(…))`"))
        }
        Function::Reversed => build(Collection::List, elements(first)?.iter().rev().cloned().collect()),
        Function::Sorted => build(Collection::List, sorted(&elements(first)?)?),
        Function::Sum if matches!(second, Value::String(_)) => {
            Err(problem("`sum` does not join strings", "use `+` in a loop"))
        }
        Function::Sum => elements(first)?
            .iter()
            .try_fold(second.clone(), |sum, element| apply(Operator::Add, &sum, element)),
        Function::Zip => zip(arguments),
    }
}

fn convert(collection: Collection, source: Option<&Value>) -> Fallible<Value> {
    match (collection, source) {
        (_, None) => build(collection, Vec::new()),
        (Collection::Set, Some(same @ Value::Set(_))) | (Collection::Dict, Some(same @ Value::Dict(_))) => {
            Ok(same.clone())
        }
        (Collection::Dict, Some(pairs)) => {
            let mut dict = build(collection, Vec::new())?;
            elements(pairs)?.iter().try_for_each(|pair| collect(&mut dict, pair.clone()))?;
            dict.within_limit()
        }
        (_, Some(source)) => build(collection, elements(source)?.to_vec()),
    }
}

fn extreme(function: Function, candidates: &[Value]) -> Fallible<Value> {
    let mut best = candidates.first().ok_or_else(nothing_to_compare)?.clone();
    candidates[1..].iter().try_for_each(|candidate| keep_extreme(function, &mut best, candidate.clone()))?;
    Ok(best)
}

/// One turn of `max` or `min`. Before the first, `best` is unset.
pub(crate) fn keep_extreme(function: Function, best: &mut Value, candidate: Value) -> Fallible<()> {
    let comparison = if function == Function::Max { Comparison::Greater } else { Comparison::Less };
    if matches!(best, Value::Unset) || compare(comparison, &candidate, best)? {
        *best = candidate;
    }
    Ok(())
}

pub(crate) fn nothing_to_compare() -> Box<Problem> {
    problem(
        "there is nothing to take the greatest or least of",
        "test for that first, or add a value, as in `max(items + [0])`",
    )
}

fn range(arguments: &[Value]) -> Fallible<Value> {
    let number = |position: usize, default: i32| match arguments.get(position) {
        None => Ok(default),
        Some(value) => value.number().ok_or_else(|| {
            problem(
                &format!("`range` needs a number, and got {}", value.described()),
                value.help("for a list, write `range(len(items))`"),
            )
        }),
    };
    let (start, stop) =
        if arguments.len() == 1 { (0, number(0, 0)?) } else { (number(0, 0)?, number(1, 0)?) };
    match number(2, 1)? {
        0 => Err(problem("the step of this range is 0", "use another step, or leave it out")),
        step => Ok(Value::Range(Range { start, stop, step })),
    }
}

/// By binary insertion, since a comparison can fail, and that of sets is not total.
pub(super) fn sorted(elements: &[Value]) -> Fallible<Vec<Value>> {
    let mut sorted: Vec<Value> = Vec::with_capacity(elements.len());
    for element in elements {
        let (mut low, mut high) = (0, sorted.len());
        while low < high {
            let middle = (low + high) / 2;
            if compare(Comparison::Less, element, &sorted[middle])? {
                high = middle
            } else {
                low = middle + 1
            }
        }
        sorted.insert(low, element.clone());
    }
    Ok(sorted)
}

fn zip(sources: &[Value]) -> Fallible<Value> {
    let length = sources.iter().filter_map(Value::len).min().unwrap_or(0);
    let shortened = |source: &Value| match source {
        Value::Range(range) if range.len() > length => {
            elements(&Value::Range(Range { stop: range.at(length) as i32, ..*range }))
        }
        _ => elements(source),
    };
    check_size(length * sources.len() as i64)?;
    let columns = sources.iter().map(shortened).collect::<Fallible<Vec<_>>>()?;
    let row = |position: usize| Value::tuple(columns.iter().map(|column| column[position].clone()).collect());
    build(Collection::List, (0..length as usize).map(row).collect())
}
