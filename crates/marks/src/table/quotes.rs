//! Finds the cells whose quotation marks break the rules of CSV (RFC 4180), and mends them.
//!
//! The `csv` crate accepts any text. After a stray quotation mark it would take the rows that follow for one
//! cell, and say nothing. Valid text passes through here unchanged, apart from its empty lines.

/// Valid CSV.
pub struct Mended {
    /// Each empty line is written as an empty cell, since the `csv` crate would skip it, and it counts as a row.
    pub text: String,
    /// The lines, from 1, on which the text was not valid.
    pub faulty_lines: Vec<usize>,
}

pub fn mend(text: &str, separator: char) -> Mended {
    let ends_cell = |it: char| it == separator || it == '\r' || it == '\n';
    let mut mended = Mended { text: String::with_capacity(text.len()), faulty_lines: Vec::new() };
    let (mut rest, mut line, mut starts_row) = (text, 1, true);
    while !rest.is_empty() {
        let quoted = quoted_cell(rest, ends_cell);
        let (cell, after) = rest.split_at(quoted.or_else(|| rest.find(ends_cell)).unwrap_or(rest.len()));
        let is_valid = match quoted {
            Some(_) => {
                mended.text.push_str(cell.trim_matches(' '));
                cell.starts_with('"') && cell.ends_with('"')
            }
            None if cell.contains('"') || (cell.is_empty() && starts_row) => {
                mended.text.extend(["\"", &cell.replace('"', "\"\""), "\""]);
                cell.is_empty()
            }
            None => {
                mended.text.push_str(cell);
                true
            }
        };
        if !is_valid && mended.faulty_lines.last() != Some(&line) {
            mended.faulty_lines.push(line);
        }
        let ending = &after[..if after.starts_with("\r\n") { 2 } else { after.len().min(1) }];
        mended.text.push_str(ending);
        line += line_breaks(cell) + line_breaks(ending);
        (rest, starts_row) = (&after[ending.len()..], !ending.starts_with(separator));
    }
    mended
}

/// The length of the cell at the start of `text`, if it is in quotation marks, perhaps with spaces around them.
///
/// A search ends at the next mark that is not doubled. No later search starts before that, so the time is linear.
fn quoted_cell(text: &str, ends_cell: impl Fn(char) -> bool) -> Option<usize> {
    let mut rest = text.trim_start_matches(' ').strip_prefix('"')?;
    loop {
        rest = rest.split_once('"')?.1;
        match rest.strip_prefix('"') {
            Some(after_doubled) => rest = after_doubled,
            None => break,
        }
    }
    let rest = rest.trim_start_matches(' ');
    rest.chars().next().is_none_or(ends_cell).then_some(text.len() - rest.len())
}

fn line_breaks(text: &str) -> usize {
    text.matches(['\r', '\n']).count() - text.matches("\r\n").count()
}
