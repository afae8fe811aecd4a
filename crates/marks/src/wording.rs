//! Lists in sentences.

/// A note names this many rows or lines, and counts the rest.
const MOST_NAMED: usize = 10;

/// `a`, `a and b`, or `a, b and c`.
pub fn listed(mut items: Vec<String>) -> String {
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} and {last}", items.join(", ")) }
}

/// `row 2`, `rows 2 and 5`, or `rows 2, 5, … and 7 more`.
pub fn numbered(noun: &str, numbers: &[usize]) -> String {
    let mut items: Vec<String> = numbers.iter().take(MOST_NAMED).map(usize::to_string).collect();
    if numbers.len() > MOST_NAMED {
        items.push(format!("{} more", numbers.len() - MOST_NAMED));
    }
    format!("{noun}{} {}", if numbers.len() == 1 { "" } else { "s" }, listed(items))
}

/// The start of a cell, in quotes, and safe for a terminal.
pub fn excerpt(cell: &str) -> String {
    let start: String = cell.trim().chars().take(40).collect();
    format!(
        "\"{}{}\"",
        desanon_sim::printable(&start),
        if start.len() < cell.trim().len() { "…" } else { "" }
    )
}
