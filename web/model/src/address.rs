//! The address bar. A new scenario is a new entry of the browser's history; a step is not.

use desanon_sim::Link;

use crate::same::Same;
use crate::timeline::Timeline;

/// These say how to start. Once the address holds the user's own position, they would override it at a reload.
const STARTING_OPTIONS: [&str; 2] = ["step", "autoplay"];

/// What the browser's history has yet to be told.
#[derive(Clone, Default)]
pub struct AddressBar {
    present: Entry,
    /// The entries that the user has left, oldest first. Each has its last run, unless it is to stay as it is.
    left: Vec<Option<Same<Timeline>>>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Entry {
    /// The run on show came from it, so it stays as the user wrote it.
    #[default]
    Source,
    /// It holds a link that could not be opened, which must not be lost.
    Damaged,
    /// It follows the run on show.
    Following,
}

#[derive(Clone, PartialEq)]
pub struct Write {
    pub timeline: Same<Timeline>,
    pub is_new_entry: bool,
}

impl AddressBar {
    /// The browser has gone to another entry by itself.
    pub(crate) fn arrive(&mut self, is_damaged: bool) {
        *self = Self { present: if is_damaged { Entry::Damaged } else { Entry::Source }, left: Vec::new() };
    }

    /// The run on show changes.
    pub(crate) fn follow(&mut self) {
        if self.present == Entry::Damaged {
            self.left.push(None);
        }
        self.present = Entry::Following;
    }

    /// Another scenario replaces `last`, to which Back should return.
    pub(crate) fn leave(&mut self, last: &Same<Timeline>) {
        self.left.push((self.present == Entry::Following).then(|| last.clone()));
        self.present = Entry::Following;
    }

    pub(crate) fn forget_written(&mut self, entries: usize) {
        self.left.drain(..entries.min(self.left.len()));
    }

    /// How many new entries are due.
    pub fn new_entries(&self) -> usize {
        self.left.len()
    }

    /// What brings the browser up to date with `timeline`, in order.
    pub(crate) fn writes(&self, timeline: &Same<Timeline>) -> Vec<Write> {
        let present = (self.present == Entry::Following).then(|| timeline.clone());
        let entries = self.left.iter().cloned().chain([present]).enumerate();
        entries
            .filter_map(|(at, timeline)| Some(Write { timeline: timeline?, is_new_entry: at > 0 }))
            .collect()
    }
}

/// The parts of the page's address, in which some program may have written `%23` for `#`.
pub struct Address<'a> {
    /// Without options or scenario.
    pub site: &'a str,
    pub query: &'a str,
    /// Without a `#` before it.
    pub fragment: &'a str,
}

impl<'a> Address<'a> {
    pub fn of(address: &'a str) -> Self {
        let (before, link) = Link::split_address(address);
        let (site, query) = before.split_once('?').unwrap_or((before, ""));
        Self { site, query, fragment: link.strip_prefix('#').unwrap_or(link) }
    }

    /// The address for another `fragment`, with the options that still apply.
    pub fn with_fragment(&self, fragment: &str) -> String {
        let applies = |pair: &&str| !STARTING_OPTIONS.contains(&pair.split('=').next().unwrap_or_default());
        let query = self.query.split('&').filter(applies).collect::<Vec<_>>().join("&");
        format!("{}{}{query}#{fragment}", self.site, if query.is_empty() { "" } else { "?" })
    }
}
