//! A program's local work can be long, and the page does it on its main thread.

use desanon_core::{Id, Machine};
use desanon_sim::{MAX_STEPS, Scenario};

/// In steps of a built-in algorithm: a few seconds.
const MOST_COST: usize = 3 * MAX_STEPS;

/// Refuses a scenario whose steps would keep the page from answering.
#[inline(never)]
pub(crate) fn check_cost(scenario: &Scenario) -> Result<(), &'static str> {
    let run = [&scenario.schedule[..], &scenario.cycle].concat();
    let solution = scenario.lesson.iter().map(|lesson| &lesson.solution);
    if solution.chain([&run]).all(|steps| is_affordable(scenario, steps)) {
        Ok(())
    } else {
        Err("its program takes too long over these steps for a page: give it to `desanon replay`")
    }
}

fn is_affordable(scenario: &Scenario, steps: &[Id]) -> bool {
    let (mut system, mut spent) = (scenario.start_any(), 0);
    steps.iter().all(|id| {
        spent += system.step(*id).map_or(0, |_| system.process(*id).cost());
        spent <= MOST_COST
    })
}
