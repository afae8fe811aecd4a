//! Splits a text into rows and cells, by the separator that fits the whole of it best.

use std::collections::BTreeMap;

use super::quotes;
use super::row::Row;
use super::split_links;

/// Of two that fit equally well, the first is taken: it is the less likely to be part of a name.
const SEPARATORS: [(char, &str); 4] = [('\t', "tabs"), (';', "semicolons"), (',', "commas"), ('|', "bars")];
/// A list is read as a table whose separator does not occur.
const NO_SEPARATOR: char = '\u{1f}';

pub struct Grid {
    /// `None` for a list, which has one cell to a row.
    pub separator: Option<char>,
    /// All of them, empty ones too.
    pub rows: Vec<Row>,
    /// The lines on which the text is not valid CSV.
    pub faulty_lines: Vec<usize>,
}

impl Grid {
    pub fn read(text: &str) -> Self {
        if let Some((separator, rest)) = announced_separator(text) {
            let mut grid = Self::split(rest, Some(separator));
            grid.faulty_lines.iter_mut().for_each(|line| *line += 1);
            return grid;
        }
        let tables = SEPARATORS
            .iter()
            .filter(|(separator, _)| text.contains(*separator))
            .map(|(separator, _)| Self::split(text, Some(*separator)));
        let best =
            tables.filter_map(|table| Some((table.misfit()?, table))).min_by_key(|(misfit, _)| *misfit);
        match best {
            Some((_, table)) if table.has_cells_beside_links() => table,
            Some((_, table)) => {
                let list = Self::split(text, None);
                if list.faulty_lines.len() > table.faulty_lines.len() { table } else { list }
            }
            None => Self::split(text, None),
        }
    }

    /// `a list`, or `a table separated by commas`.
    pub fn describe(&self) -> String {
        let Some(separator) = self.separator else { return "a list".to_owned() };
        let known = SEPARATORS.iter().find(|(known, _)| *known == separator);
        let name = known.map_or_else(|| format!("{separator:?}"), |(_, name)| (*name).to_owned());
        format!("a table separated by {name}")
    }

    fn split(text: &str, separator: Option<char>) -> Self {
        let delimiter = separator.unwrap_or(NO_SEPARATOR);
        let mended = quotes::mend(text, delimiter);
        let mut reader = csv::ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .delimiter(delimiter as u8)
            .from_reader(mended.text.as_bytes());
        let rows = (1..).zip(reader.records()).map(|(number, record)| {
            let record = record.expect("text in memory that is split at ASCII stays UTF-8");
            Row { number, cells: record.iter().map(str::to_owned).collect() }
        });
        Self { separator, rows: rows.collect(), faulty_lines: mended.faulty_lines }
    }

    /// How badly the separator fits; `None` if it splits no row.
    ///
    /// This counts what speaks against it, and nothing that speaks for it. Otherwise a student could outvote the
    /// real separator, by writing a large table with another one into a cell.
    fn misfit(&self) -> Option<usize> {
        let mut widths = BTreeMap::<usize, usize>::new();
        for row in self.rows.iter().filter(|row| !row.is_empty()) {
            *widths.entry(row.cells.len()).or_default() += 1;
        }
        let unsplit = widths.remove(&1).unwrap_or(0);
        let irregular = widths.values().sum::<usize>() - widths.values().max()?;
        Some(irregular + 2 * (unsplit + self.faulty_lines.len()))
    }

    /// Whether at least half of the rows with a link have other cells too. In a list, the separator is only
    /// part of a typed link, or of somebody's remark.
    fn has_cells_beside_links(&self) -> bool {
        let Some(separator) = self.separator else { return false };
        let headings = self.rows.iter().find(|row| row.cells.len() > 1).filter(|row| !row.has_link());
        let is_split = |row: &&Row| {
            headings.is_some_and(|headings| headings.cells.len() == row.cells.len())
                || split_links::rejoin(&row.cells, separator, usize::MAX).as_ref().unwrap_or(&row.cells).len()
                    > 1
        };
        let with_links: Vec<&Row> = self.rows.iter().filter(|row| row.has_link()).collect();
        2 * with_links.iter().copied().filter(is_split).count() >= with_links.len()
    }
}

/// Excel's first line `sep=;`, which is no row, and the text after it.
fn announced_separator(text: &str) -> Option<(char, &str)> {
    let (first, rest) = text.split_once(['\r', '\n'])?;
    let rest = if text[first.len()..].starts_with("\r\n") { &rest[1..] } else { rest };
    let mut named = first.trim_matches('"').strip_prefix("sep=")?.chars();
    let separator = named.next().filter(|it| *it == '\t' || it.is_ascii_punctuation() && *it != '"')?;
    named.all(|it| it == separator).then_some((separator, rest))
}
