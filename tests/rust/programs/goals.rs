//! Lessons on a program, and the limit on a search's states.

use desanon_check::{Options, Search, Solution, solve};
use desanon_sim::lesson::grade;
use desanon_sim::{Property, Scenario};
use serde_json::{Value, json};

use crate::support::{example, ids, parse, program};

fn lesson(name: &str, lesson: Value) -> Result<Scenario, String> {
    Scenario::parse(&json!({ "program": example(name), "lesson": lesson }).to_string())
        .map_err(|error| error.to_string())
}

fn grade_steps(assignment: &Scenario, steps: &[usize]) -> Result<usize, String> {
    grade(assignment, &assignment.with_steps(ids(steps), Vec::new()))
}

#[test]
fn a_process_that_stays_out_by_choice_is_fair_and_does_not_starve() {
    let starving = |who: &str| lesson("take-turns", json!({ "goal": format!("starve {who}") })).unwrap();
    assert_eq!(grade_steps(&starving("p2"), &[2, 2]), Ok(2));
    assert!(grade_steps(&starving("p1"), &[2, 2, 2]).is_err());
    // p1 has left its noncritical section, so it has to move on.
    assert!(grade_steps(&starving("p2"), &[1, 2, 2, 2]).is_err());
    let peterson = lesson("peterson", json!({ "goal": "starve" })).unwrap();
    assert!(grade_steps(&peterson, &[1; 40]).is_err());
}

#[test]
fn the_judge_accepts_what_the_solver_finds() {
    for (name, goal) in [
        ("spin", "starve p2"),
        ("after-you", "livelock"),
        ("flag-then-look", "hang"),
        ("lost-update", "violate invariant"),
    ] {
        let assignment = lesson(name, json!({ "goal": goal })).unwrap();
        let goals = &assignment.lesson.as_ref().unwrap().goal;
        let (Solution::Found(steps) | Solution::Shortest(steps)) =
            solve(&assignment.start_any(), goals, Options::default())
        else {
            panic!("{name}")
        };
        assert!(grade(&assignment, &assignment.with_steps(steps, Vec::new())).is_ok(), "{name}");
    }
}

#[test]
fn a_schedule_counts_only_on_the_lessons_own_program() {
    let assignment = lesson("look-then-flag", json!({ "goal": "violate mutual-exclusion" })).unwrap();
    let answer = |source: &str| grade(&assignment, &program(source, "schedule=1,1,2,2,1,2"));
    assert_eq!(answer(&format!("# Mine\r\n{}", example("look-then-flag"))), Ok(6));
    assert!(
        answer(&example("look-then-flag").replace("True\n", "False\n"))
            .unwrap_err()
            .starts_with("its program is not the lesson's")
    );
    assert!(grade(&assignment, &parse("n=2&schedule=1")).unwrap_err().contains("lacks the lesson's program"));
}

#[test]
fn an_exercise_survives_its_link_and_its_file() {
    let fields = json!({ "goal": "holds progress", "fixed": "process, turn", "forbidden": ["cas"], "max_states": 7, "checker": false });
    let exercise = lesson("peterson", fields).unwrap();
    assert_eq!(exercise.lesson.as_ref().unwrap().fixed, ["process", "turn"]);
    assert_eq!([parse(&exercise.to_fragment()), parse(&exercise.to_json())], [exercise.clone(), exercise]);
}

#[test]
fn an_exercise_that_cannot_be_marked_is_refused() {
    for (name, fields, cause) in [
        ("peterson", json!({ "goal": "holds progress" }), "add \"process\""),
        (
            "peterson",
            json!({ "goal": "holds progress", "fixed": ["process", "lock"] }),
            "does not define \"lock\"",
        ),
        (
            "peterson",
            json!({ "goal": "holds termination", "fixed": "process" }),
            "has no property termination",
        ),
        ("peterson", json!({ "goal": ["holds progress", "hang"], "fixed": "process" }), "use one kind"),
        (
            "peterson",
            json!({ "goal": "holds progress", "fixed": "process", "forbidden": "swap" }),
            "built-in function",
        ),
        ("peterson", json!({ "goal": "hang", "fixed": "process" }), "leave them out"),
        ("peterson", json!({ "goal": "rank p1 1" }), "has no ranks"),
        ("counter", json!({ "goal": "holds invariant", "fixed": "process" }), "add \"invariant\""),
    ] {
        let error = lesson(name, fields).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
    assert!(
        Scenario::parse(r#"{"lesson": {"goal": "holds agreement"}}"#)
            .unwrap_err()
            .to_string()
            .contains("give a program")
    );
}

fn limited(scenario: &Scenario, max_states: u64) -> Search<desanon_sim::AnyProcess> {
    let mut options = Options::default();
    options.max_states = max_states;
    Search::new(&scenario.start_any(), options)
}

#[test]
fn a_search_is_complete_just_if_its_states_are_within_the_limit_under_any_budget() {
    for scenario in [program(&example("filter"), "n=3"), parse("algorithm=elected&n=2")] {
        let states = limited(&scenario, u64::MAX).run().states;
        assert!(limited(&scenario, states).run().complete);
        for limit in [1, states / 2, states - 1] {
            let (report, mut in_slices) = (limited(&scenario, limit).run(), limited(&scenario, limit));
            while in_slices.advance(7) {}
            assert!(report.out_of_states && !report.complete && report.states <= limit + 3);
            assert_eq!(in_slices.finish(), report);
        }
    }
}

#[test]
fn long_local_work_ends_a_limited_search_too() {
    let slow = "x = shared(0)\ndef process(i):\n    k = 0\n    while True:\n        k += x + sum(len(sorted(range(90))) for _ in range(900))";
    let report = limited(&program(slow, ""), 1000).run();
    assert!(report.out_of_states && report.states < 1000, "{}", report.states);
}

#[test]
fn a_failure_can_be_had_while_the_search_goes_on() {
    let endless = "x = shared(0)\ndef process(i):\n    while True:\n        x += 1\n        critical()";
    let mut search = limited(&program(endless, ""), u64::MAX);
    assert!(search.advance(100));
    let failures = search.failures_so_far();
    assert_eq!(
        (failures.len(), failures[0].0, failures[0].1.schedule.len()),
        (1, Property::MutualExclusion, 4)
    );
    assert!(search.advance(100));
}
