//! What stands above the picture.

use desanon_core::MAX_REGISTERS;
use desanon_sim::description::Described;

use crate::content;
use crate::timeline::Timeline;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Introduction {
    pub title: String,
    pub text: String,
}

impl Introduction {
    /// A lesson has its own. Many processes need the room, and are nobody's first visit.
    pub fn of(timeline: &Timeline<impl Described>, is_embed: bool) -> Option<Self> {
        let (scenario, n, m) = (&timeline.setup, timeline.n(), timeline.m());
        if scenario.lesson.is_some() {
            return None;
        } else if !scenario.title.is_empty() {
            let text = content::finding_note(scenario).unwrap_or_default().to_owned();
            return Some(Self { title: scenario.title.clone(), text });
        }
        if scenario.program.is_some() {
            return None;
        }
        let question = timeline.system().about().question;
        (!is_embed && n <= 4).then(|| Self {
            title: "Same registers, different names".to_owned(),
            text: format!(
                "{n} processes share {m} registers, each by its own secret wiring. {question} Press Play, or Step a process."
            ),
        })
    }
}

/// Whether the algorithm is meant for this size, and if not, why, and which it is meant for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Admission {
    pub is_admitted: bool,
    pub text: String,
    pub better_size: Option<usize>,
}

impl Admission {
    /// `None` if any size will do.
    pub fn of(timeline: &Timeline<impl Described>) -> Option<Self> {
        let (system, m) = (timeline.system(), timeline.m());
        let about = system.about();
        let (sizes, prospect) =
            (about.sizes?, if about.hang_cause.is_some() { "will hang" } else { "may fail" });
        let Some(fault) = system.size_fault(m) else {
            return Some(Self { is_admitted: true, text: format!("✓ {m} ∈ {sizes}"), better_size: None });
        };
        Some(Self {
            is_admitted: false,
            text: format!("⚠ {m} ∉ {sizes}: {fault}. It runs, but {prospect}."),
            better_size: (m..=MAX_REGISTERS).chain((1..m).rev()).find(|m| system.size_fault(*m).is_none()),
        })
    }
}
