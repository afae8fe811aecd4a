use desanon_core::{Id, Machine};
use desanon_sim::{Execution, Fate, Permutations, Policy, Random, Scheduler, Spelled, Target, narration};
use proptest::prelude::*;

use crate::support::{ids, parse, scenarios, seeded, state, vectors};

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn renaming_the_registers_changes_nothing(scenario in scenarios(5, 9, 600), seed: u64) {
        let renaming = &Permutations::random(1, scenario.config.m(), seed).lists()[0];
        let rename = |list: Vec<usize>| list.into_iter().map(|register| renaming[register - 1]).collect();
        let mut renamed = scenario.clone();
        renamed.permutations = Permutations::from_lists(&scenario.permutations.lists().into_iter().map(rename).collect::<Vec<_>>())?;
        let (before, after) = (state(&scenario), state(&renamed));
        prop_assert_eq!(&before["processes"], &after["processes"]);
        for (old, new) in renaming.iter().enumerate() {
            prop_assert_eq!(&before["registers"][old], &after["registers"][new - 1]);
            prop_assert_eq!(&before["bits"][old], &after["bits"][new - 1]);
        }
    }

    #[test]
    fn renaming_the_processes_changes_nothing(scenario in scenarios(5, 9, 600), seed: u64) {
        let renaming = ids(&Permutations::random(1, scenario.config.n(), seed).lists()[0]);
        let mut lists = scenario.permutations.lists();
        scenario.permutations.lists().into_iter().zip(&renaming).for_each(|(list, new)| lists[new.index()] = list);
        let mut renamed = scenario.with_steps(scenario.schedule.iter().map(|id| renaming[id.index()]).collect(), Vec::new());
        renamed.permutations = Permutations::from_lists(&lists)?;
        let (before, after) = (state(&scenario), state(&renamed));
        let mut registers = before["registers"].to_string().replace('p', "old");
        for (old, new) in renaming.iter().enumerate() {
            prop_assert_eq!(&before["processes"][old], &after["processes"][new.index()]);
            registers = registers.replace(&format!("old{}", old + 1), &new.to_string());
        }
        prop_assert_eq!(registers, after["registers"].to_string());
    }

    #[test]
    fn seeking_and_truncating_equal_replaying(scenario in scenarios(5, 9, 1200), at: prop::sample::Index) {
        let steps = at.index(scenario.schedule.len() + 1);
        let mut execution = Execution::replay(&scenario)?;
        let (whole, prefix) = (execution.clone(), Execution::replay(&scenario.with_steps(scenario.schedule[..steps].to_vec(), vec![]))?);
        prop_assert_eq!(&execution.frame(steps), prefix.end());
        execution.truncate(steps);
        prop_assert_eq!(execution.schedule(), prefix.schedule());
        scenario.schedule[steps..].iter().for_each(|id| _ = execution.push(*id));
        prop_assert_eq!(execution.end(), whole.end());
    }

    #[test]
    fn a_frame_misses_no_violation_and_each_step_has_a_sentence(scenario in scenarios(3, 5, 300)) {
        let mut frame = Execution::new(scenario.start()).frame(0);
        for id in &scenario.schedule {
            frame.step(*id);
            for property in frame.system().violations(frame.last_step().as_ref()).iter() {
                prop_assert!(frame.failures().iter().any(|(failed, _)| *failed == property));
            }
            let sentence = narration::sentence(&frame);
            prop_assert!(sentence.starts_with(&id.to_string()) && sentence.matches('.').count() == 1, "{}", sentence);
        }
    }
}

#[test]
fn seeds_mean_the_same_for_ever() {
    // The first output for seed 0 that SplitMix64's reference implementation gives.
    assert_eq!(Random::new(0).bits(), 0xe220_a839_7b1d_cdaf);
    assert_eq!(parse("n=2&m=5&seed=7").permutations.to_string(), "4 5 3 1 2; 5 4 2 1 3");
    assert_eq!(parse("n=3&m=4&permutations=rotation").permutations.to_string(), "1 2 3 4; 2 3 4 1; 3 4 1 2");
}

fn run(settings: &str, policy: Policy, seed: u64) -> Execution {
    let mut execution = Execution::new(parse(&format!("{settings}&seed={seed}")).start());
    Scheduler::new(policy, seed).run(&mut execution, 100_000);
    execution
}

#[test]
fn every_scheduler_finishes_the_repair() {
    for (policy, name) in &Policy::ALL[1..] {
        for (seed, mutex) in (0..10).zip(["rw", "cas"].iter().cycle()) {
            let execution = run(&format!("application=peterson&mutex={mutex}"), *policy, seed);
            assert!(
                execution.end().system().is_finished() && execution.end().failures().is_empty(),
                "{name}, {seed}"
            );
        }
    }
    assert!(run("n=3", Policy::ByHand, 0).is_empty());
}

#[test]
fn holding_a_write_back_finds_the_hang_that_chance_misses() {
    let hangs = |policy| {
        (0..200)
            .filter(|seed| !run("algorithm=basic&n=2&m=3", policy, *seed).end().system().is_finished())
            .count()
    };
    assert!(hangs(Policy::HoldBack) > 5 + 5 * hangs(Policy::Random));
}

#[test]
fn a_hang_is_explained_and_its_late_write_called_out() {
    let execution = Execution::replay(&vectors("findings")[0].0).unwrap();
    assert_eq!(
        narration::hang(execution.end().system()),
        "p2 waits for a label in register 1; nobody is left to write it"
    );
    assert_eq!(
        narration::sentence(execution.end()),
        "p2 writes ⊥ to register 1 (its name 3, p1's name 1), a late write that erases the label 1, which it never saw; \
         it has released, and waits for the labels."
    );
    assert_eq!(Fate::dooming_step(&execution, 31, Target::End, 10_000), Some(28));
}

#[test]
fn waiting_is_not_hanging_and_a_cut_search_proves_nothing() {
    let execution =
        Execution::replay(&parse(&format!("algorithm=basic&n=2&m=3&schedule={}", "1,".repeat(40)))).unwrap();
    let system = execution.end().system();
    assert_eq!(narration::waiting(system, Id::from_index(0)).unwrap(), "a label in register 1");
    assert_eq!(narration::waiting(system, Id::from_index(1)), None);
    assert!(system.process(Id::from_index(0)).map().is_none());
    assert_eq!([0, 1000].map(|effort| Fate::of(system, Target::End, effort)), [Fate::Unknown, Fate::Open]);
}
