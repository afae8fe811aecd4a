//! What a search has shown of a program, besides its verdicts.

use desanon_lang::Diagnostic;

use super::any_process::AnyProcess;

impl AnyProcess {
    /// Warnings of a critical section that a complete search has not reached, or of a variable that kept a search from
    /// ending. `states` has a list for each process, in the order in which the search found them.
    pub fn review(states: &[Vec<&Self>], is_complete: bool) -> Vec<Diagnostic> {
        let Some(instance) = states.first().and_then(|list| list.first()?.instance()) else {
            return Vec::new();
        };
        let running: Vec<Vec<_>> =
            states.iter().map(|list| list.iter().filter_map(|it| it.program()).collect()).collect();
        if is_complete {
            instance.program().unreached_sections(running.into_iter().flatten())
        } else {
            instance.program().growing_variables(&running)
        }
    }
}
