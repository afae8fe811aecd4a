//! Mail wraps a long link over several lines. Pasted into a list, each piece would be a student.

use desanon_sim::{Draft, Link};

use super::row::{Row, has_link};

/// Moves such pieces back to the row where their link starts, and gives the numbers of those rows. The link's
/// checksum proves that the pieces belong to it. Their own rows stay, empty, so that no number changes.
pub fn rejoin(rows: &mut [Row]) -> Vec<usize> {
    let mut rejoined = Vec::new();
    for position in 0..rows.len() {
        let Some((row, below)) = rows[position..].split_first_mut() else { break };
        let Some(start) = row.cells.last_mut() else { continue };
        if let Some((whole, count)) = complete(start, below) {
            *start = whole;
            below[..count].iter_mut().for_each(|piece| piece.cells.clear());
            rejoined.push(row.number);
        }
    }
    rejoined
}

/// The text that `start` and the first rows of `below` make, if only that has a whole link; and how many rows.
fn complete(start: &str, below: &[Row]) -> Option<(String, usize)> {
    let mut pieces = below.iter().map_while(|row| match &row.cells[..] {
        [piece] if !piece.trim().is_empty() && !has_link(piece) => Some(piece.as_str()),
        _ => None,
    });
    let first = pieces.next()?;
    if !has_link(start) || ends_with_whole_link(start) {
        return None;
    }
    let pieces: Vec<&str> = [first].into_iter().chain(pieces).collect();
    // The checksum follows a full stop. So it ends on the next line, on the first with a full stop, or after that.
    let up_to_stop = pieces.iter().position(|piece| piece.contains('.')).map_or(1, |at| at + 1);
    [1, up_to_stop, up_to_stop + 1].into_iter().find_map(|count| {
        let whole = format!("{start}\n{}", pieces.get(..count)?.join("\n"));
        (whole.contains("#v") && ends_with_whole_link(&whole)).then_some((whole, count))
    })
}

fn ends_with_whole_link(text: &str) -> bool {
    Link::find_all(text).last().is_some_and(|link| Draft::from_link(link).is_ok())
}
