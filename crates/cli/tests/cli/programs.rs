use std::fs;

use serde_json::json;

use crate::{Output, command, feed};

const PETERSON: &str = include_str!("../../../../examples/peterson.py");
const WRONG_LOCK: &str = include_str!("../../../../examples/look-then-flag.py");

/// Runs `line` in a folder in which `lock.py` holds `program`.
fn with_file(program: impl AsRef<[u8]>, line: &str) -> Output {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("lock.py"), program).unwrap();
    feed(command(line).current_dir(&folder), b"")
}

#[test]
fn a_lock_is_checked_alone_and_on_top_and_raced() {
    let run = |line| with_file(PETERSON, line).json(0);
    let holds = json!({ "verdict": "holds" });
    assert_eq!(run("check lock.py --json")["properties"]["mutual-exclusion"], holds);
    let on_top = run("check lock.py --algorithm elected --m 5 --json");
    assert_eq!(
        (&on_top["properties"]["application"], &on_top["properties"]["no-starvation"]),
        (&holds, &holds)
    );
    let raced = run("threads lock.py --runs 20 --timeout 60 --json");
    assert_eq!([&raced["finished"], &raced["violations"], &raced["mismatches"]], [20, 0, 0]);
}

#[test]
fn a_counterexample_replays_in_the_users_words() {
    let report = with_file(WRONG_LOCK, "check lock.py --json").json(1);
    let link = report["properties"]["mutual-exclusion"]["link"].as_str().unwrap();
    let replay = with_file("", &format!("replay {link}"));
    assert_eq!(replay.code, 1);
    assert!(replay.out.contains("p2, line 10: reads flag[0], which is False"), "{}", replay.out);
}

#[test]
fn a_failure_of_the_layer_below_is_named_as_such() {
    let output = with_file(PETERSON, "check lock.py --algorithm basic --permutations rotation --json");
    assert_eq!(output.json(1)["properties"]["progress"]["layer"], "basic");
}

#[test]
fn several_mistakes_show_at_once_with_carets() {
    let program =
        PETERSON.replace("turn = 1 - i", "turn = 1 / i").replace("flag[i] = False", "flags[i] = False");
    let output = with_file(program, "check lock.py");
    assert_eq!((output.code, output.out.as_str(), output.err.matches("error:").count()), (2, "", 2));
    for part in ["lock.py:12:18", "`//`", "lock.py:16:9", "^^^^^\n", "`flag`"] {
        assert!(output.err.contains(part), "{part} in {}", output.err);
    }
}

#[test]
fn a_file_gives_the_same_report_in_any_encoding() {
    let program = format!(
        "# Verrou de Peterson, corrigé à la main\n{}",
        PETERSON.replace('"', "“").replacen('“', "”", 1)
    );
    let utf16: Vec<u8> = format!("\u{feff}{program}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let in_windows_1252 = |it: char| match it {
        '“' => 0x93,
        '”' => 0x94,
        _ => it as u8,
    };
    let windows: Vec<u8> = program
        .replace('\n', "\r\n")
        .replace("    ", "\u{a0} \u{a0} ")
        .chars()
        .map(in_windows_1252)
        .collect();
    let report = |bytes: &[u8]| with_file(bytes, "check lock.py --json").json(0);
    assert_eq!([report(&utf16), report(&windows)], [(); 2].map(|()| report(PETERSON.as_bytes())));
}

#[test]
fn what_means_nothing_with_a_program_is_refused() {
    for (line, cause) in [
        ("export lock.py --format promela", "only the built-in algorithms have a model"),
        ("check lock.py --application peterson", "takes the application's place"),
        ("run lock.py --repeat", "its own `while True:`"),
        ("link lock.py --mutex cas", "has no mutex under it"),
        ("threads lock.py --n 3", "this lock is for two processes"),
    ] {
        let output = with_file(PETERSON, line);
        assert!(output.code == 2 && output.err.contains(cause), "{line}: {}", output.err);
    }
}

#[test]
fn each_export_holds_the_programs_names() {
    for format in ["json", "svg", "tikz"] {
        let output = with_file(PETERSON, &format!("export lock.py --schedule 1,1,1 --format {format}"));
        assert!(output.code == 0 && output.out.contains("turn"), "{format}: {}", output.err);
    }
}

#[test]
fn the_limit_on_states_is_inconclusive() {
    let check = |limit: usize| with_file(PETERSON, &format!("check lock.py --max-states {limit}"));
    assert_eq!((check(58).code, check(57).code), (0, 3));
    assert!(check(57).out.contains("raise --max-states"));
}

#[test]
fn a_folder_of_uploads_is_marked() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(
        folder.path().join("lesson.json"),
        include_str!("../../../../web/lessons/15-your-own-lock.json"),
    )
    .unwrap();
    let lock = "flag = shared([0, 0])\nturn = shared(0)\ndef lock(i):\n    flag[i] = 1\n    turn = i\n    \
                while flag[1 - i] and turn == i: pass\ndef unlock(i):\n    flag[i] = 0";
    for (student, program) in [("Ann", lock), ("Bo", &lock.replace("    turn = i\n", "")), ("Cy", lock)] {
        fs::create_dir_all(folder.path().join("uploads").join(student)).unwrap();
        fs::write(folder.path().join("uploads").join(student).join("lock.py"), program).unwrap();
    }
    let line = "grade lesson.json uploads --json --base https://example.org/";
    let report = feed(command(line).current_dir(&folder), b"").json(0);
    let (ann, bo) = (&report["answers"][0], &report["answers"][1]);
    assert_eq!(
        (&ann["cells"], &ann["solved"], &bo["solved"]),
        (&json!(["Ann/lock.py"]), &json!(true), &json!(false))
    );
    assert!(bo["counterexample"].as_str().unwrap().starts_with("https://example.org/#v1."));
    assert_eq!(report["identical_programs"], json!([[2, 4]]));
}
