//! What CPython cannot vouch for: identities, copies, order, and the states of a process.

use desanon_core::Machine;
use desanon_lang::Code;

use crate::support::{Run, in_process, outcome};

#[test]
fn values_are_copied() {
    assert_eq!(
        outcome(&in_process("a = [[0]] * 2\nb = a\na[0][0] = 1\nreturn a, b")),
        "([[1], [0]], [[0], [0]])"
    );
    assert_eq!(outcome(&in_process("a = [1]\nx = a\na.append(2)\nreturn x, a")), "([1], [1, 2])");
}

#[test]
fn changes_that_nobody_misses_earn_no_warning() {
    for lines in [
        "a = x\na.add(i)\nx = a",
        "a = [0]\nb = list(a)\nb[0] = 1\nreturn a, b",
        "rows = [[0]]\nrow = rows[0]\nrow.append(1)\nrows[0] = row\nreturn rows",
        "a = [1, 2]\nreturn a.pop()",
        "k = i\nk += 1\nreturn i, k",
    ] {
        assert_eq!(Code::compile(&in_process(lines)).unwrap().warnings(), [], "{lines}");
    }
}

#[test]
fn a_loop_variable_that_only_counts_is_not_taken_for_a_shared_one() {
    assert_eq!(Code::compile(&in_process("for X in range(2):\n    x = 1")).unwrap().warnings(), []);
    assert_eq!(Code::compile(&in_process("X = 1")).unwrap().warnings().len(), 1);
}

#[test]
fn sets_and_dicts_ascend() {
    assert_eq!(
        outcome(&in_process("return list({(0,), 'a', 2, None, True, -1})")),
        "[None, -1, True, 2, 'a', (0,)]"
    );
    assert_eq!(outcome(&in_process("return {3: 0, 1: 0}, {3: 0, 1: 0}.keys()")), "({1: 0, 3: 0}, [1, 3])");
}

#[test]
fn an_identity_only_equals_itself() {
    let of = |expression: &str| outcome(&format!("def process(me):\n    return {expression}"));
    assert_eq!(
        of("not me, me == me, me == 1, me != None, me in [0, me]"),
        "(False, True, False, True, True)"
    );
    assert_eq!(of("len({me, me, (me, 1)} | {2}), {me} <= {me, 1}, set({me}) - {me}"), "(3, True, set())");
    for refused in
        ["me <= me", "-me", "me * 1", "[0][me]", "range(me)", "max(me, me)", "{me: 1}", "dict([(me, 1)])"]
            .into_iter()
            .chain([
                "sorted({me})",
                "any({me})",
                "[k for k in {(0, (me,))}]",
                "{me}.pop()",
                "tuple({me})",
                "zip({me})",
            ])
    {
        assert!(
            of(refused).starts_with("line 2: ") && of(refused).contains("identit"),
            "{refused}: {}",
            of(refused)
        );
    }
}

#[test]
fn a_fault_names_its_line_and_the_values() {
    let source = in_process("items = [4, 5]\nat = x + 2\nreturn items[at]");
    assert_eq!(outcome(&source), "line 5: the list [4, 5] has no index 2 (with items = [4, 5], at = 2)");
}

#[test]
fn a_program_repeats_if_it_rests_or_never_leaves_its_last_loop() {
    let repeats = |lines: &str| Code::compile(&in_process(lines)).unwrap().traits().repeats;
    assert!(repeats("noncritical()"));
    assert!(repeats("while True:\n    while x:\n        break\n    critical()"));
    assert!(!repeats("while True:\n    if x:\n        break"));
    assert!(!repeats("while True:\n    for _ in range(x):\n        return"));
    assert!(!repeats("while True:\n    while x:\n        pass\n    else:\n        break"));
}

/// The same process, after it has read each of two values, and taken some more steps.
fn after_reading(values: [&str; 2], lines: &str, steps: usize) -> bool {
    let source = format!(
        "x = shared(0)\ndef process(i):\n    if i:\n        x = {}\n        x = {}\n    else:\n        {lines}",
        values[0], values[1]
    );
    let mut run = Run::of(&source).unwrap();
    let mut writer = run.process(1);
    let [one, other] = values.map(|_| {
        let mut reader = run.process(0);
        run.step(&mut writer);
        (0..steps).for_each(|_| _ = run.step(&mut reader).unwrap());
        assert!(reader.access().is_some());
        reader
    });
    one == other
}

#[test]
fn what_will_not_be_read_again_is_no_part_of_a_state() {
    assert!(after_reading(["1", "2"], "seen = x; critical(); seen = 0; return seen", 1));
    assert!(after_reading(["(1, 5)", "(2, 5)"], "return [critical() for k in x]", 1));
    assert!(!after_reading(["1", "2"], "seen = x; critical(); return seen", 1));
}

#[test]
fn equal_values_are_one_state_unless_the_program_can_tell_them_apart() {
    let keep = "seen = x; critical(); return seen";
    assert!(after_reading(["{1: 2, 3: 4}", "{3: 4, 1: 2}"], keep, 1));
    assert!(after_reading(["{1, 2, 3} - {3}", "{2, 1}"], keep, 1));
    assert!(!after_reading(["1", "True"], keep, 1));
}
