//! What the built-in algorithms, mutexes and applications are called.

use desanon_core::{Algorithm, Application, MutexKind};

use super::list::BUILT_IN;
use crate::spelling::Spelled;

impl Spelled for Algorithm {
    const WHAT: &'static str = "algorithm";
    const ALL: &'static [(Self, &'static str)] = &{
        let mut names = [(Self::Mutex, ""); BUILT_IN.len()];
        let mut at = 0;
        while at < names.len() {
            names[at] = (BUILT_IN[at].algorithm, BUILT_IN[at].name);
            at += 1;
        }
        names
    };
}

impl Spelled for MutexKind {
    const WHAT: &'static str = "mutex";
    const ALL: &'static [(Self, &'static str)] = &[(Self::Rw, "rw"), (Self::Cas, "cas")];
}

impl Spelled for Application {
    const WHAT: &'static str = "application";
    const ALL: &'static [(Self, &'static str)] = &[(Self::None, "none"), (Self::Peterson, "peterson")];
}
