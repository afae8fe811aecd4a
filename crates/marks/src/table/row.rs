//! A row of cells.

use desanon_sim::Link;

pub struct Row {
    /// From 1, with empty rows counted, as a spreadsheet shows it.
    pub number: usize,
    pub cells: Vec<String>,
}

impl Row {
    /// The cell in `column`, without the spaces around it. It is empty if the row ends before it.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| trimmed(cell))
    }

    /// The cells that are not empty.
    pub fn filled(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().map(|cell| trimmed(cell)).filter(|cell| !cell.is_empty())
    }

    /// It holds nothing, only separators, a ruler such as `---|---`, or the fence of a code block in chat.
    pub fn is_empty(&self) -> bool {
        let is_made_of = |cell: &str, signs: &str| cell.chars().all(|it| signs.contains(it));
        let is_ruler = |cell: &str| cell.len() >= 3 && is_made_of(cell, "-=:+| ");
        let is_fence = |cell: &str| ["```", "```csv", "```tsv", "```text"].contains(&cell);
        self.filled().all(|cell| is_made_of(cell, ",;") || is_ruler(cell) || is_fence(cell))
    }

    pub fn has_link(&self) -> bool {
        self.filled().any(has_link)
    }
}

pub fn has_link(cell: &str) -> bool {
    !Link::find_all(cell).is_empty()
}

/// Whether `cell` is a link with no words around it.
pub fn is_only_link(cell: &str) -> bool {
    !cell.trim().contains(char::is_whitespace) && has_link(cell)
}

/// Files that were joined have a byte order mark in the middle, and some old programs end one with Ctrl-Z.
fn trimmed(cell: &str) -> &str {
    cell.trim_matches(|it: char| it.is_whitespace() || it.is_control() || it == '\u{feff}')
}
