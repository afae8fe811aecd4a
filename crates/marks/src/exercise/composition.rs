//! The program that is marked: the student's, with the lecturer's text for the fixed parts.

use std::ops::Range;

use desanon_lang::outline::{Outline, Part};

use super::template::Template;

#[derive(Default)]
pub(super) struct Composition {
    pub text: String,
    /// For each of its lines, the number of the student's, unless it is the lecturer's.
    origins: Vec<Option<usize>>,
    /// The names of the fixed parts for which the answer has a text of its own.
    pub overruled: Vec<String>,
}

impl Composition {
    /// A fixed part that the answer lacks is added: a variable at the start, and a function at the end.
    pub fn of(template: &Template<'_>, answer: &str) -> Self {
        let (answer, mut whole) = (Outline::of(answer), Self::default());
        let replaced: Vec<(&Part, &Part)> =
            answer.parts.iter().filter_map(|part| Some((part, template.counterpart(part)?))).collect();
        let is_missing = |part: &&Part| replaced.iter().all(|(_, fixed)| fixed.lines != part.lines);
        let (functions, variables): (Vec<&Part>, Vec<&Part>) =
            template.fixed_parts().filter(is_missing).partition(|part| part.is_function);

        variables.iter().for_each(|part| whole.add_fixed(template, part));
        let (mut next_line, mut added) = (0, Vec::new());
        for (own, fixed) in &replaced {
            whole.add_own(&answer, next_line..own.lines.start);
            if !added.contains(&&fixed.lines) {
                whole.add_fixed(template, fixed);
                added.push(&fixed.lines);
            }
            if own.words != fixed.words {
                whole.overruled.extend(
                    fixed
                        .defines
                        .iter()
                        .filter(|name| !whole.overruled.contains(name))
                        .cloned()
                        .collect::<Vec<_>>(),
                );
            }
            next_line = own.lines.end;
        }
        whole.add_own(&answer, next_line..answer.lines.len());
        functions.iter().for_each(|part| whole.add_fixed(template, part));
        whole
    }

    fn add_fixed(&mut self, template: &Template<'_>, part: &Part) {
        template.outline.lines[part.lines.clone()].iter().for_each(|line| self.add(line, None));
    }

    fn add_own(&mut self, answer: &Outline, lines: Range<usize>) {
        lines.for_each(|position| self.add(&answer.lines[position], Some(position + 1)));
    }

    fn add(&mut self, line: &str, origin: Option<usize>) {
        self.text.extend([line, "\n"]);
        self.origins.push(origin);
    }

    /// The student's number for its line `line`, unless that is the lecturer's.
    pub fn own_line(&self, line: usize) -> Option<usize> {
        self.origins.get(line.wrapping_sub(1)).copied().flatten()
    }

    pub fn place(&self, line: usize) -> String {
        self.own_line(line).map_or("the lesson's fixed part".to_owned(), |number| format!("line {number}"))
    }
}
