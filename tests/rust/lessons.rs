use desanon_check::{Options, Outlook, Solution, outlook, solve};
use desanon_core::Algorithm;
use desanon_sim::lesson::{Goal, Judge, grade, judge, warning};
use desanon_sim::{Execution, Fate, Scenario, Spelled, Target};
use proptest::prelude::*;

use crate::support::{ids, parse, path, seeded, vectors};

/// Those that ask for a schedule. The tests of `marks` have the others.
fn lessons() -> Vec<Scenario> {
    let mut files: Vec<_> =
        std::fs::read_dir(path("../web/lessons")).unwrap().map(|entry| entry.unwrap().path()).collect();
    files.sort();
    let all = files.iter().map(|file| parse(&std::fs::read_to_string(file).unwrap()));
    all.filter(|it| !it.lesson.as_ref().unwrap().is_exercise()).collect()
}

fn answer(assignment: &Scenario, steps: &str) -> Scenario {
    let steps = steps.bytes().map(|digit| usize::from(digit - b'0')).collect::<Vec<_>>();
    assignment.with_steps([assignment.schedule.clone(), ids(&steps)].concat(), Vec::new())
}

#[test]
fn every_solution_wins_and_every_lesson_survives_its_link_and_its_file() {
    assert_eq!(lessons().len(), 13);
    for assignment in lessons() {
        let lesson = assignment.lesson.as_ref().unwrap();
        let steps = grade(&assignment, &assignment.with_steps(lesson.solution.clone(), Vec::new()))
            .expect(&assignment.title);
        let short = assignment.with_steps(lesson.solution[..lesson.given + steps - 1].to_vec(), Vec::new());
        assert!(grade(&assignment, &short).is_err(), "{}", assignment.title);
        assert_eq!(
            [parse(&assignment.to_fragment()), parse(&assignment.to_json())],
            [assignment.clone(), assignment.clone()]
        );
        lesson.follow_up.iter().for_each(|link| _ = parse(link));
    }
}

#[test]
fn a_near_miss_at_each_lesson_loses() {
    let (ones, twos) = (|count| "1".repeat(count), |count| "2".repeat(count));
    let attempts = [
        "1212".to_owned(),
        "11222111".to_owned(),
        "121211112".to_owned(),
        ones(14) + &twos(14),
        ones(14) + &twos(17) + &ones(3),
        ones(1) + &twos(14) + &ones(16),
        twos(13) + &ones(3) + &twos(2),
        twos(1) + &ones(16) + &twos(5) + &ones(6) + &twos(2),
        ones(28),
        ones(200),
        "2221312311122233322111333".to_owned(),
        ones(200),
        "111222222".to_owned(),
    ];
    for (assignment, attempt) in lessons().iter().zip(attempts) {
        let reason = grade(assignment, &answer(assignment, &attempt)).expect_err(&assignment.title);
        assert!(reason.starts_with("goal not met"), "{}: {reason}", assignment.title);
    }
}

#[test]
fn the_solver_finds_another_way_that_the_judge_accepts_in_as_few_steps() {
    for assignment in lessons().iter().filter(|it| !it.title.starts_with("10.")) {
        let start = Execution::replay_any(assignment).unwrap().end().system().clone();
        let (steps, shortest) =
            match solve(&start, &assignment.lesson.as_ref().unwrap().goal, Options::default()) {
                Solution::Shortest(steps) => (steps, true),
                Solution::Found(steps) => (steps, false),
                other => panic!("{}: {other:?}", assignment.title),
            };
        let judged = grade(
            assignment,
            &assignment.with_steps([assignment.schedule.clone(), steps.clone()].concat(), Vec::new()),
        )
        .unwrap();
        assert!(judged == steps.len() || !shortest, "{}", assignment.title);
    }
    assert_eq!(solve(&parse("n=2").start(), &[Goal::Hang], Options::default()), Solution::Impossible);
}

#[test]
fn a_cycle_in_the_answer_counts_and_other_settings_do_not() {
    let livelock = vectors("findings").remove(3).0;
    let assignment = parse(&format!(
        r#"{{"algorithm": "mutex", "permutations": "{}", "lesson": {{"goal": "livelock"}}}}"#,
        livelock.permutations
    ));
    assert_eq!(grade(&assignment, &livelock), Ok(28));
    assert!(grade(&lessons()[5], &vectors("findings")[1].0).unwrap_err().contains("algorithm is one-bit"));
    assert!(
        grade(&lessons()[1], &lessons()[1].with_steps(ids(&[2; 7]), Vec::new()))
            .unwrap_err()
            .contains("given steps")
    );
}

#[test]
fn the_cycle_goals_take_any_fair_cycle_as_the_docs_say() {
    let deadlock = vectors("findings").remove(4).0;
    for (goal, repeat) in [("livelock", false), ("starve p1", true), ("starve", true)] {
        let assignment = parse(&format!(
            r#"{{"algorithm": "mutex", "repeat": {repeat}, "permutations": "{}", "lesson": {{"goal": "{goal}"}}}}"#,
            deadlock.permutations
        ));
        assert_eq!(
            grade(&assignment, &assignment.with_steps(deadlock.schedule.clone(), deadlock.cycle.clone())),
            Ok(10)
        );
        let reason =
            grade(&assignment, &assignment.with_steps(deadlock.schedule.clone(), Vec::new())).unwrap_err();
        assert!(reason.starts_with("goal not met: no state recurs with"), "{reason}");
    }
}

