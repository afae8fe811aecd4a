//! What the built-in algorithms, mutexes and applications are called.

use desanon_core::{Algorithm, Application, MutexKind};

use crate::spelling::Spelled;

impl Spelled for Algorithm {
    const WHAT: &'static str = "algorithm";
    const ALL: &'static [(Self, &'static str)] = &[
        (Self::Mutex, "mutex"),
        (Self::Basic, "basic"),
        (Self::OneBit, "one-bit"),
        (Self::Repaired, "repaired"),
    ];
}

impl Spelled for MutexKind {
    const WHAT: &'static str = "mutex";
    const ALL: &'static [(Self, &'static str)] = &[(Self::Rw, "rw"), (Self::Cas, "cas")];
}

impl Spelled for Application {
    const WHAT: &'static str = "application";
    const ALL: &'static [(Self, &'static str)] = &[(Self::None, "none"), (Self::Peterson, "peterson")];
}
