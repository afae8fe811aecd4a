//! What the lecturer may say about a table, and how to go about it.

use desanon_sim::Encoding;

/// Whatever is not given here is worked out from the table.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The heading of the one column in which to look for links.
    pub column: Option<String>,
    /// The row of the headings, as a spreadsheet numbers it, or 0 if there are none.
    pub header_row: Option<usize>,
    /// The encoding of the table.
    pub encoding: Option<Encoding>,
    /// How many answers to judge at once. Below 2, no thread is started.
    pub jobs: usize,
    /// The playground's address, which goes before the `#` of a counterexample's link.
    pub site: String,
    /// After each answer, it hears how many are done, and how many there are.
    pub on_progress: Option<fn(usize, usize)>,
}
