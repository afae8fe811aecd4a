//! From the text of a file to nodes: JSON, with comments and trailing commas.

use jsonc_parser::ast::Value;
use jsonc_parser::{CollectOptions, ParseOptions, parse_to_ast};

use super::node::{Field, Node};
use crate::error::{InputError, printable};

/// A scenario needs four levels, and a report around it one more.
const MAX_DEPTH: usize = 16;

pub(super) fn read(text: &str) -> Result<Node<'_>, InputError> {
    let options = ParseOptions { allow_missing_commas: false, ..ParseOptions::default() };
    let parsed = parse_to_ast(text, &CollectOptions::default(), &options).map_err(|error| {
        let cause = printable(&error.kind().to_string());
        let fix = if cause.contains("nesting") { "flatten it" } else { "mend the JSON there" };
        InputError(format!(
            "line {}, column {}: {cause}: {fix}",
            error.line_display(),
            error.column_display()
        ))
    })?;
    let value =
        parsed.value.ok_or_else(|| InputError::new("there is no scenario here: give a JSON object"))?;
    let root = Converter { text, offset: 0, line: 1 }.convert(value, 0)?;
    // What `run --json` prints, and a line of test vectors, hold their scenario under this key.
    Ok(match root {
        Node::Object(mut fields) => match fields.iter().position(|field| field.key == "scenario") {
            Some(position) => fields.swap_remove(position).value,
            None => Node::Object(fields),
        },
        other => other,
    })
}

/// Visits the values in the order of the text, and counts lines on the way.
struct Converter<'a> {
    text: &'a str,
    offset: usize,
    line: usize,
}

impl<'a> Converter<'a> {
    fn line_at(&mut self, offset: usize) -> usize {
        let passed = self.text.as_bytes().get(self.offset..offset).unwrap_or_default();
        self.line += passed.iter().filter(|byte| **byte == b'\n').count();
        self.offset = offset;
        self.line
    }

    fn convert(&mut self, value: Value<'a>, depth: usize) -> Result<Node<'a>, InputError> {
        if depth > MAX_DEPTH {
            return Err(InputError(format!(
                "line {}: nesting deeper than {MAX_DEPTH} levels: flatten it",
                self.line
            )));
        }
        Ok(match value {
            Value::NullKeyword(_) => Node::Null,
            Value::StringLit(string) => Node::Text(string.value),
            Value::NumberLit(number) => Node::Text(number.value.into()),
            Value::BooleanLit(truth) => Node::Text(if truth.value { "true" } else { "false" }.into()),
            Value::Array(array) => Node::List(
                array.elements.into_iter().map(|it| self.convert(it, depth + 1)).collect::<Result<_, _>>()?,
            ),
            Value::Object(object) => {
                let mut fields = Vec::new();
                for property in object.properties {
                    let line = Some(self.line_at(property.range.start));
                    let key = property.name.into_string();
                    fields.push(Field { key, line, value: self.convert(property.value, depth + 1)? });
                }
                Node::Object(fields)
            }
        })
    }
}
