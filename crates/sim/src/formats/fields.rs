//! From nodes to the kinds of value that fields have.

use desanon_core::Id;

use super::node::Node;
use crate::engine::{MAX_STEPS, Permutations};
use crate::error::{InputError, quoted};
use crate::scenario::{Caption, too_many_steps};
use crate::spelling::{Spelled, find, process};

pub(super) const SCENARIO_FIELDS: &[&str] = &[
    "version",
    "algorithm",
    "mutex",
    "application",
    "repeat",
    "unlabelled",
    "n",
    "m",
    "permutations",
    "seed",
    "schedule",
    "cycle",
    "cursor",
    "view",
    "title",
    "scheduler",
    "captions",
    "lesson",
    "program",
];

pub(super) fn is_scenario_field(key: &str) -> bool {
    SCENARIO_FIELDS.iter().any(|field| field.eq_ignore_ascii_case(key))
}

/// What the field `permutations` can say.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Wiring {
    Identity,
    Rotation,
    Random,
    Lists(Permutations),
}

pub(super) fn number<T: TryFrom<u64>>(node: &Node<'_>) -> Result<T, InputError> {
    const WANTED: &str = "a whole number, 0 or more";
    let text = node.text(WANTED)?.trim();
    // Spreadsheets and some serialisers write 3 as 3.0.
    let digits = text.strip_suffix(".0").unwrap_or(text);
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(node.mismatch(WANTED));
    }
    let value = digits.parse::<u64>().ok().and_then(|value| T::try_from(value).ok());
    value.ok_or_else(|| InputError(format!("{} is past the limits: give a smaller number", quoted(text))))
}

pub(super) fn truth(node: &Node<'_>) -> Result<bool, InputError> {
    match node.text("true or false")?.trim().to_ascii_lowercase().as_str() {
        "true" | "yes" | "on" | "1" => Ok(true),
        "false" | "no" | "off" | "0" => Ok(false),
        _ => Err(node.mismatch("true or false")),
    }
}

pub(super) fn choice<T: Spelled>(node: &Node<'_>) -> Result<T, InputError> {
    T::from_name(node.text("a name, in quotes")?)
}

pub(super) fn text(node: &Node<'_>) -> Result<String, InputError> {
    node.text("text, in quotes").map(str::to_owned)
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|it: char| it.is_whitespace() || ",;[]".contains(it)).filter(|word| !word.is_empty())
}

pub(super) fn steps(node: &Node<'_>) -> Result<Vec<Id>, InputError> {
    let mut steps = Vec::new();
    for entry in node.entries() {
        let place = |steps: &Vec<Id>| format!("step {}", steps.len() + 1);
        for word in
            words(entry.text("process numbers, such as [1, 2, 2]").map_err(|it| it.at(&place(&steps)))?)
        {
            if steps.len() == MAX_STEPS {
                return Err(too_many_steps());
            }
            steps.push(process(word).map_err(|error| error.at(&place(&steps)))?);
        }
    }
    Ok(steps)
}

pub(super) fn wiring(node: &Node<'_>) -> Result<Wiring, InputError> {
    const WANTED: &str =
        "a list for each process, such as [[1,2,3],[2,3,1]], or identity, rotation or random";
    let numbers =
        |text: &str| words(text).map(|word| number(&Node::Text(word.into()))).collect::<Result<Vec<_>, _>>();
    let lists: Result<Vec<Vec<usize>>, InputError> = match node {
        Node::Text(name) if !name.contains(|it: char| it.is_ascii_digit()) => {
            let position = find("kind", name, &["identity", "rotation", "random"])?;
            return Ok([Wiring::Identity, Wiring::Rotation, Wiring::Random][position].clone());
        }
        Node::Text(typed) => typed
            .split([';', '/', '|', ']', '\n'])
            .filter(|row| words(row).next().is_some())
            .map(numbers)
            .collect(),
        Node::List(rows) => rows
            .iter()
            .map(|row| match row {
                Node::List(entries) => entries.iter().map(number).collect(),
                Node::Text(typed) if words(typed).count() > 1 => numbers(typed),
                _ => Err(row.mismatch(WANTED)),
            })
            .collect(),
        _ => Err(node.mismatch(WANTED)),
    };
    Permutations::from_lists(&lists?).map(Wiring::Lists)
}

pub(super) fn captions(node: &Node<'_>) -> Result<Vec<Caption>, InputError> {
    let caption = |entry: &Node<'_>| {
        let (mut step, mut remark) = (None, None);
        entry.read_fields(&["step", "text"], &mut |key, value| {
            match key {
                "step" => step = Some(number(value)?),
                _ => remark = Some(text(value)?),
            }
            Ok(())
        })?;
        let both = step.zip(remark).map(|(step, text)| Caption::new(step, text));
        both.ok_or_else(|| InputError::new("a caption is incomplete: give it a step and a text"))
    };
    node.entries().iter().map(caption).collect()
}
