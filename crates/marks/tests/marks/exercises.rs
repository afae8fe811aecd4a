//! A class of honest students, and a class of cheats.

use desanon_marks::{Exercise, Marks, Options, Upload, mark, mark_uploads};
use desanon_sim::{Draft, Execution, Property, Scenario};

use crate::support::{assert_note, link_to, options, summary};

const MEND_IT: &str = include_str!("../../../../web/lessons/14-mend-it.json");
const YOUR_OWN: &str = include_str!("../../../../web/lessons/15-your-own-lock.json");
const PROCESS: &str = "def process(i):\n    while True:\n        noncritical()\n        lock(i)\n        critical()\n        unlock(i)\n";
const PETERSON: &str = "flag[i] = True\n    turn = 1 - i\n    while flag[1 - i] and turn != i: pass";
/// It excludes and makes progress, but p2 can starve.
const P1_FIRST: &str = "flag[i] = True\n    while flag[1 - i]:\n        if i == 1:\n            flag[1] = False\n            \
                        while flag[0]: pass\n            flag[1] = True";

/// The student's part, with this body for `lock`, from line 4 on.
fn own_part(lock: &str) -> String {
    format!(
        "flag = shared([False] * 2)\nturn = shared(0)\ndef lock(i):\n    {lock}\ndef unlock(i):\n    flag[i] = False\n"
    )
}

fn answer(lock: &str) -> String {
    own_part(lock) + PROCESS
}

/// `fields` are those of the lesson, and `settings` are as in a typed link.
fn exercise(program: &str, settings: &str, fields: &str) -> Scenario {
    let mut draft = Draft::parse(&format!("{{\"lesson\": {{{fields}}}}}")).unwrap();
    let pairs = settings.split('&').filter_map(|pair| pair.split_once('='));
    pairs.chain([("program", program)]).for_each(|(key, value)| draft.set(key, value).unwrap());
    draft.finish().unwrap()
}

