//! What can be told from who calls whom.

use super::resolver::Scope;
use crate::problem::Problems;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Visit {
    NotYet,
    UnderWay,
    Over,
}

/// The search keeps its own stack, since a chain of calls can be thousands long.
pub(super) fn refuse_recursion(functions: &[Scope], problems: &mut Problems) {
    let mut visits = vec![Visit::NotYet; functions.len()];
    for root in 0..functions.len() {
        let mut path =
            Vec::from_iter((visits[root] == Visit::NotYet).then(|| (root, functions[root].calls.iter())));
        while let Some((caller, calls)) = path.last_mut() {
            visits[*caller] = Visit::UnderWay;
            match calls.next().map(|(callee, span)| (*callee, *span, visits[*callee])) {
                Some((callee, _, Visit::NotYet)) => path.push((callee, functions[callee].calls.iter())),
                Some((_, span, Visit::UnderWay)) => {
                    problems.add(
                        span,
                        "this call leads back to itself, and there is no recursion",
                        "use a loop, such as `while True:`",
                    );
                }
                Some((.., Visit::Over)) => {}
                None => {
                    visits[*caller] = Visit::Over;
                    path.pop();
                }
            }
        }
    }
}

pub(super) fn refuse_effects_of_invariant(functions: &[Scope], invariant: usize, problems: &mut Problems) {
    let (mut is_reached, mut unvisited) = (vec![false; functions.len()], vec![invariant]);
    while let Some(function) = unvisited.pop() {
        if std::mem::replace(&mut is_reached[function], true) {
            continue;
        }
        if let Some(span) = functions[function].first_effect {
            let help = "it may look at the results, and read the variables that are declared with `shared`";
            problems.add(span, "`invariant` gets here, but it may not write or take a step", help);
        }
        unvisited.extend(functions[function].calls.iter().map(|(callee, _)| *callee));
    }
}
