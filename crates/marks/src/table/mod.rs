//! Reads a list or a table, as course systems, survey forms and spreadsheets export them. One student is one row.

mod file;
mod grid;
mod header;
mod headings;
mod likeness;
mod quotes;
mod row;
mod split_links;
mod wrapped_links;

use desanon_sim::Text;

use crate::error::Error;
use crate::options::Options;
use crate::wording::numbered;
use grid::Grid;
use header::Layout;
pub use headings::{is_lecturers_heading, is_name_heading};
use row::{Row, is_only_link};

pub struct Table {
    pub columns: Vec<String>,
    /// Each has a cell for every column.
    pub students: Vec<Row>,
    /// The column that the lecturer has named.
    pub answer_column: Option<usize>,
    pub header_row: Option<usize>,
    pub encoding: &'static str,
    pub is_plain_utf8: bool,
    /// How it was read.
    pub notes: Vec<String>,
}

impl Table {
    /// `has_attempt` tells whether a cell has a whole link with steps of somebody's own.
    pub fn read(bytes: &[u8], options: &Options, has_attempt: &dyn Fn(&str) -> bool) -> Result<Self, Error> {
        let text = file::decode(bytes, options.encoding)?;
        let mut grid = Grid::read(&text.content);
        let wrapped = wrapped_links::rejoin(&mut grid.rows);
        let layout = header::find(&grid.rows, options, has_attempt)?;
        let mut notes = reading_notes(&text, &grid, &layout, options);
        notes.extend(note("row", &wrapped, "a link goes on over the next lines, which were joined to it"));
        let mut students = grid.rows.split_off(layout.first_student);
        let header = layout.header.map(|position| grid.rows.swap_remove(position));
        let answer_column =
            options.column.as_ref().map(|name| header::column(header.as_ref(), name)).transpose()?;
        students.retain(|row| !row.is_empty());
        if let Some(header) = &header {
            notes.extend(drop_repeated_header(&mut students, header));
        }
        if students.is_empty() {
            return Err(no_students(header.as_ref()));
        }
        if let Some(separator) = grid.separator {
            notes.extend(rejoin_links(&mut students, header.as_ref(), separator));
            notes.extend(rows_inside_cells(&students, separator));
        }
        let (header_row, mut columns) = header.map(|header| (header.number, header.cells)).unzip();
        let columns = columns.get_or_insert_default();
        notes.extend(even_out(columns, &mut students, answer_column, grid.separator.unwrap_or(' ')));
        Ok(Self {
            columns: std::mem::take(columns),
            students,
            answer_column,
            header_row,
            encoding: text.encoding,
            is_plain_utf8: text.is_plain_utf8(),
            notes,
        })
    }
}

fn reading_notes(text: &Text, grid: &Grid, layout: &Layout, options: &Options) -> Vec<String> {
    let header = layout.header.map_or("no header".to_owned(), |at| format!("its header in row {}", at + 1));
    let mut notes = vec![format!("read as {}, in {}, with {header}", grid.describe(), text.encoding)];
    if text.is_guess {
        notes.push(
            "the encoding is a guess: if a name looks wrong, give the right one with --encoding".to_owned(),
        );
    } else if text.has_mark && options.encoding.is_some() {
        notes.push("--encoding has no effect, since the table starts with a byte order mark".to_owned());
    }
    let is_skipped = |row: &&Row| !row.is_empty() && layout.header != Some(row.number - 1);
    let skipped: Vec<usize> =
        grid.rows[..layout.first_student].iter().filter(is_skipped).map(|row| row.number).collect();
    if options.header_row.is_none() {
        notes.extend(note(
            "row",
            &skipped,
            "skipped as a title or heading; if that is wrong, use --header-row",
        ));
    }
    let fault = "not valid CSV, because of a quotation mark; a stray one was read as text, and joins no rows";
    notes.extend(note("line", &grid.faulty_lines, fault));
    notes
}

fn no_students(header: Option<&Row>) -> Error {
    Error(match header {
        Some(header) => format!(
            "there are no answers below the header in row {}: if that row is a student, use --header-row 0",
            header.number
        ),
        None => "there are no answers: give a link on each line, or a CSV with a column of links".to_owned(),
    })
}

/// Several exports that were joined into one file each bring their header.
fn drop_repeated_header(students: &mut Vec<Row>, header: &Row) -> Option<String> {
    let headings: Vec<&str> = header.filled().collect();
    let repeats =
        students.extract_if(.., |row| headings.len() > 1 && row.filled().eq(headings.iter().copied()));
    note("row", &repeats.map(|row| row.number).collect::<Vec<_>>(), "skipped, since it repeats the header")
}

fn rejoin_links(students: &mut [Row], header: Option<&Row>, separator: char) -> Option<String> {
    let is_whole =
        |row: &&Row| row.has_link() && split_links::rejoin(&row.cells, separator, usize::MAX).is_none();
    let width = header.or_else(|| students.iter().find(is_whole)).map(|row| row.cells.len());
    let mut rejoined = Vec::new();
    for row in students {
        let surplus = width.map_or(usize::MAX, |width| row.cells.len().saturating_sub(width));
        if let Some(cells) = split_links::rejoin(&row.cells, separator, surplus) {
            row.cells = cells;
            rejoined.push(row.number);
        }
    }
    note(
        "row",
        &rejoined,
        "not valid CSV, since a typed link lacks quotation marks; its pieces were joined, so check where it ends",
    )
}

/// A cell that imitates a row is a student's trick, or else two stray quotation marks have swallowed a student.
fn rows_inside_cells(students: &[Row], separator: char) -> Option<String> {
    let hides_row = |row: &&Row| {
        let is_row = |line: &str| {
            row.cells.len() > 1
                && line.split(separator).count() == row.cells.len()
                && line.split(separator).any(is_only_link)
        };
        row.cells.iter().any(|cell| cell.split(['\r', '\n']).skip(1).any(is_row))
    };
    let rows: Vec<usize> = students.iter().filter(hides_row).map(|row| row.number).collect();
    note("row", &rows, "a quoted cell holds what looks like another row; it counts as part of the cell")
}

/// Gives every row a cell for each column. A row that is far wider than the others keeps its excess in its last
/// cell, since padding them all to its width would make the output quadratic.
fn even_out(
    columns: &mut Vec<String>,
    students: &mut [Row],
    answer_column: Option<usize>,
    separator: char,
) -> Option<String> {
    let widths = students.iter().map(|row| row.cells.len());
    let limit =
        (8 * widths.clone().sum::<usize>() / students.len() + 100).max(answer_column.map_or(0, |at| at + 2));
    let width = widths.chain([columns.len()]).max().unwrap_or(0).min(limit);
    let fold = |cells: &mut Vec<String>| {
        let excess = cells.split_off(width - 1).join(&separator.to_string());
        cells.push(excess);
    };
    if columns.len() > width {
        fold(columns);
    }
    columns.extend((columns.len()..width).map(|at| format!("column {}", at + 1)));
    let mut folded = Vec::new();
    for row in students {
        if row.cells.len() > width {
            fold(&mut row.cells);
            folded.push(row.number);
        }
        row.cells.resize(width, String::new());
    }
    note("row", &folded, "far more cells than in the other rows; the last column holds the rest")
}

/// `rows 2 and 5: text`, unless there are no `numbers`.
fn note(noun: &str, numbers: &[usize], text: &str) -> Option<String> {
    (!numbers.is_empty()).then(|| format!("{}: {text}", numbered(noun, numbers)))
}
