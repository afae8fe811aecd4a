//! Finds a schedule that meets a lesson's goal.

use desanon_core::{Id, Machine};
use desanon_sim::lesson::Goal;
use desanon_sim::{Property, System};
use hashbrown::DefaultHashBuilder;
use indexmap::IndexMap;

use crate::{Kind, Options, Search};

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
    let (futures, events): (Vec<Goal>, Vec<Goal>) =
        goals.iter().partition(|goal| matches!(goal, Goal::Hang | Goal::Livelock | Goal::Starve(_)));
    let (mut steps, mut system) = (Vec::new(), start.clone());
    let parts = [None].into_iter().filter(|_| !events.is_empty()).chain(futures.into_iter().map(Some));
    for (position, part) in parts.enumerate() {
        let solution = part.map_or_else(
            || find_steps(&system, &events, options),
            |goal| find_hang_or_cycle(&system, goal, options),
        );
        match solution {
            _ if position == 0 && (goals.len() == 1 || goals.len() == events.len()) => return solution,
            Solution::Shortest(more) | Solution::Found(more) => {
                more.iter().for_each(|id| _ = system.step(*id));
                steps.extend(more);
            }
            // Another way to meet the earlier goals might have left this one open.
            Solution::Impossible if position == 0 => return solution,
            _ => return Solution::Inconclusive,
        }
    }
    Solution::Found(steps)
}

/// Each state with the set of goals that were met on the way to it, and the node and the step that led there.
type Nodes<M> = IndexMap<(System<M>, u32), Option<(usize, Id)>, DefaultHashBuilder>;

/// Goals are about steps, which the packed search does not show, so this is a plain search over whole states.
fn find_steps<M: Machine>(start: &System<M>, goals: &[Goal], options: Options) -> Solution {
    let all = u32::MAX >> 32_usize.saturating_sub(goals.len());
    let bytes = 2 * (size_of_val(start.processes()) + size_of_val(start.memory()) + 128);
    let mut nodes: Nodes<M> = IndexMap::default();
    nodes.insert((start.clone(), 0), None);
    for position in 0..options.max_bytes / bytes {
        let Some(((system, met), _)) = nodes.get_index(position) else { return Solution::Impossible };
        let (system, met) = (system.clone(), *met);
        for id in system.running() {
            let mut next = system.clone();
            let Some(step) = next.step(id) else { continue };
            let newly = (0..32).zip(goals).filter(|(_, goal)| goal.is_met_by(&step, &next));
            let met = newly.fold(met, |met, (bit, _)| met | 1 << bit);
            if met == all {
                let way_back = std::iter::successors(Some((position, id)), |(parent, _)| nodes[*parent]);
                let mut steps: Vec<Id> = way_back.map(|(_, id)| id).collect();
                steps.reverse();
                return Solution::Shortest(steps);
            }
            nodes.entry((next, met)).or_insert(Some((position, id)));
        }
        if nodes.len() > options.max_bytes / bytes {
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
