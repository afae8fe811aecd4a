//! `elected`: its sizes, its checks, and what the tools say of it. `vectors` has its steps.

use desanon_check::{Classes, Options, Search, Survey, Verdict};
use desanon_core::{Algorithm, Id, Place};
use desanon_sim::description::{Emblem, Overview, Role};
use desanon_sim::figure::Figure;
use desanon_sim::lesson::grade;
use desanon_sim::{Execution, Fate, Frame, Policy, Scenario, Scheduler, Spelled, System, Target, narration};

use crate::support::{check, parse, vectors};

fn elected(settings: &str) -> Scenario {
    parse(&format!("algorithm=elected&{settings}"))
}

fn run(scenario: &Scenario, policy: Policy, most: usize) -> Execution {
    let mut execution = Execution::new(scenario.start());
    Scheduler::new(policy, scenario.seed).run(&mut execution, most);
    execution
}

fn frames(execution: &Execution) -> impl Iterator<Item = Frame> {
    execution.marks(0).scan(execution.frame(0), |frame, mark| frame.step(mark.process).map(|_| frame.clone()))
}

/// The end of these steps, with the same names for all.
fn after(n: usize, m: usize, steps: &str) -> Frame {
    let steps: Vec<String> = steps.chars().filter(char::is_ascii_digit).map(String::from).collect();
    let scenario = elected(&format!("n={n}&m={m}&permutations=identity&schedule={}", steps.join(",")));
    Execution::replay(&scenario).unwrap().end().clone()
}

fn texts(roles: &[Option<Role>]) -> Vec<&str> {
    roles.iter().map(|role| role.as_ref().map_or("", |role| &role.text)).collect()
}

#[test]
fn every_scheduler_finishes_it_at_coprime_sizes_up_to_the_limits() {
    // At n = 16 and m = 63, hold-back delays each write so long that a run has more steps than a schedule holds.
    for (n, m) in [(2, 63), (3, 4), (4, 9), (5, 8), (8, 13), (5, 64), (16, 17), (16, 27)] {
        for (policy, name) in &Policy::ALL[1..] {
            let execution = run(&elected(&format!("n={n}&m={m}&seed={m}")), *policy, 1_000_000);
            let end = execution.end();
            assert!(end.system().is_finished() && end.failures().is_empty(), "{name} at {n}, {m}");
        }
    }
}

#[test]
fn no_adversary_breaks_it_at_the_smallest_sizes() {
    for (n, m) in [(2, 3), (2, 5), (3, 4)] {
        let (config, mut survey) = (elected(&format!("n={n}&m={m}")).config, Survey::default());
        for class in Classes::new(n, m) {
            survey.add(Search::new(&System::start(config, &class), Options::default()).run());
        }
        let verdicts = survey.report(true).unwrap().verdicts;
        let names: Vec<&str> = verdicts.iter().map(|(property, _)| property.name()).collect();
        assert_eq!(names, ["agreement", "handover", "application", "election", "termination"]);
        assert!(verdicts.iter().all(|(_, verdict)| *verdict == Verdict::Holds));
    }
}

#[test]
fn it_ends_on_the_wiring_that_livelocks_the_mutex() {
    let report = check(&elected(&format!("permutations={}", vectors("findings")[3].0.permutations)));
    assert!(report.complete && report.failures().next().is_none());
}

#[test]
fn the_default_size_is_the_least_coprime_one_that_fits() {
    let sizes = ["n=2", "n=3", "n=6", "n=3&application=peterson", "n=16&application=peterson"];
    assert_eq!(sizes.map(|settings| elected(settings).config.m()), [3, 4, 7, 5, 31]);
    assert_eq!((1..=12).filter(|m| Algorithm::Elected.admits(4, *m)).collect::<Vec<_>>(), [5, 7, 9, 11]);
    assert_eq!(parse("n=4").summary(), "repaired over rw, n = 4, m = 5");
}

#[test]
fn what_it_cannot_run_is_refused_with_the_fix() {
    for (settings, fix) in [
        ("n=5&m=5", "set m to 6, the nearest size that works"),
        ("n=5&m=2&application=peterson", "set m to 9, the nearest size that works"),
        ("n=5&m=6&application=peterson", "set m to 9 or more"),
        ("application=peterson&unlabelled", "turn unlabelled off"),
        ("repeat", "set application to peterson"),
    ] {
        let error = Scenario::parse(&format!("algorithm=elected&{settings}")).unwrap_err().to_string();
        assert!(error.contains(fix), "{error}");
    }
}

#[test]
fn a_common_factor_runs_and_hangs_and_the_hang_says_why() {
    for (n, m, factor) in [(2, 4, 2), (6, 9, 3), (16, 64, 16)] {
        let execution = run(&elected(&format!("n={n}&m={m}")), Policy::Random, 40_000);
        let system = execution.end().system();
        assert_eq!(Fate::of(system, Target::End, 0), Fate::Stuck);
        let reason = narration::hang(system);
        assert!(
            reason.contains(&format!("the last game has {factor} players and {factor} chairs")),
            "{reason}"
        );
        let overview = execution.end().overview(None).unwrap();
        assert_eq!(overview.milestones[overview.current.unwrap()].in_words(), "0 leaders");
    }
}

