//! The right answers, from CPython under a plain search.

use desanon_check::Verdict;
use desanon_sim::Spelled;
use serde_json::{Map, Value, json};

use crate::support::{check, state, vectors};

#[test]
fn every_program_reaches_its_state_and_its_verdicts() {
    let all = vectors("programs");
    assert_eq!(all.len(), 19);
    for (scenario, mut expected) in all {
        let (state, report) = (state(&scenario), check(&scenario));
        let brief = |process: &Value| json!({ "done": process["done"], "result": process["result"] });
        let unsafe_after: Map<_, _> = (report.failures().filter(|(property, _)| property.is_safety()))
            .map(|(property, failure)| (property.name().into(), json!(failure.schedule.len())))
            .collect();
        let liveness = report
            .verdicts
            .iter()
            .filter(|(it, _)| !it.is_safety() && !unsafe_after.contains_key("assertion"));
        let found = json!({
            "registers": state["registers"],
            "processes": state["processes"].as_array().unwrap().iter().map(brief).collect::<Value>(),
            "holds": liveness.map(|(it, verdict)| (it.name().into(), json!(*verdict == Verdict::Holds))).collect::<Map<_, _>>(),
            "safety_fails_after": unsafe_after,
        });
        let most_states = expected.as_object_mut().unwrap().remove("states").unwrap().as_u64().unwrap();
        assert_eq!(found, expected, "{}", scenario.title);
        assert!(
            report.complete && report.states <= most_states,
            "{}: {} states",
            scenario.title,
            report.states
        );
    }
}
