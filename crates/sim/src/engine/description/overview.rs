//! What an algorithm shows of a whole state: how far it has come, and what each register and process is for now.

use desanon_core::{Id, Value};

use crate::engine::permutations::Permutations;

/// All that one viewer knows. An [`Overview`] is made from nothing else, so it cannot give more away.
#[derive(Debug)]
#[non_exhaustive]
pub struct Viewpoint<'a, M> {
    /// `None` is an onlooker.
    pub viewer: Option<Id>,
    /// The viewer, or for an onlooker all.
    pub processes: Vec<(Id, &'a M)>,
    /// In physical order: what the viewer last saw there, if it has looked.
    pub values: Vec<Option<Value>>,
    /// To find the register of a name.
    pub permutations: &'a Permutations,
}

/// The state of the algorithm as a whole.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Overview {
    /// The stages through which every run goes.
    pub milestones: Vec<Milestone>,
    /// The position of the one that it is at, if the viewer knows.
    pub current: Option<usize>,
    /// What happens there, in whole sentences.
    pub remark: String,
    /// In physical order.
    pub registers: Vec<Option<Role>>,
    /// From p1 on.
    pub processes: Vec<Option<Role>>,
}

/// A stage of a run.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Milestone {
    /// `game 2`.
    pub name: String,
    /// What there is at that stage, and how many. A role's text has the number too: `3 chairs`.
    pub counts: Vec<(Role, usize)>,
}

/// What a register or a process is for now.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Role {
    /// How to draw it.
    pub emblem: Emblem,
    /// In a word or three: `p2's home`.
    pub text: String,
    /// The process whose colour it takes.
    pub owner: Option<Id>,
}

/// The pictures that there are for roles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Emblem {
    /// A register that can be taken. What it holds no longer counts.
    FreeChair,
    /// A register that is taken, or the process that has it.
    TakenChair,
    /// A register that belongs to one process.
    Home,
    /// A process that competes.
    Player,
    /// The process that has won.
    Leader,
    /// A register or a process that takes no more part.
    Gone,
}

impl Milestone {
    /// From its fields.
    pub fn new(name: impl Into<String>, counts: Vec<(Role, usize)>) -> Self {
        Self { name: name.into(), counts }
    }

    /// Its counts: `5 players, 3 chairs`.
    pub fn in_words(&self) -> String {
        self.counts.iter().map(|(role, _)| role.text.as_str()).collect::<Vec<_>>().join(", ")
    }
}

impl Role {
    /// With no owner.
    pub fn new(emblem: Emblem, text: impl Into<String>) -> Self {
        Self { emblem, text: text.into(), owner: None }
    }
}