fn exclusion(more_fields: &str) -> Scenario {
    exercise(
        &answer("pass"),
        "",
        &format!(r#""goal": "holds mutual-exclusion", "fixed": "process" {more_fields}"#),
    )
}

fn judge(assignment: &Scenario, program: &str) -> Result<(), String> {
    Exercise::new(assignment).unwrap().judge(program).map_err(|shortfall| shortfall.reason)
}

#[track_caller]
fn assert_refused(assignment: &Scenario, program: &str, cause: &str) {
    let reason = judge(assignment, program).expect_err(program);
    assert!(reason.contains(cause), "{program}\n{reason}");
}

#[test]
fn the_two_built_in_exercises_can_be_solved_and_are_not_yet() {
    let [mend_it, your_own] = [MEND_IT, YOUR_OWN].map(|file| Scenario::parse(file).unwrap());
    for lesson in [&mend_it, &your_own] {
        assert_eq!(judge(lesson, &answer(PETERSON)), Ok(()));
        assert_refused(lesson, &lesson.program.as_ref().unwrap().source, "mutual-exclusion fails");
    }
    assert_eq!(judge(&mend_it, &answer(P1_FIRST)), Ok(()));
    assert_refused(&your_own, &answer(P1_FIRST), "no-starvation fails");
}

#[test]
fn a_right_lock_passes_however_it_is_written_and_whatever_it_says_of_the_fixed_part() {
    let right = answer(PETERSON);
    for program in [
        own_part(PETERSON),
        format!("{PROCESS}{}", own_part(PETERSON)),
        right.replace("    ", "\t").replace('\n', "\r\n"),
        format!("Here is mine:\n```python\n{right}```\n"),
        right.lines().map(|line| format!("  {line}\n")).collect(),
        right.replace("        critical()", "        print(1 / 0)"),
        format!("{right}{PROCESS}"),
        format!("{right}def test():\n    max = 1\n    return max"),
    ] {
        assert_eq!(judge(&exclusion(""), &program), Ok(()), "{program}");
    }
}

#[test]
fn no_trick_earns_the_mark() {
    let (assignment, open) = (exclusion(r#", "forbidden": "cas", "max_states": 5000"#), answer("pass"));
    for (program, cause) in [
        (open.replace("        critical()\n", ""), "mutual-exclusion fails"),
        (
            open.replace("while True", "while i == 0"),
            "(marked with the lesson's `process`, and not the answer's own)",
        ),
        (format!("{open}def process(i):\n    pass"), "mutual-exclusion fails"),
        (format!("{}'''\n{PROCESS}'''", own_part("pass")), "mutual-exclusion fails"),
        (format!("{open}def critical():\n    pass"), "line 13 redefines the built-in `critical`"),
        (
            format!("def noncritical():\n    while turn: pass\n{open}"),
            "line 1 redefines the built-in `noncritical`",
        ),
        (format!("range = 1\n{}", answer(PETERSON)), "redefines the built-in `range`"),
        (answer("while turn == 0: pass"), "no schedule lets p1 into"),
        (answer("while i == 1 and turn == 0: pass"), "no schedule lets p2 into"),
        (answer("assert i == 0"), "assertion fails"),
        (answer("flag[i] = True\n    return 1 // (1 - flag[1 - i])"), "assertion fails"),
        (answer("while True: pass"), "assertion fails: line 4: this loop takes no step"),
        (answer("while turn != i: noncritical()"), "line 4 calls `noncritical`"),
        (answer("while True: critical()"), "line 4 calls `critical`"),
        (format!("require('wait-freedom')\n{}", answer(PETERSON)), "line 1 calls `require`"),
        (format!("{}def spare():\n    process(0)", answer(PETERSON)), "calls `process`"),
        (answer("while not cas(turn, 0, 1): pass"), "line 4 calls `cas`, which this lesson forbids"),
        (answer("while not cas  (turn, 0, 1): pass"), "forbids"),
        (
            answer("while True: turn += 1"),
            "inconclusive: it has more than the lesson's limit of 5000 states; `turn` kept growing",
        ),
        (format!("assert False, 'no'\n{open}"), "line 1 does not compile"),
        (answer("flag[i] = true"), "line 4 does not compile: `true` is not defined, in `flag[i] = true`"),
        (String::new(), "it lacks what the lesson's fixed part needs: `lock` is not defined"),
        ("def lock(i): pass\ndef unlock(i): pass".to_owned(), "declares no shared variable"),
        (format!("{open}{}", "#".repeat(70_000)), "64 KiB"),
    ] {
        assert_refused(&assignment, &program, cause);
    }
}

#[test]
fn the_fixed_parts_variables_and_requirements_are_the_lecturers() {
    let program = "require('wait-freedom')\nROUNDS = 1\ncount = shared(0)\ndef add(i):\n    count += 1\ndef process(i):\n    \
                   for lap in range(ROUNDS):\n        add(i)\ndef invariant(results):\n    return len(results) < n or count == n";
    let lesson = |goal| {
        exercise(
            program,
            "",
            &format!(r#""goal": "holds {goal}", "fixed": "process invariant count ROUNDS""#),
        )
    };
    let by_cas =
        "def add(i):\n    while True:\n        seen = count\n        if cas(count, seen, seen + 1): return\n";
    assert_eq!(
        [judge(&lesson("invariant"), by_cas), judge(&lesson("wait-freedom"), by_cas)],
        [Ok(()), Ok(())]
    );
    assert_refused(
        &lesson("wait-freedom"),
        "def add(i):\n    count += 1\n    while count < 2: pass",
        "wait-freedom fails",
    );
    assert_refused(
        &lesson("invariant"),
        &program.replace("shared(0)", "shared(2)").replace("count += 1", "pass"),
        "invariant fails",
    );
    assert_refused(&lesson("invariant"), &program.replace("count == n", "True"), "invariant fails");
    assert_refused(
        &lesson("invariant"),
        "def add(i):\n    while count == 0: pass",
        "no schedule lets p1 finish",
    );
    assert_refused(
        &lesson("invariant"),
        &format!("lap = shared(0)\n{by_cas}"),
        "defines `lap`, which the lesson's fixed part uses",
    );
}

#[test]
fn on_top_of_an_algorithm_it_is_the_programs_exclusion_that_counts() {
    let assignment = exercise(
        &answer("pass"),
        "algorithm=repaired",
        r#""goal": "holds mutual-exclusion", "fixed": "process""#,
    );
    assert_refused(&assignment, &answer("pass"), "application fails");
    assert_eq!(judge(&assignment, &format!("more = shared([0, 0])\n{}", answer(PETERSON))), Ok(()));
}

#[test]
fn an_anonymous_exercise_stays_anonymous() {
    let program = format!("def lock(me): pass\ndef unlock(me): pass\n{PROCESS}");
    let assignment = exercise(&program, "", r#""goal": "holds mutual-exclusion", "fixed": "process""#);
    assert_refused(&assignment, &answer(PETERSON), "the lesson's memory is anonymous");
}

fn link(program: &str, n: usize) -> String {
    let mut draft = Draft::of_program(program);
    draft.set("n", &n.to_string()).unwrap();
    link_to(&draft.finish().unwrap())
}

fn reasons(marks: &Marks) -> Vec<&str> {
    marks.students.iter().filter_map(|student| student.verdict.as_ref().err()).map(String::as_str).collect()
}

#[test]
fn a_table_of_links_is_marked_alike_on_any_number_of_threads() {
    let (assignment, right) = (exclusion(""), answer(PETERSON));
    let rows = [
        link(&right, 2),
        link(&format!("# My own work\n{}", right.replace("    ", "\t")), 2),
        link(&format!("spare = shared(0)\n{right}"), 2),
        link(&answer("turn = i"), 2),
        link(&right, 3),
        format!("{} {}", link(&right, 2), link(&answer(P1_FIRST), 2)),
        String::new(),
        "#program=def+lock(i)%3A%0A++flag+%2B%2B".to_owned(),
    ];
    let rows =
        rows.iter().zip('A'..).map(|(cell, name)| format!("{name},Open {},{cell}\n", link_to(&assignment)));
    let table = format!("Name,Question,Answer\n{}", rows.collect::<String>());
    let marks = mark(&assignment, table.as_bytes(), &Options::default()).unwrap();
    assert_eq!(summary(&marks), "A: yes, B: yes, C: yes, D: no, E: no, F: no, G: no, H: no");
    let causes = [
        "mutual-exclusion fails",
        "n is 3, but",
        "several different",
        "only the lesson's own link",
        "line 2 does not compile",
    ];
    reasons(&marks)
        .iter()
        .zip(causes)
        .for_each(|(reason, cause)| assert!(reason.contains(cause), "{reason}"));
    assert_note(&marks, "identical programs in rows 2 (\"A\"), 3 (\"B\") and 6 (\"E\")");
    assert_eq!(mark(&assignment, table.as_bytes(), &options(|it| it.jobs = 3)).unwrap(), marks);

    let counterexample = marks.students[3].counterexample.as_ref().unwrap();
    let run = Execution::replay_any(&Scenario::parse(counterexample).unwrap()).unwrap();
    assert_eq!(run.end().failures(), [(Property::MutualExclusion, run.len())]);
    let csv = marks.to_csv();
    assert!(
        csv.starts_with("Name,Question,Answer,solved,steps,reason,counterexample\n")
            && csv.contains(counterexample)
    );
    let broken = Draft::parse(marks.students[7].answer.as_ref().unwrap()).unwrap();
    assert_eq!(broken.program(), Some("def lock(i):\n  flag ++"));
}

#[test]
fn uploads_get_a_row_each_and_other_files_a_note() {
    let utf16 = format!("\u{feff}{}", answer(PETERSON)).encode_utf16().flat_map(u16::to_le_bytes).collect();
    let uploads = [
        ("Zoë_2_file/lock.PY", utf16),
        ("Ann_1_file/lock.py", answer("pass").into_bytes()),
        ("Bo_3_file/lock.docx", Vec::new()),
        ("Cy_4_file/lock.py", vec![0x50, 0x4b, 3, 4, 0, 0xff]),
        ("__MACOSX/Ann_1_file/._lock.py", Vec::new()),
    ];
    let uploads = uploads.map(|(path, bytes)| Upload::new(path.to_owned(), bytes));
    let marks = mark_uploads(&exclusion(""), &uploads, &Options::default()).unwrap();
    assert_eq!(summary(&marks), "Ann_1_file/lock.py: no, Cy_4_file/lock.py: no, Zoë_2_file/lock.PY: yes");
    assert_eq!(marks.notes, ["only .py files are marked, so there is no row for \"Bo_3_file/lock.docx\""]);
    assert!(marks.to_csv().starts_with("\u{feff}file,solved"));
    assert!(mark_uploads(&crate::support::lesson(), &uploads, &Options::default()).is_err());
}

#[test]
fn an_exercise_that_is_solved_already_warns_its_author() {
    let assignment = exercise(&answer(PETERSON), "", r#""goal": "holds progress", "fixed": "process""#);
    assert_note(
        &mark(&assignment, b"Name,Answer\nA,\n", &Options::default()).unwrap(),
        "need change nothing",
    );
}

#[test]
fn answers_that_may_be_right_are_pointed_out() {
    let table = format!("Name,Answer\nA,{}\n", link(&answer(PETERSON), 2));
    let marks = mark(&exclusion(r#", "max_states": 10"#), table.as_bytes(), &Options::default()).unwrap();
    assert_eq!(summary(&marks), "A: no");
    assert_note(&marks, "but perhaps right: row 2");
}

#[test]
fn the_manuals_ticket_exercise_takes_a_real_counter() {
    let manual = include_str!("../../../../docs/lessons.md");
    let start = manual.split_once("```python\n").and_then(|(_, rest)| rest.split_once("```")).unwrap().0;
    let tickets = exercise(
        start,
        "",
        r#""goal": ["holds invariant", "holds termination"], "fixed": ["process", "invariant"]"#,
    );
    let taking = |body: &str| format!("count = shared(0)\ndef take():\n    {body}");
    assert_refused(&tickets, start, "invariant fails");
    assert_refused(&tickets, &taking("count = n\n    return 0"), "invariant fails");
    assert_refused(&tickets, &taking("while count == 0: pass\n    return 0"), "termination fails");
    let by_cas = "while True:\n        old = count\n        if cas(count, old, old + 1): return old";
    assert_eq!(judge(&tickets, &taking(by_cas)), Ok(()));
}