#[test]
fn taking_turns_on_a_common_factor_defeats_every_algorithm() {
    let follow_up = parse(lessons()[11].lesson.as_ref().unwrap().follow_up.as_ref().unwrap());
    for (_, algorithm) in Algorithm::ALL {
        for mutex in ["rw", "cas"] {
            let (wiring, steps) = (&follow_up.permutations, "1,2,3,".repeat(40));
            let scenario =
                parse(&format!("algorithm={algorithm}&mutex={mutex}&permutations={wiring}&schedule={steps}"));
            let execution = Execution::replay(&scenario).unwrap();
            assert!(
                Fate::of(execution.end().system(), Target::End, 100_000).is_hung(),
                "{}",
                scenario.summary()
            );
        }
    }
}

#[test]
fn no_built_in_lesson_is_solved_by_its_given_steps() {
    assert_eq!(lessons().iter().filter_map(warning).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn the_findings_of_the_page_are_those_of_the_vectors() {
    for (name, (expected, _)) in
        ["late-release", "erased-labels", "erased-counter", "livelock", "even-memory"]
            .iter()
            .zip(vectors("findings"))
    {
        assert_eq!(
            parse(&std::fs::read_to_string(path(&format!("../web/findings/{name}.json"))).unwrap()),
            expected
        );
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_judge_that_remembers_agrees_with_a_fresh_one(
        moves in prop::collection::vec((0..12_usize, 0..120_usize, prop::collection::vec((1..=2_usize, 1..16_usize), 0..5)), 1..10),
    ) {
        let goals = ["hang", "livelock", "starve p2", "critical p2", "overwrite", "finish"].map(|goal| goal.parse().unwrap());
        let starts = ["algorithm=one-bit&n=2", "algorithm=mutex&n=2&repeat", "algorithm=mutex&n=2&m=2"].map(parse);
        let (mut execution, mut remembering) = (Execution::new(starts[0].start()), Judge::new(&goals));
        for (kind, position, bursts) in moves {
            match kind {
                0..3 => execution = Execution::new(starts[kind].start()),
                3..6 => execution.truncate(position / 4),
                _ => {}
            }
            for (process, length) in bursts {
                ids(&vec![process; length]).into_iter().for_each(|id| _ = execution.push(id));
            }
            for steps in [position.min(execution.len()), execution.len()] {
                prop_assert_eq!(remembering.judge(&execution, steps), judge(&goals, &execution, steps));
            }
        }
    }
}

#[test]
fn an_open_attempt_wins_by_its_steps_and_a_lost_one_never_does() {
    let (mut open, mut lost) = (0, 0);
    for assignment in lessons().iter().filter(|it| !it.title.starts_with("10.")) {
        let lesson = assignment.lesson.as_ref().unwrap();
        let is_solved = |run: &Execution<_>| judge(&lesson.goal, run, run.len()).solved_at().is_some();
        for seed in 0..8 {
            let mut run = Execution::replay_any(assignment).unwrap();
            let mut scheduler = desanon_sim::Scheduler::new(desanon_sim::Policy::Bursts, seed);
            scheduler.run(&mut run, lesson.given + 2 * seed as usize + 1);
            match outlook(lesson, &run, run.len(), Options::default()) {
                Outlook::Won => assert!(is_solved(&run)),
                Outlook::Open(steps) => {
                    steps.into_iter().for_each(|id| _ = run.push(id));
                    assert!(is_solved(&run), "{}, seed {seed}", assignment.title);
                    open += 1;
                }
                Outlook::Lost { since, last_chance, .. } => {
                    assert_eq!(last_chance, Some(since - 1), "{}, seed {seed}", assignment.title);
                    assert!(matches!(outlook(lesson, &run, since - 1, Options::default()), Outlook::Open(_)));
                    run.truncate(since);
                    scheduler.run(&mut run, 300);
                    assert!(!is_solved(&run), "{}, seed {seed}", assignment.title);
                    lost += 1;
                }
                other => panic!("{}: {other:?}", assignment.title),
            }
        }
    }
    assert!(open > 20 && lost > 20, "{open} open, {lost} lost");
}

#[test]
fn a_search_that_is_cut_short_calls_no_attempt_lost() {
    let assignment = parse(r#"{"n": 2, "schedule": [1, 1], "lesson": {"goal": "rank p2 1", "given": 0}}"#);
    let (lesson, run) = (assignment.lesson.as_ref().unwrap(), Execution::replay_any(&assignment).unwrap());
    let mut few = Options::default();
    few.max_states = 5;
    assert_eq!(outlook(lesson, &run, 2, few), Outlook::Unknown);
    assert!(matches!(outlook(lesson, &run, 2, Options::default()), Outlook::Lost { since: 2, .. }));
}

#[test]
fn stages_must_rise_along_a_solution() {
    let refusal = |solution: &str, steps: [usize; 2]| {
        let [first, second] = steps.map(|step| format!(r#"{{"step": {step}, "text": "Go"}}"#));
        let lesson =
            format!(r#"{{"goal": "finish", "solution": [{solution}], "stages": [{first}, {second}]}}"#);
        Scenario::parse(&format!(r#"{{"n": 2, "lesson": {lesson}}}"#)).err().map(|error| error.to_string())
    };
    assert_eq!(refusal("1, 1, 1", [1, 3]), None);
    assert!(refusal("", [1, 3]).unwrap().contains("parts of a solution"));
    for steps in [[0, 1], [2, 2], [1, 4]] {
        assert!(refusal("1, 1, 1", steps).unwrap().contains("cannot end a stage"));
    }
}