#[test]
fn the_mutex_setting_plays_no_part() {
    let [rw, cas] = ["rw", "cas"].map(|mutex| elected(&format!("mutex={mutex}")));
    let steps = run(&rw, Policy::Random, 10_000).schedule();
    assert_eq!(
        (run(&cas, Policy::Random, 10_000).schedule(), cas.start().about()),
        (steps.clone(), rw.start().about())
    );
    let assignment = parse(r#"{"algorithm": "elected", "lesson": {"goal": "finish"}}"#);
    assert_eq!(grade(&assignment, &cas.with_steps(steps.clone(), Vec::new())), Ok(steps.len()));
}

#[test]
fn only_the_repair_over_reads_and_writes_from_four_processes_on_has_a_caveat() {
    let settings = ["n=4", "n=16", "n=3", "n=4&mutex=cas", "n=4&algorithm=elected"];
    let offers = settings.map(|settings| parse(settings).start().about().caveat.map(|caveat| caveat.instead));
    assert_eq!(offers, [Some("elected"), Some("elected"), None, None, None]);
}

#[test]
fn the_milestones_are_the_games_that_are_really_played() {
    let pairs = |overview: &Overview| overview.milestones.iter().map(|it| it.in_words()).collect::<Vec<_>>();
    assert_eq!(
        pairs(&after(5, 8, "").overview(None).unwrap()),
        [
            "5 players, 8 chairs",
            "5 players, 3 chairs",
            "2 players, 3 chairs",
            "2 players, 1 chair",
            "1 leader"
        ]
    );
    for (n, m) in [(2, 9), (3, 4), (5, 8), (7, 12)] {
        let mut reached = Vec::new();
        for frame in frames(&run(&elected(&format!("n={n}&m={m}")), Policy::Bursts, 100_000)) {
            let overview = frame.overview(None).unwrap();
            for process in frame.system().processes().iter().filter(|it| matches!(it.place(), Place::Look(_)))
            {
                let player = process.player().unwrap();
                let counts: Vec<usize> =
                    overview.milestones[player.game()].counts.iter().map(|it| it.1).collect();
                assert_eq!(counts, [player.players(), player.chairs().count()]);
            }
            reached.push((overview.current.unwrap(), overview.milestones.len()));
        }
        reached.dedup();
        assert!(reached.iter().map(|(current, _)| *current).eq(0..reached[0].1), "{reached:?}");
    }
}

#[test]
fn an_onlooker_sees_a_player_pushed_off_before_the_player_does() {
    let frame = after(2, 3, "111 222 1 2");
    assert_eq!(
        narration::sentence(&frame),
        "p2 sits down on register 1 (its name 1), to make it its home, a late write that erases p1's home, which it \
         never saw."
    );
    let [all, own] = [None, Id::new(1)].map(|viewer| frame.overview(viewer).unwrap());
    assert_eq!(texts(&all.registers), ["p2's chair", "free chair", "free chair"]);
    assert_eq!(texts(&all.processes), ["pushed off", "sits on 1"]);
    assert_eq!(texts(&own.registers), ["p1's chair", "free chair", "free chair"]);
    assert_eq!(texts(&own.processes), ["sits on name 1", ""]);
}

#[test]
fn what_a_process_is_shown_changes_only_with_its_own_steps() {
    let viewer = Id::from_index(1);
    let execution = run(&elected("n=5&m=8"), Policy::Random, 100_000);
    let mut shown = execution.frame(0).overview(Some(viewer));
    for frame in frames(&execution) {
        let now = frame.overview(Some(viewer));
        assert!(now == shown || frame.last_mark().unwrap().process == viewer, "step {}", frame.steps());
        shown = now;
    }
}

#[test]
fn only_sitting_down_can_be_late_and_every_wait_has_words_of_its_own() {
    let (mut late_writes, mut waits) = (0, Vec::new());
    for frame in frames(&run(&elected("n=5&m=8"), Policy::HoldBack, 100_000)) {
        let mark = frame.last_mark().unwrap();
        assert_eq!(mark.late, frame.last_step().unwrap().overwrites_claim().is_some());
        late_writes += usize::from(mark.late);
        let wait = narration::waiting(frame.system(), mark.process).unwrap_or_default();
        assert!(!wait.starts_with('0'), "{wait}");
        waits.push(wait.rsplit(' ').next().unwrap().to_owned());
    }
    waits.sort();
    waits.dedup();
    assert_eq!(waits, ["", "acknowledge", "labels", "memory", "out", "report", "sit"]);
    assert!(late_writes > 0);
}

#[test]
fn figures_show_the_game_and_say_whose_it_is() {
    let execution = run(&elected("n=5&m=8"), Policy::Random, 100_000);
    let is_in_game_3 = |frame: &Frame| frame.overview(None).unwrap().current == Some(3);
    let frame = frames(&execution).find(is_in_game_3).unwrap();
    let emblems: Vec<Emblem> =
        frame.overview(None).unwrap().registers.iter().flatten().map(|it| it.emblem).collect();
    let count = |emblem| emblems.iter().filter(|it| **it == emblem).count();
    assert_eq!([Emblem::Home, Emblem::Gone, Emblem::FreeChair].map(count), [5, 2, 1]);
    let (state, diagram) = (Figure::of_frame(&frame).to_svg(), Figure::of_execution(&execution).to_svg());
    for words in ["The election is desanon", "2 players, 1 chair", "taken away", "free chair", ", out"] {
        assert!(state.contains(words), "{words}");
    }
    assert!(diagram.contains("Game 2: fewer players than chairs") && !diagram.contains("MUTEX"));
}
