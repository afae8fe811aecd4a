//! The operators that make a new value.

use std::sync::Arc;

use super::compare::find_element;
use super::data::{Value, check_size};
use super::elements::{add_entry, build, elements};
use crate::problem::{Fallible, Problem, problem};
use crate::vocabulary::{Collection, Operator};

#[inline]
pub(crate) fn apply(operator: Operator, left: &Value, right: &Value) -> Fallible<Value> {
    let Some((one, other)) = left.number().zip(right.number()) else {
        return apply_to_collections(operator, left, right);
    };
    let number = apply_to_numbers(operator, one, other)?;
    let is_logic = matches!((left, right), (Value::Bool(_), Value::Bool(_)))
        && matches!(operator, Operator::BitAnd | Operator::BitOr | Operator::BitXor);
    Ok(if is_logic { Value::Bool(number != 0) } else { Value::Int(number) })
}

/// `left += right`, and the like. Only this way does a list take the elements of anything.
pub(crate) fn update(operator: Operator, left: &Value, right: &Value) -> Fallible<Value> {
    match (operator, left) {
        (Operator::Add, Value::List(_)) if right.len().is_some() => {
            apply(operator, left, &Value::List(elements(right)?))
        }
        _ => apply(operator, left, right),
    }
}

pub(crate) fn negate(value: &Value) -> Fallible<Value> {
    match value.number() {
        Some(number) => number.checked_neg().map(Value::Int).ok_or_else(|| overflow(&format!("-({number})"))),
        None => Err(problem(&format!("{} is not a number", value.described()), value.help("use a number"))),
    }
}

pub(super) fn overflow(calculation: &str) -> Box<Problem> {
    let help = "integers go from -2147483648 to 2147483647; keep them small, for instance with `%`";
    problem(&format!("{calculation} does not fit into 32 bits"), help)
}

fn apply_to_numbers(operator: Operator, left: i32, right: i32) -> Fallible<i32> {
    let spelled = || format!("{left} {} {right}", operator.sign());
    let (one, other) = (i64::from(left), i64::from(right));
    // Python rounds down, so a remainder has the sign of the divisor.
    let quotient = || one / other - i64::from(one % other != 0 && (one < 0) != (other < 0));
    let exact = match operator {
        Operator::Divide | Operator::Remainder if right == 0 => {
            return Err(problem(&format!("{} divides by zero", spelled()), "test the divisor first"));
        }
        Operator::Power if right < 0 => {
            return Err(problem(
                &format!("{} is a float, and there are none", spelled()),
                "use an exponent of 0 or more",
            ));
        }
        Operator::Add => Some(one + other),
        Operator::Subtract => Some(one - other),
        Operator::Multiply => Some(one * other),
        Operator::Divide => Some(quotient()),
        Operator::Remainder => Some(one - other * quotient()),
        Operator::Power => one.checked_pow(right.unsigned_abs()),
        Operator::BitAnd => Some(one & other),
        Operator::BitOr => Some(one | other),
        Operator::BitXor => Some(one ^ other),
    };
    exact.and_then(|number| i32::try_from(number).ok()).ok_or_else(|| overflow(&spelled()))
}

fn apply_to_collections(operator: Operator, left: &Value, right: &Value) -> Fallible<Value> {
    let result = match (operator, left, right) {
        (Operator::Add, Value::String(one), Value::String(other)) => {
            Some(Value::string([one.as_str(), other].concat()))
        }
        (Operator::Add, Value::Tuple(one), Value::Tuple(other)) => {
            Some(Value::tuple([one.as_slice(), other].concat()))
        }
        (Operator::Add, Value::List(one), Value::List(other)) => {
            Some(Value::list([one.as_slice(), other].concat()))
        }
        (Operator::Multiply, ..) => match (left.number(), right.number()) {
            (Some(times), _) => repeat(right, times)?,
            (_, Some(times)) => repeat(left, times)?,
            _ => None,
        },
        (Operator::BitOr, Value::Dict(one), Value::Dict(other)) => {
            let mut entries = one.to_vec();
            other.iter().try_for_each(|(key, value)| add_entry(&mut entries, key.clone(), value.clone()))?;
            Some(Value::Dict(Arc::new(entries)))
        }
        (_, Value::Set(one), Value::Set(other)) => {
            combine(operator, one, other).map(|elements| build(Collection::Set, elements)).transpose()?
        }
        _ => None,
    };
    let Some(result) = result else {
        let message =
            format!("`{}` does not work on {} and {}", operator.sign(), left.described(), right.described());
        let help = match (operator, left) {
            (Operator::Remainder, Value::String(_)) => {
                "there is no formatting of strings: use a tuple, such as `(\"ticket\", number)`"
            }
            (Operator::Add, Value::Set(_)) => "join sets with `|`",
            _ => "give it two numbers, or two collections of one kind",
        };
        return Err(problem(&message, left.help(right.help(help))));
    };
    result.within_limit()
}

fn repeat(sequence: &Value, times: i32) -> Fallible<Option<Value>> {
    // The size is checked first, so that nothing large is ever allocated.
    let copies = || check_size(sequence.size() as i64 * i64::from(times)).map(|()| times.max(0) as usize);
    let repeated = |elements: &[Value], copies: usize| {
        elements.iter().cycle().take(elements.len() * copies).cloned().collect()
    };
    Ok(match sequence {
        Value::String(text) => Some(Value::string(text.repeat(copies()?))),
        Value::Tuple(elements) => Some(Value::tuple(repeated(elements, copies()?))),
        Value::List(elements) => Some(Value::list(repeated(elements, copies()?))),
        _ => None,
    })
}

fn combine(operator: Operator, one: &[Value], other: &[Value]) -> Option<Vec<Value>> {
    let those = |set: &[Value], rival: &[Value], are_in_rival: bool| -> Vec<Value> {
        set.iter().filter(|element| find_element(rival, element).is_ok() == are_in_rival).cloned().collect()
    };
    match operator {
        Operator::Subtract => Some(those(one, other, false)),
        // Of 1 and True, Python keeps the one from the smaller set.
        Operator::BitAnd if one.len() < other.len() => Some(those(one, other, true)),
        Operator::BitAnd => Some(those(other, one, true)),
        Operator::BitOr => Some([one, other].concat()),
        Operator::BitXor => Some([those(one, other, false), those(other, one, false)].concat()),
        _ => None,
    }
}
