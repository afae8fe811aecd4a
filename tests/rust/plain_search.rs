//! The packed, layered search against one with no tricks at all.

use std::collections::HashMap;

use desanon_check::{Options, Search};
use desanon_core::{Access, Machine};
use desanon_sim::{Execution, Property, Scenario, System};
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::{failure, parse, program, scenarios, seeded};

struct Edge {
    process: usize,
    to: usize,
    enters: bool,
    leaves_rest: bool,
}

type Need<'a> = Box<dyn Fn(usize, &Edge) -> bool + 'a>;

struct Plain {
    depths: Vec<usize>,
    edges: Vec<Vec<Edge>>,
    first_broken: HashMap<Property, usize>,
}

impl Plain {
    fn of<M: Machine>(start: System<M>) -> Self {
        let first_broken = start.violations(None).iter().map(|property| (property, 0)).collect();
        let mut plain = Self { depths: vec![0], edges: Vec::new(), first_broken };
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
                edges.push(Edge {
                    process: id.index(),
                    to,
                    enters,
                    leaves_rest: step.access == Access::Noncritical,
                });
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

    /// Whether some cycle of `allowed` edges has, for each of `needs`, an edge that meets it. This is Emerson and Lei's
    /// fixed point, which needs no components.
    fn has_cycle(&self, allowed: impl Fn(&Edge) -> bool, needs: &[Need<'_>]) -> bool {
        let mut alive = vec![true; self.edges.len()];
        loop {
            let before = alive.clone();
            for need in needs {
                let inside = |state: usize, edge: &Edge| alive[state] && alive[edge.to] && allowed(edge);
                let serves = |state: usize| {
                    self.edges[state].iter().any(|edge| inside(state, edge) && need(state, edge))
                };
                alive = self.close((0..alive.len()).map(serves).collect(), inside);
            }
            if alive == before {
                return alive.contains(&true);
            }
        }
    }

    /// In it, `victim` moves and never enters. With no victim, that goes for all who move.
    fn has_fair_cycle(&self, n: usize, victim: Option<usize>) -> bool {
        let is_victims = move |edge: &Edge| victim.is_none_or(|victim| victim == edge.process);
        let is_served = |process: usize| -> Need<'_> {
            let may_stay = move |state: usize| {
                self.edges[state].iter().all(|edge| edge.process != process || edge.leaves_rest)
            };
            Box::new(move |state, edge| edge.process == process || may_stay(state))
        };
        let mut needs: Vec<_> = (0..n).map(is_served).collect();
        needs.push(Box::new(move |_, edge| is_victims(edge)));
        self.has_cycle(|edge| !(edge.enters && is_victims(edge)), &needs)
    }

    fn has_any_cycle(&self, allowed: impl Fn(&Edge) -> bool) -> bool {
        self.has_cycle(allowed, &[Box::new(|_, _| true)])
    }

    /// The least depth from which `victim`, or with none anybody, can neither enter nor finish.
    fn doomed_at(&self, victim: Option<usize>) -> Option<usize> {
        let succeeds = |edges: &Vec<Edge>| {
            let mut own =
                edges.iter().filter(|edge| victim.is_none_or(|victim| victim == edge.process)).peekable();
            own.peek().is_none() || own.any(|edge| edge.enters)
        };
        let has_hope = self.close(self.edges.iter().map(succeeds).collect(), |_, _| true);
        has_hope.iter().position(|hope| !hope).map(|state| self.depths[state])
    }
}

fn compare(scenario: &Scenario) {
    let start = Execution::replay_any(scenario).unwrap().end().system().clone();
    let report = Search::new(&start, Options::default()).run();
    let (plain, n) = (Plain::of(start), scenario.config.n());
    let mut histogram = vec![0; plain.depths.last().unwrap() + 1];
    plain.depths.iter().for_each(|depth| histogram[*depth] += 1);
    assert_eq!(report.depths, histogram);
    for (property, _) in &report.verdicts {
        let found = failure(&report, *property);
        let doom_of = |victims: Vec<Option<usize>>| {
            let failing: Vec<_> =
                victims.into_iter().filter(|victim| plain.has_fair_cycle(n, *victim)).collect();
            (!failing.is_empty())
                .then(|| failing.into_iter().filter_map(|victim| plain.doomed_at(victim)).min())
        };
        let (found, expected) = match property {
            Property::Termination | Property::Progress => (found.map(|it| it.doomed_at), doom_of(vec![None])),
            Property::NoStarvation => (found.map(|it| it.doomed_at), doom_of((0..n).map(Some).collect())),
            Property::WaitFreedom => (found.map(|_| None), plain.has_any_cycle(|_| true).then_some(None)),
            Property::ObstructionFreedom => (
                found.map(|_| None),
                (0..n).any(|only| plain.has_any_cycle(|edge| edge.process == only)).then_some(None),
            ),
            _ => {
                (found.map(|it| Some(it.schedule.len())), plain.first_broken.get(property).copied().map(Some))
            }
        };
        assert_eq!(found, expected, "{property:?}");
    }
}

/// Attempts at a lock, most of them wrong, in each of the ways in which a program can ask for liveness.
fn attempts() -> impl Strategy<Value = String> {
    const LINES: &[&str] = &[
        "flag[i] = 1",
        "flag[i] = 0",
        "turn = i",
        "turn = (turn + 1) % n",
        "while turn != i: pass",
        "while flag[i - 1]: pass",
        "while flag[i - 1] and turn == i: pass",
        "while not cas(flag[0], 0, 1): pass",
        "while sum(flag) > 1: flag[i] = 0; flag[i] = 1",
        "flag[0] = 0",
        "noncritical()",
        "assert turn == 0 or flag[i]",
        "if turn == 1 + i: return i",
        "if flag[i - 1]: continue",
    ];
    let lines = |most| prop::collection::vec(select(LINES), 0..most);
    let top = select(
        &[
            "",
            "",
            "",
            "require('wait-freedom')\nrequire('obstruction-freedom')",
            "def invariant(r): return sum(flag) + len(r) < 2",
        ][..],
    );
    let start = select(
        &[
            "while True:\n  noncritical()",
            "while True:",
            "for _ in range(2):",
            "for _ in range(2):\n  noncritical()",
        ][..],
    );
    (top, start, lines(4), lines(3)).prop_map(|(top, start, entry, exit)| {
        let body = [entry, vec!["critical()"], exit].concat().join("\n  ");
        format!("{top}\nflag = shared([0] * n)\nturn = shared(0)\ndef process(i):\n {start}\n  {body}")
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn programs_agree(source in attempts(), n in select(&[2, 2, 2, 3][..])) {
        compare(&program(&source, &format!("n={n}")));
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
