//! Finds a schedule that meets a lesson's goal.

use desanon_core::{Id, Machine};
use desanon_sim::lesson::Goal;
use desanon_sim::{Property, System};
use hashbrown::DefaultHashBuilder;
use indexmap::IndexMap;

use crate::report::Kind;
use crate::search::{Options, Search};

/// Whether a goal can be met.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Solution {
    /// By these steps, and by no fewer.
    Shortest(Vec<Id>),
    /// By these steps; there may be a shorter way.
    Found(Vec<Id>),
    /// By no schedule at all.
    Impossible,
    /// The search was cut short.
    Inconclusive,
}

/// Searches from `start` for steps that meet all of `goals`, of which there are at most 32.
pub fn solve<M: Machine + 'static>(start: &System<M>, goals: &[Goal], options: Options) -> Solution {
    if goals.iter().any(|goal| matches!(goal, Goal::Holds(_))) {
        // A program meets such a goal, and no schedule does.
        return Solution::Inconclusive;
    }
    let (hang_or_cycle_goals, step_goals): (Vec<Goal>, Vec<Goal>) =
        goals.iter().partition(|goal| matches!(goal, Goal::Hang | Goal::Livelock | Goal::Starve(_)));
    let is_one_part = goals.len() == 1 || goals.len() == step_goals.len();
    let (mut steps, mut system) = (Vec::new(), start.clone());
    // The goals about steps are solved together, as the part `None`. Each other goal is then solved by itself,
    // from where the part before it ended.
    let parts = [None]
        .into_iter()
        .filter(|_| !step_goals.is_empty())
        .chain(hang_or_cycle_goals.into_iter().map(Some));
    for (position, part) in parts.enumerate() {
        let solution = part.map_or_else(
            || find_steps(&system, &step_goals, options),
            |goal| find_hang_or_cycle(&system, goal, options),
        );
        match solution {
            _ if position == 0 && is_one_part => return solution,
            Solution::Shortest(more) | Solution::Found(more) => {
                more.iter().for_each(|id| _ = system.step(*id));
                steps.extend(more);
            }
            // Only the first part can be proved impossible. A later one might have been possible if the earlier
            // goals had been met in another way.
            Solution::Impossible if position == 0 => return solution,
            _ => return Solution::Inconclusive,
        }
    }
    Solution::Found(steps)
}

/// A node is a state, with a mask of the goals that were met on the way to it. It maps to the position of its
/// parent and the process that stepped from there, or to `None` for the start.
type Nodes<M> = IndexMap<(System<M>, u32), Option<(usize, Id)>, DefaultHashBuilder>;

/// Roughly what a node needs besides its machines and registers.
const NODE_OVERHEAD_BYTES: usize = 128;

/// For goals that a single step meets. The packed search does not show its steps, so this is a plain breadth-first
/// search over whole states.
fn find_steps<M: Machine>(start: &System<M>, goals: &[Goal], options: Options) -> Solution {
    let all_met = u32::MAX >> 32_usize.saturating_sub(goals.len());
    let heap_bytes: usize = start.processes().iter().map(M::heap_bytes).sum();
    let node_bytes =
        2 * (heap_bytes + size_of_val(start.processes()) + size_of_val(start.memory()) + NODE_OVERHEAD_BYTES);
    let max_nodes = (options.max_bytes / node_bytes).min(options.max_states.try_into().unwrap_or(usize::MAX));
    let mut nodes: Nodes<M> = IndexMap::default();
    nodes.insert((start.clone(), 0), None);
    for position in 0..max_nodes {
        let Some(((system, met), _)) = nodes.get_index(position) else { return Solution::Impossible };
        let (system, met) = (system.clone(), *met);
        for id in system.running() {
            let mut next = system.clone();
            let Some(step) = next.step(id) else { continue };
            let met_by_step = (0..32).zip(goals).filter(|(_, goal)| goal.is_met_by(&step, &next));
            let met = met_by_step.fold(met, |met, (bit, _)| met | 1 << bit);
            if met == all_met {
                let way_back = std::iter::successors(Some((position, id)), |(parent, _)| nodes[*parent]);
                let mut steps: Vec<Id> = way_back.map(|(_, id)| id).collect();
                steps.reverse();
                return Solution::Shortest(steps);
            }
            nodes.entry((next, met)).or_insert(Some((position, id)));
        }
        if nodes.len() > max_nodes {
            break;
        }
    }
    Solution::Inconclusive
}

fn find_hang_or_cycle<M: Machine + 'static>(start: &System<M>, goal: Goal, options: Options) -> Solution {
    let search = Search::new(start, options);
    let report =
        if let Goal::Starve(Some(id)) = goal { search.only_starving(id).run() } else { search.run() };
    let starves = matches!(goal, Goal::Starve(_));
    let wanted =
        |property: Property| !property.is_safety() && (property == Property::NoStarvation) == starves;
    let failure = report.failures().find(|(property, _)| wanted(*property)).map(|(_, failure)| failure);
    match failure.filter(|failure| goal != Goal::Hang || failure.kind == Kind::Doomed) {
        Some(failure) => match failure.doomed_at {
            Some(step) if goal == Goal::Hang => Solution::Shortest(failure.schedule[..step].to_vec()),
            _ => Solution::Found([&failure.schedule[..], &failure.cycle].concat()),
        },
        None if report.complete => Solution::Impossible,
        None => Solution::Inconclusive,
    }
}
