//! Our election: the games, and then the leader's announcement of the names.

mod about;
mod announcement;
mod games;
mod overview;
mod words;

pub(super) use about::ELECTED;
