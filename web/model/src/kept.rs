//! An embed keeps a student's steps and program in the browser, since its address cannot hold them.

use crate::action::{Action, Open, Time};
use crate::address::Address;

/// Whether there is work to keep.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Keeping {
    Untouched,
    Touched,
    /// It is no embed, or its options say not to, or its host drives it.
    Never,
}

impl Keeping {
    /// What it becomes if `action` changes the run. Steps that play by themselves are not the student's work.
    pub(crate) fn after(self, action: &Action) -> Self {
        match action {
            _ if self == Self::Never => self,
            Action::Open(Open::Afresh(_) | Open::Address(_)) => Self::Untouched,
            Action::Time(Time::Tick) => self,
            _ => Self::Touched,
        }
    }
}

/// The key in the browser's storage, under which lies the fragment of a link. Later releases must read it. The option
/// `id` is part of the query, and so tells two embeds of one scenario apart.
pub fn key(address: &Address<'_>) -> String {
    format!("embed.{}?{}#{}", address.site, address.query, address.fragment)
}
