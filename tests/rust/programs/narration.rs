use desanon_core::Id;
use desanon_sim::{Execution, Fate, Target, narration};

use crate::support::{example, program};

fn last_sentence(source: &str, settings: &str) -> String {
    narration::sentence(Execution::replay_any(&program(source, settings)).unwrap().end())
}

#[test]
fn a_step_is_told_in_the_authors_names() {
    let lock = example("peterson");
    assert_eq!(last_sentence(&lock, "schedule=1,1"), "p1, line 11: writes True to flag[0].");
    assert_eq!(last_sentence(&lock, "schedule=1,1,2,2,2,2"), "p2, line 13: reads flag[0], which is True.");
    let counter = "count = shared(0)\ndef process(i):\n    return cas(count, 0, 1)";
    assert_eq!(last_sentence(counter, "schedule=1"), "p1, line 3: swaps count from 0 to 1; it returns True.");
    assert_eq!(
        last_sentence(counter, "schedule=1,2"),
        "p2, line 3: fails to swap count, which is 1 and not 0; it returns False."
    );
}

#[test]
fn a_fault_names_the_process_the_line_and_the_values() {
    let source = "top = shared(5)\nslots = shared([0])\ndef process(i):\n    at = top\n    slots[at] = i";
    assert_eq!(
        last_sentence(source, "schedule=2"),
        "p2, line 4: reads top, which is 5; it meets a fault, and stops; this breaks assertion: \
         p2, line 5: `slots` has no index 5 (with i = 1, at = 5)."
    );
}

#[test]
fn a_wait_is_seen_however_long_its_loop_is() {
    let waiting = |body: &str| {
        let source = format!("a = shared([0] * 3)\nb = shared(0)\ndef process(i):\n    {body}");
        let start = program(&source, "").start_any();
        (narration::waiting(&start, Id::from_index(0)), Fate::of(&start, Target::End, 1_000_000).is_hung())
    };
    let waits_for = |text: &str| (Some(text.to_owned()), true);
    assert_eq!(waiting("while not b: pass"), waits_for("b to change"));
    assert_eq!(waiting("while not any(a): pass"), waits_for("a[0], a[1] or a[2] to change"));
    assert_eq!(
        waiting("while not b:\n        for _ in range(20000): a[1]"),
        waits_for("a[1] or b to change")
    );
    assert_eq!(waiting("for _ in range(20000): b"), (None, false));
}

#[test]
fn a_process_that_does_not_want_the_lock_is_not_said_to_wait() {
    let source = "x = shared(0)\ndef process(i):\n    while True:\n        noncritical()\n        while not x: pass\n        critical()";
    let execution = Execution::replay_any(&program(source, "schedule=1")).unwrap();
    let hang = narration::hang(execution.end().system());
    assert!(hang.starts_with("p1 waits for x to change, and p2 would wait for x to change"), "{hang}");
}

#[test]
fn a_false_invariant_shows_the_shared_variables() {
    let sentence = last_sentence(&example("lost-update"), "schedule=1,2,1,2");
    assert!(sentence.ends_with("gives something false (with count = 1)."), "{sentence}");
}
