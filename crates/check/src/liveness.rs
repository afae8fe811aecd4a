//! For each liveness property, the kind of cycle that breaks it.

use desanon_core::{Id, Machine};
use desanon_sim::{Property, System};

/// As a mask of processes.
pub(crate) const EVERYONE: u16 = u16::MAX;

/// Where a process stands, as far as a cycle cares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stance {
    BeforeTheApplication,
    InTheApplication,
    /// Before `noncritical()`, where it may stay.
    Resting,
}

/// A kind of cycle. Its masks have a bit for each process.
#[derive(Clone, Copy)]
pub(crate) struct Wanted {
    /// Only these may move.
    pub movers: u16,
    /// These do not pass through the repeated critical section.
    pub kept_out: u16,
    /// One of these has to move.
    pub victims: u16,
    /// Every process moves, is done, or rests.
    pub is_fair: bool,
    /// Only the application's steps count.
    pub is_in_the_application: bool,
    /// The victim is not yet in the application.
    pub is_victim_before_the_application: bool,
}

/// One way in which a liveness property can fail.
pub(crate) struct Question {
    pub property: Property,
    /// For `no-starvation`, who makes no progress.
    pub starved: Option<Id>,
    pub wanted: Wanted,
}

impl Question {
    pub fn all<M: Machine>(start: &System<M>) -> Vec<Self> {
        let fair = Wanted {
            movers: EVERYONE,
            kept_out: EVERYONE,
            victims: EVERYONE,
            is_fair: true,
            is_in_the_application: false,
            is_victim_before_the_application: false,
        };
        // The waits of an algorithm below a program are not the program's.
        let any = Wanted { kept_out: 0, is_fair: false, is_in_the_application: true, ..fair };
        let each = || Id::all(start.processes().len()).map(|id| (id, 1 << id.index()));
        let mut questions = Vec::new();
        for property in start.liveness().iter() {
            let mut ask = |starved, wanted| questions.push(Self { property, starved, wanted });
            match property {
                Property::NoStarvation => each()
                    .for_each(|(id, only)| ask(Some(id), Wanted { kept_out: only, victims: only, ..fair })),
                Property::ObstructionFreedom => {
                    each().for_each(|(_, only)| ask(None, Wanted { movers: only, ..any }))
                }
                Property::WaitFreedom => ask(None, any),
                Property::Arrival => {
                    ask(None, Wanted { kept_out: 0, is_victim_before_the_application: true, ..fair })
                }
                _ => ask(None, fair),
            }
        }
        questions
    }
}
