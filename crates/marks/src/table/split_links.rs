//! A typed link has commas and semicolons. Written into a table without quotation marks, it falls apart.

use desanon_sim::{Draft, Link};

/// The cells with such a link put together again, from at most `surplus` more cells than it should have.
pub fn rejoin(cells: &[String], separator: char, surplus: usize) -> Option<Vec<String>> {
    let is_digit = |it: char| it.is_ascii_digit();
    let first = cells.windows(2).position(|pair| {
        let may_be_cut = pair[0].contains('=') && pair[0].ends_with(is_digit) && !pair[0].contains(separator);
        may_be_cut && pair[1].starts_with(is_digit) && !Link::find_all(&pair[0]).is_empty()
    })?;
    let last =
        first + cells[first + 1..].iter().take(surplus).take_while(|cell| cell.starts_with(is_digit)).count();
    let whole = cells[first..=last].join(&separator.to_string());
    // A packed link ends by itself, and `n=2` takes no more numbers. What follows those is another cell.
    let link = Link::find_all(&whole).pop()?;
    let is_longer = Link::find_all(&cells[first]).last() != Some(&link) && Draft::from_link(&link).is_ok();
    is_longer.then(|| [&cells[..first], &[whole], &cells[last + 1..]].concat())
}
