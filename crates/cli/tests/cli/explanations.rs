//! The command says what it did, and why.

use crate::{LATE_RELEASE, command, desanon, feed};

const LIVELOCK: &str = "../../web/findings/livelock.json";

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "{part:?} is not in:\n{text}");
    }
}

#[test]
fn without_a_scenario_or_flags_it_says_that_this_is_the_default() {
    for line in ["replay", "run --quiet", "link", "export", "threads", "check --max-memory 4"] {
        assert_has(&desanon(line).err, &["this is the default: repaired over rw, n = 3", "needs quotes"]);
    }
    assert_eq!((desanon("replay --n 3").err, desanon("replay n=3").err), (String::new(), String::new()));
}

#[test]
fn check_tells_which_step_dooms_the_run_and_who_waits() {
    let story = desanon(&format!("check {LATE_RELEASE}")).out;
    assert_has(
        &story,
        &[
            "Step 28 dooms the run: p1 writes the label 1",
            "erases the label 1",
            "for ever: p2 waits for a label",
        ],
    );
    assert!(!story.contains("cited mutex"));
}

#[test]
fn check_blames_the_cited_mutex_only_for_a_livelock_that_is_its_own() {
    let blamed = desanon(&format!("check {LIVELOCK} --algorithm repaired --max-memory 256"));
    assert_has(&blamed.out, &["This livelock is the cited mutex's"]);
    // The mutex promises nothing for a size outside M(n).
    let excused = desanon("check --algorithm mutex --n 2 --m 4");
    assert_has(&excused.out, &["m is outside M(2)", "Counterexample"]);
    assert!(!excused.out.contains("cited mutex"));
}

#[test]
fn check_counts_failing_classes_and_says_what_a_class_is() {
    let survey = desanon("check --algorithm basic --n 2 --m 3 --all-permutations");
    assert_has(&survey.out, &["fails in 5 of 5 classes", "A class is a set of choices of permutations"]);
}

#[test]
fn replay_narrates_one_lap_of_a_cycle() {
    assert_has(
        &desanon(&format!("replay {LIVELOCK}")).out,
        &["One lap of the cycle:\n 1  p1 takes a snapshot", "\n28  p4 writes ⊥", "can repeat for ever"],
    );
    assert_eq!(desanon(&format!("replay --json {LIVELOCK}")).json(0)["steps"], 0);
    assert_has(&desanon("replay --n 2 --cycle 1,2").out, &["does not return to the initial state"]);
}

#[test]
fn a_flag_without_effect_says_so_and_changes_nothing() {
    for (line, flag) in [
        ("check --n 2", "--schedule 1,2"),
        ("check --n 2", "--scheduler bursts"),
        ("check --n 2", "--jobs 2"),
        ("check --n 2 --permutations identity", "--seed 7"),
        ("check --n 2 --all-permutations", "--permutations identity"),
        ("replay --n 2 --schedule 1,2", "--cursor 1"),
        ("replay --n 2", "--scheduler bursts"),
        ("replay --n 2", "--encoding gbk"),
        ("replay --n 2 --json", "--quiet"),
        ("run --n 2", "--cycle 1,2"),
        ("run --permutations identity --scheduler round-robin", "--seed 7"),
        ("export --n 2", "--figure diagram"),
        ("export --n 2 --format svg", "--json"),
        ("export --n 2 --format promela", "--schedule 1"),
        ("export --n 2 --format svg --figure diagram --schedule 1,2", "--cursor 1"),
    ] {
        let (without, with) = (desanon(line), desanon(&format!("{line} {flag}")));
        assert_has(&with.err, &[&format!("{} has no effect", flag.split(' ').next().unwrap())]);
        assert_eq!(
            (with.code, with.out, without.err),
            (without.code, without.out, String::new()),
            "{line} {flag}"
        );
    }
    assert_has(&desanon("threads --n 2 --laps 3 --schedule 1").err, &["--laps has no", "--schedule has no"]);
}

#[test]
fn a_scenario_file_in_a_legacy_encoding_keeps_its_title() {
    let file =
        b"{\"title\": \"\xcf\xee\xe7\xe4\xed\xe5\xe5 \xee\xf1\xe2\xee\xe1\xee\xe6\xe4\xe5\xed\xe8\xe5\"}";
    let guessed = feed(&mut command("export -"), file);
    assert_eq!(guessed.json(0)["title"], "Позднее освобождение");
    assert_has(&guessed.err, &["read as windows-1251"]);
    let named = feed(&mut command("export - --encoding cp1251"), file);
    assert_eq!((named.out, named.err), (guessed.out, String::new()));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_closed_or_broken_standard_error_never_changes_the_exit_code() {
    use std::process::{Command, Stdio};
    for (line, code) in [
        ("replay", 0),
        ("link --encoding gbk", 0),
        ("grade ../marks/tests/tables/lesson.json ../marks/tests/tables/windows-1251.csv", 0),
        ("check --algorithm basic --n 2 --schedule 1", 1),
        ("run --n 99", 2),
        ("run --no-such-flag", 2),
        ("check --max-memory 4", 3),
    ] {
        let code_with =
            |stderr: Stdio| command(line).stdout(Stdio::null()).stderr(stderr).status().unwrap().code();
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let closed = Command::new("sh")
            .args(["-c", &format!("exec \"$0\" {line} >/dev/null 2>&-"), env!("CARGO_BIN_EXE_desanon")])
            .status();
        let full = std::fs::File::create("/dev/full").unwrap();
        let codes = [code_with(full.into()), code_with(writer.into()), closed.unwrap().code()];
        assert_eq!(codes, [Some(code); 3], "{line}");
    }
}
