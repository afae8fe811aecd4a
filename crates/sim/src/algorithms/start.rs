//! The initial state of a built-in algorithm.

use desanon_core::{Config, Process};

use crate::engine::{Permutations, System};

impl System {
    /// The initial state of one of the core's algorithms.
    ///
    /// # Panics
    /// If the permutations are not for the sizes in `config`.
    pub fn start(config: Config, permutations: &Permutations) -> Self {
        assert!(
            (config.n(), config.m()) == (permutations.n(), permutations.m()),
            "permutations of another size"
        );
        Self::new(permutations, |id| Process::new(config, id))
    }
}
