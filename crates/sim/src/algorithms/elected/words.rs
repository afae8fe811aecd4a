//! Words that the sentences and the overview share.

/// `1 chair`, `3 chairs`.
pub(super) fn counted(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
