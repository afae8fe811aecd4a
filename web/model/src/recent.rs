//! The programs that the visitor has typed, kept in the browser in case their tab is closed.

use desanon_sim::{Draft, Scenario};

/// The key in the browser's storage. Later releases must read it: a line for each program, newest first, with a tab
/// between its label and the fragment of its link.
pub const KEY: &str = "programs";
const MOST_KEPT: usize = 20;
/// In a label, between the name and the time.
pub const SEPARATOR: &str = " · ";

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

    /// This program in `exercise`, with only the time as its label, if it was typed for an exercise of that title.
    pub fn as_answer_to(&self, exercise: &Scenario) -> Option<Self> {
        let time = self.label.strip_prefix(&format!("{:.60}{SEPARATOR}", exercise.title))?;
        let typed =
            Draft::parse(&self.fragment).ok().filter(|it| it.has_lesson() && it.title() == exercise.title)?;
        let mut answer = exercise.clone();
        (answer.schedule, answer.cycle, answer.cursor) = (Vec::new(), Vec::new(), None);
        let source = &mut answer.program.as_mut()?.source;
        *source = typed.program().filter(|text| text != source)?.to_owned();
        Some(Self { label: time.to_owned(), fragment: answer.to_fragment() })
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
