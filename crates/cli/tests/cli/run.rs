use serde_json::json;

use crate::{LATE_RELEASE, command, desanon, feed};

#[test]
fn a_run_finishes_and_its_scenario_replays_from_a_file_standard_input_and_a_link() {
    let run = desanon("run --json --application peterson --seed 5").json(0);
    assert_eq!((&run["outcome"], &run["violations"]), (&json!("finished"), &json!({})));
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, run["scenario"].to_string()).unwrap();
    let link = feed(command("link --json --base https://example.org/d/#old").arg(file.path()), b"").json(0);
    let url = link["url"].as_str().unwrap();
    assert!(url.starts_with("https://example.org/d/#v1."));
    assert_eq!(feed(command("replay --json").arg(file.path()), b"").json(0), run);
    assert_eq!(feed(&mut command("replay --json -"), run.to_string().as_bytes()).json(0), run);
    assert_eq!(desanon(&format!("replay --json ({url}).")).json(0), run);
    assert_eq!(desanon(&format!("export {url} --format json")).json(0), run["scenario"]);
}

#[test]
fn exit_codes_tell_a_hang_from_a_run_that_was_cut_short() {
    let hung = desanon(&format!("run {LATE_RELEASE}"));
    assert!(
        hung.code == 1
            && hung.out.contains("hung: p2 waits for a label in register 1; nobody is left to write it")
    );
    assert!(hung.out.contains("31  p2 writes ⊥ to register 1"));
    assert_eq!(desanon(&format!("replay {LATE_RELEASE}")).code, 0);
    let cut = desanon("run --max-steps 10");
    assert!(cut.code == 3 && cut.out.contains("Not finished after 10 steps") && !cut.out.contains("hung"));
    let broken = desanon("replay --json --algorithm mutex --n 2 --m 1 --schedule 1,2,1,1,2,2").json(1);
    assert_eq!(broken["violations"], json!({ "mutual-exclusion": 6 }));
}

#[test]
fn bad_input_exits_2_with_the_cause() {
    for (line, cause) in [
        ("run --n 17", "choose 2 to 16"),
        ("run --n -3", "--n: found \"-3\""),
        ("run --algorithm baisc", "did you mean \"basic\""),
        ("replay --permutations 1,2;1,1", "register 1 twice"),
        ("replay --n 2 --schedule 1,3", "step 2: p3 does not exist"),
        ("replay missing.json", "cannot read missing.json"),
        ("check #v1.AQwB", "cut short"),
        ("check n=2&schedule=3", "p3 does not exist"),
        ("check --all-permutations --shard 0/2", "I from 1 to K"),
        ("threads --timeout 0", "seconds above 0"),
        ("export --format png", "possible values"),
        ("sizes 1", "choose 2 to 16"),
        ("grade n=2 -", "no lesson"),
        ("grade answers.csv lesson.json", "the lesson comes first"),
        ("grade - -", "both -"),
        ("replay --encoding klingon", "unknown encoding"),
    ] {
        let output = desanon(line);
        assert!(
            output.code == 2 && output.out.is_empty() && output.err.contains(cause),
            "{line}: {}",
            output.err
        );
    }
}

#[test]
fn a_title_cannot_steer_the_terminal() {
    for line in [
        "replay",
        "replay --json",
        "check",
        "threads",
        "export",
        "export --format svg",
        "export --format tikz",
    ] {
        let out = desanon(&format!("{line} n=2&title=a%1B]0;b%07%C2%9Bz")).out;
        assert!(out.contains("]0;b") && !out.contains(['\u{1b}', '\u{7}', '\u{9b}']), "{line}");
    }
}

#[test]
fn sizes_are_those_of_the_paper() {
    let sizes = |line| desanon(line).json(0)["sizes"].as_array().unwrap()[..4].to_vec();
    assert_eq!(sizes("sizes 3 --json"), [5, 7, 11, 13]);
    assert_eq!(sizes("sizes 4 --at-least 90 --json"), [91, 95, 97, 101]);
}

#[test]
fn sizes_lists_those_of_a_named_algorithm_and_points_to_them() {
    let sizes = desanon("sizes 4 --algorithm elected --json").json(0);
    assert_eq!(sizes["sizes"].as_array().unwrap()[..4], [5, 7, 9, 11]);
    let plain = desanon("sizes 4");
    assert!(
        plain
            .out
            .starts_with("M(4): the sizes above 1 that share no factor with a number from 2 to 4\n5, 7, 11")
    );
    assert!(plain.err.contains("desanon sizes 4 --algorithm elected"), "{}", plain.err);
    assert!(desanon("sizes 4 --algorithm elect").err.contains("elected"));
}

#[test]
fn every_command_warns_that_the_repair_can_livelock_from_four_processes_on() {
    for line in
        ["replay", "run -q", "link", "export --format json", "threads --runs 1", "check --max-memory 8"]
    {
        let notes = desanon(&format!("{line} --n 4")).err;
        assert_eq!(notes.matches("--algorithm elected does not").count(), 1, "{line}: {notes}");
    }
    assert_eq!(desanon("link --n 4 --mutex cas").err, "");
}

#[test]
fn the_election_is_marked_as_ours_ignores_the_mutex_and_explains_a_common_factor() {
    let run = desanon("run -q --algorithm elected --mutex cas");
    assert!(
        run.out.starts_with("elected, n = 3, m = 4 (the election is ours, not the paper's)"),
        "{}",
        run.out
    );
    assert_eq!((run.code, run.err.as_str()), (0, "note: --mutex has no effect: elected has no mutex\n"));
    let hung = desanon("run --json --algorithm elected --n 4 --m 6").json(1);
    assert!(hung["reason"].as_str().unwrap().contains("share the factor 2"), "{hung}");
    let keys =
        |line| Vec::from_iter(desanon(line).json(0)["properties"].as_object().unwrap().keys().cloned());
    let (ours, old) = (keys("check --json --algorithm elected --n 2"), keys("check --json --n 2"));
    let has = |keys: &[String]| ["election", "counter"].map(|key| keys.iter().any(|it| it == key));
    assert_eq!([has(&ours), has(&old)], [[true, false], [false, true]]);
}

#[test]
fn real_threads_leave_what_their_recording_replays_to() {
    let report = desanon("threads --json --application peterson --n 4 --runs 20 --timeout 120").json(0);
    assert_eq!(
        [&report["runs"], &report["finished"], &report["violations"], &report["mismatches"]],
        [20, 20, 0, 0]
    );
    let replay =
        feed(&mut command("replay - --json"), report["last"]["scenario"].to_string().as_bytes()).json(0);
    ["registers", "bits", "processes"]
        .into_iter()
        .for_each(|key| assert_eq!(replay[key], report["last"]["state"][key]));
}
