//! The right answers, from a separate implementation of the protocols.

use desanon_check::Verdict;
use desanon_sim::{Execution, Fate, Lap, Property, Spelled, Target};
use serde_json::{Map, json};

use crate::support::{check, failure, state, vectors};

#[test]
fn every_replay_reaches_its_state() {
    let all = [vectors("replay"), vectors("findings"), vectors("elected-replay")].concat();
    assert_eq!(all.len(), 145);
    for (line, (scenario, expected)) in all.iter().enumerate() {
        assert_eq!(state(scenario), *expected, "line {line}: {}", scenario.summary());
    }
}

#[test]
fn every_finding_repeats_for_ever_and_all_but_the_livelock_have_hung() {
    for (scenario, _) in vectors("findings") {
        let execution = Execution::replay(&scenario).unwrap();
        let system = execution.end().system();
        assert!(Lap::of(system, &scenario.cycle).unwrap().is_endless(), "{}", scenario.title);
        assert_eq!(
            Fate::of(system, Target::End, 100_000).is_hung(),
            scenario.config.n() != 4,
            "{}",
            scenario.title
        );
    }
}

#[test]
fn every_verdict_is_reached() {
    let all = [vectors("verdicts"), vectors("elected-verdicts")].concat();
    assert_eq!(all.len(), 58);
    for (scenario, mut expected) in all {
        let report = check(&scenario);
        assert!(report.complete);
        let holds = |property| report.verdict(property) == Some(&Verdict::Holds);
        let lengths = report
            .failures()
            .filter(|(property, _)| property.is_safety())
            .map(|(property, failure)| (property.name().into(), json!(failure.schedule.len())));
        let mut found = json!({ "safety_fails_after": lengths.collect::<Map<_, _>>() });
        if scenario.config.settings().repeat {
            found["holds"] = json!({ "progress": holds(Property::Progress), "no-starvation": holds(Property::NoStarvation) });
        } else {
            found["terminates"] = json!(holds(Property::Termination));
            found["doomed_at"] = json!(failure(&report, Property::Termination).and_then(|it| it.doomed_at));
        }
        let guide = expected.as_object_mut().unwrap().remove("plain_states").unwrap().as_u64().unwrap();
        assert_eq!(found, expected, "{} with {}", scenario.summary(), scenario.permutations);
        assert!(
            report.states <= guide + guide / 10,
            "a dead variable is kept: {} for {guide}",
            report.states
        );
    }
}
