use serde_json::json;

use crate::{LATE_RELEASE, command, desanon};

#[test]
fn a_failure_comes_with_a_link_that_hangs() {
    let report = desanon(&format!("check --json {LATE_RELEASE}")).json(1);
    let termination = &report["properties"]["termination"];
    assert_eq!((&report["complete"], &termination["doomed_at"]), (&json!(true), &json!(28)));
    assert_eq!(report["properties"]["agreement"], json!({ "verdict": "holds" }));
    assert_eq!(
        desanon(&format!("replay --json {}", termination["link"].as_str().unwrap())).json(0)["outcome"],
        "hung"
    );
    // The schedule cannot be taken under these flags, and does not matter.
    assert_eq!(desanon(&format!("check {LATE_RELEASE} --mutex cas")).code, 0);
}

#[test]
fn shards_and_jobs_add_up_to_the_whole() {
    let survey = |flags: &str| {
        desanon(&format!("check --json --algorithm basic --n 2 --m 5 --all-permutations {flags}")).json(1)
    };
    let whole = survey("--jobs 1");
    assert_eq!((&whole["classes"], &survey("--jobs 3")), (&json!(73), &whole));
    let shards = [1, 2, 3].map(|index| survey(&format!("--shard {index}/3")));
    for key in ["classes", "states"] {
        assert_eq!(shards.iter().map(|shard| shard[key].as_u64().unwrap()).sum::<u64>(), whole[key]);
    }
}

#[test]
fn the_memory_limit_is_inconclusive() {
    let report = desanon("check --json --max-memory 4").json(3);
    assert_eq!(
        (&report["complete"], &report["properties"]["termination"]["verdict"]),
        (&json!(false), &json!("inconclusive"))
    );
}

#[cfg(unix)]
#[test]
fn ctrl_c_reports_what_was_found() {
    use std::io::BufRead;
    let mut child = command("check --json --algorithm basic --n 3 --m 7 --all-permutations --max-memory 64")
        .spawn()
        .unwrap();
    let mut progress = std::io::BufReader::new(child.stderr.take().unwrap()).lines();
    assert!(progress.next().unwrap().unwrap().contains("states"));
    assert!(
        std::process::Command::new("sh")
            .arg("-c")
            .arg(format!("kill -INT {}", child.id()))
            .status()
            .unwrap()
            .success()
    );
    let report: serde_json::Value =
        serde_json::from_slice(&child.wait_with_output().unwrap().stdout).unwrap();
    assert_eq!(
        (&report["complete"], &report["properties"]["counter"]["verdict"]),
        (&json!(false), &json!("inconclusive"))
    );
}
