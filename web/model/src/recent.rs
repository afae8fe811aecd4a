//! The programs that the visitor has typed, kept in the browser in case their tab is closed.

/// The key in the browser's storage. Later releases must read it: a line for each program, newest first, with a tab
/// between its label and the fragment of its link.
pub const KEY: &str = "programs";
const MOST_KEPT: usize = 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Recent {
    pub label: String,
    pub fragment: String,
}

impl Recent {
    pub fn all(stored: &str) -> Vec<Self> {
        let entries = stored.lines().filter_map(|line| line.split_once('\t'));
        entries
            .map(|(label, fragment)| Self { label: label.to_owned(), fragment: fragment.to_owned() })
            .collect()
    }

    /// What to store, with this in the place of its `earlier` version.
    pub fn added_to(&self, stored: &str, earlier: Option<&Self>) -> String {
        let others = Self::all(stored);
        let is_outdated = |other: &Self| {
            [Some(self), earlier].into_iter().flatten().any(|it| it.fragment == other.fragment)
        };
        let kept = [self].into_iter().chain(others.iter().filter(|other| !is_outdated(other)));
        let lines = kept
            .take(MOST_KEPT)
            .map(|it| format!("{}\t{}\n", desanon_sim::printable(&it.label), it.fragment));
        lines.collect()
    }
}

/// Whether one change has put another program in the place of `old`, or has emptied it: less than half of it is left.
pub fn is_replaced(old: &str, new: &str) -> bool {
    const SHORTEST_PROGRAM: usize = 30;
    let mut new_lines: Vec<&str> = new.lines().map(str::trim).collect();
    new_lines.sort_unstable();
    let kept = old.lines().filter(|line| new_lines.binary_search(&line.trim()).is_ok());
    old.lines().count() > 2
        && old.len() >= SHORTEST_PROGRAM
        && 2 * kept.map(str::len).sum::<usize>() < old.len()
}
