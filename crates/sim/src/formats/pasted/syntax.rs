//! The punctuation around a link, and its keys.

/// What a sentence may put before a link, and after it.
pub(super) const OPENING: &str = "<([{\"'“‘«`*";
pub(super) const CLOSING: &str = ">)]}\"'”’»`*.,;:!?";

/// The `key` of a text that starts with `key=`.
pub(super) fn leading_key(text: &str) -> Option<&str> {
    let rest = text.trim_start_matches(|it: char| it.is_ascii_alphanumeric() || "_-".contains(it));
    let key = &text[..text.len() - rest.len()];
    (!key.is_empty() && rest.starts_with('=')).then_some(key)
}

pub(super) fn without_opening(text: &str) -> &str {
    text.trim_start_matches(|it: char| it.is_whitespace() || OPENING.contains(it))
}
