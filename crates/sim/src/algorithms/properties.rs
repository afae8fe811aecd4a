//! Which properties each built-in algorithm has.

use desanon_core::{Algorithm, Application, Settings};

use crate::engine::Property;

impl Property {
    /// Whether these settings give it anything to say.
    pub fn applies_to(self, settings: Settings) -> bool {
        let bare = settings.algorithm == Algorithm::Mutex;
        let peterson = settings.application != Application::None;
        match self {
            Self::MutualExclusion => true,
            Self::Counter => !(bare && settings.repeat),
            Self::Agreement => !bare,
            Self::Handover => peterson || settings.algorithm == Algorithm::Repaired,
            Self::Application => peterson,
            Self::Termination => !settings.repeat,
            Self::Progress | Self::NoStarvation => settings.repeat,
        }
    }
}
