//! What stands above the picture.

use desanon_core::{Algorithm, MutexKind, Settings};
use desanon_sim::Scenario;

use crate::content;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Introduction {
    pub title: String,
    pub text: String,
}

impl Introduction {
    /// A lesson has its own. Many processes need the room, and are nobody's first visit.
    pub fn of(scenario: &Scenario, is_embed: bool) -> Option<Self> {
        let (n, m) = (scenario.config.n(), scenario.config.m());
        if scenario.lesson.is_some() {
            return None;
        } else if !scenario.title.is_empty() {
            let text = content::finding_note(scenario).unwrap_or_default().to_owned();
            return Some(Self { title: scenario.title.clone(), text });
        }
        let question = match scenario.config.settings().algorithm {
            Algorithm::Mutex => "Can they still take turns?",
            _ => "Can they agree on names?",
        };
        (!is_embed && n <= 4).then(|| Self {
            title: "Same registers, different names".to_owned(),
            text: format!(
                "{n} processes share {m} registers, each by its own secret wiring. {question} Press Play, or Step a process."
            ),
        })
    }
}

/// Whose algorithm it is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Credit {
    pub text: String,
    pub is_ours: bool,
}

impl Credit {
    pub fn of(settings: Settings) -> Self {
        let is_cas = settings.mutex == MutexKind::Cas;
        let (source, is_ours) = match settings.algorithm {
            Algorithm::Mutex if is_cas => ("The mutex", false),
            Algorithm::Mutex => ("The paper's mutex", false),
            Algorithm::Basic => ("The paper's Algorithm 1", false),
            Algorithm::OneBit => ("The paper's Algorithm 3", false),
            _ => ("Our repair, not the paper's", true),
        };
        Self { text: format!("{source}{}", if is_cas { ", over compare-and-swap" } else { "" }), is_ours }
    }
}
