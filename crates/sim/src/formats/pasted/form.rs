//! The text of a link, once it is found.

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Form {
    /// `v1.….…`, with nothing around it or in between.
    Packed(String),
    /// `algorithm=basic&n=2`, and any words after it.
    Typed(String),
    /// A packed link with `?key=` after it, where this key is no tracker's.
    UnknownSuffix(String),
}
