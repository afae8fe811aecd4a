//! The packed, layered search against one with no tricks at all.

use std::collections::HashMap;

use desanon_check::{Options, Search};
use desanon_core::{Access, Machine};
use desanon_sim::{Execution, Property, Scenario, System};
use proptest::prelude::*;

use crate::support::{failure, parse, scenarios, seeded};

struct Edge {
    process: usize,
    to: usize,
    enters: bool,
}

#[derive(Default)]
struct Plain {
    depths: Vec<usize>,
    edges: Vec<Vec<Edge>>,
    first_broken: HashMap<Property, usize>,
}

impl Plain {
    fn of(start: System) -> Self {
        let mut plain = Self { depths: vec![0], ..Self::default() };
        let mut numbers = HashMap::from([(start.clone(), 0)]);
        let mut states = vec![start];
        while let Some(state) = states.get(plain.edges.len()).cloned() {
            let depth = plain.depths[plain.edges.len()] + 1;
            let mut edges = Vec::new();
            for id in state.running() {
                let mut next = state.clone();
                let step = next.step(id).unwrap();
                next.violations(Some(&step))
                    .iter()
                    .for_each(|it| _ = plain.first_broken.entry(it).or_insert(depth));
                let to = *numbers.entry(next.clone()).or_insert_with(|| {
                    states.push(next);
                    plain.depths.push(depth);
                    states.len() - 1
                });
                let enters = state.process(id).repeats().map(Access::Critical) == Some(step.access);
                edges.push(Edge { process: id.index(), to, enters });
            }
            plain.edges.push(edges);
        }
        plain
    }

    /// Adds every state that reaches one in `set` by allowed edges.
    fn close(&self, mut set: Vec<bool>, allowed: impl Fn(usize, &Edge) -> bool) -> Vec<bool> {
        loop {
            let before = set.clone();
            for state in (0..set.len()).rev() {
                set[state] |= self.edges[state].iter().any(|edge| allowed(state, edge) && set[edge.to]);
            }
            if set == before {
                return set;
            }
        }
    }

    /// Emerson and Lei's fixed point, which needs no components.
    fn has_fair_cycle(&self, n: usize, is_success: impl Fn(&Edge) -> bool) -> bool {
        let mut alive: Vec<bool> = self.edges.iter().map(|edges| !edges.is_empty()).collect();
        loop {
            let before = alive.clone();
            for process in 0..n {
                let inside = |state: usize, edge: &Edge| alive[state] && alive[edge.to] && !is_success(edge);
                let serves = |state: usize| {
                    let is_done = self.edges[state].iter().all(|edge| edge.process != process);
                    self.edges[state]
                        .iter()
                        .any(|edge| inside(state, edge) && (is_done || edge.process == process))
                };
                alive = self.close((0..alive.len()).map(serves).collect(), inside);
            }
            if alive == before {
                return alive.contains(&true);
            }
        }
    }

    fn doomed_at(&self, is_success: impl Fn(&Edge) -> bool) -> Option<usize> {
        let there =
            self.edges.iter().map(|edges| edges.is_empty() || edges.iter().any(&is_success)).collect();
        self.close(there, |_, _| true).iter().position(|hope| !hope).map(|state| self.depths[state])
    }
}

fn compare(scenario: &Scenario) {
    let start = Execution::replay(scenario).unwrap().end().system().clone();
    let report = Search::new(&start, Options::default()).run();
    let (plain, n) = (Plain::of(start), scenario.config.n());
    let mut histogram = vec![0; plain.depths.last().unwrap() + 1];
    plain.depths.iter().for_each(|depth| histogram[*depth] += 1);
    assert_eq!(report.depths, histogram);
    for property in Property::SAFETY {
        assert_eq!(
            failure(&report, *property).map(|it| it.schedule.len()),
            plain.first_broken.get(property).copied()
        );
    }
    let found = |property| failure(&report, property).map(|failure| failure.doomed_at);
    let anyone = plain.has_fair_cycle(n, |edge| edge.enters).then(|| plain.doomed_at(|edge| edge.enters));
    if scenario.config.settings().repeat {
        let by = |process| move |edge: &Edge| edge.enters && edge.process == process;
        let starves = (0..n).any(|process| plain.has_fair_cycle(n, by(process)));
        let doomed_at = (0..n).filter_map(|process| plain.doomed_at(by(process))).min();
        assert_eq!(
            (found(Property::Progress), found(Property::NoStarvation)),
            (anyone, starves.then_some(doomed_at))
        );
    } else {
        assert_eq!(found(Property::Termination), anyone);
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn two_processes_agree(scenario in scenarios(2, 4, 0)) {
        compare(&scenario);
    }
}

#[test]
fn more_processes_and_states_of_several_words_agree() {
    for text in [
        "algorithm=basic&n=3&m=2",
        "algorithm=one-bit&n=3&m=1",
        "algorithm=repaired&mutex=cas&n=3&m=2",
        "algorithm=mutex&repeat&n=3&m=3",
        "algorithm=basic&n=2&m=11",
    ] {
        compare(&parse(text));
    }
    // From where p1 has won, so that states of many words are few.
    compare(&parse(&format!("algorithm=basic&n=2&m=37&schedule={}", "1,".repeat(75))));
}
