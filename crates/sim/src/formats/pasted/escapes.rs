//! Percent-encoding.

use std::ops::Range;

use percent_encoding::percent_decode_str;

use crate::formats::text::utf8_or_western;

/// Undoes one layer of it.
pub(super) fn unescape(text: &str) -> String {
    utf8_or_western(&percent_decode_str(text).collect::<Vec<u8>>())
}

/// Where `text` has a `#`: plain, as `%23`, or escaped again as `%2523` and so on.
pub(super) fn hashes(text: &str) -> impl Iterator<Item = Range<usize>> {
    text.match_indices(['#', '%']).filter_map(|(at, sign)| {
        let rest = &text[at + 1..];
        let after = if sign == "#" { rest } else { rest.trim_start_matches("25").strip_prefix("23")? };
        Some(at..text.len() - after.len())
    })
}
