//! Past a limit there is a message with a line, and at it there is none.

use crate::support::{in_process, outcome};

/// A page has one MiB of stack, and a test should leave room for its own larger frames.
fn on_a_small_stack(source: String) -> String {
    std::thread::Builder::new().stack_size(768 << 10).spawn(move || outcome(&source)).unwrap().join().unwrap()
}

#[test]
fn deep_nesting_is_refused_without_filling_the_stack() {
    let wrapped = |opening: &str, closing: &str, depth: usize| {
        on_a_small_stack(in_process(&format!("return {}i{}", opening.repeat(depth), closing.repeat(depth))))
    };
    for (opening, closing) in [("(", ")"), ("[", "]"), ("-", ""), ("", "[0]"), ("", "**1"), ("", "()")] {
        let refusal = wrapped(opening, closing, 20_000);
        assert!(refusal.starts_with("line 3: "), "{opening}{closing}: {refusal}");
    }
    for (opening, closing) in [("not ", ""), ("abs(", ")"), ("i if i else ", ""), ("[i for i in ", "]")] {
        assert_eq!(wrapped(opening, closing, 4_000), "line 3: this is nested more than 50 levels deep");
    }
    assert_eq!(wrapped("(", "", 20_000), "line 3: this `(` is never closed");
    assert_eq!(wrapped("(", ")", 50), "0");
    assert_eq!(wrapped("(", ")", 51), "line 3: this is nested more than 50 levels deep");
}

#[test]
fn blocks_nest_fifty_deep() {
    let nested = |depth: usize| {
        let headers: String = (1..depth).map(|level| format!("{}if 1:\n", " ".repeat(level))).collect();
        let deepest = format!("{}0{}", "abs(".repeat(50), ")".repeat(50));
        on_a_small_stack(format!("def process(i):\n{headers}{}return {deepest}", " ".repeat(depth)))
    };
    assert_eq!(nested(50), "0");
    assert_eq!(nested(300), "line 52: blocks are nested more than 50 levels deep here");
}

#[test]
fn long_chains_and_deep_values_need_no_deep_stack() {
    assert_eq!(on_a_small_stack(in_process(&format!("return 0{}", "+1".repeat(30_000)))), "30000");
    assert_eq!(on_a_small_stack(in_process(&format!("return 0{}", " or 0".repeat(12_000)))), "0");
    let calls: String = (0..2_500).map(|k| format!("def f{k}():return f{}()\n", k + 1)).collect();
    assert_eq!(on_a_small_stack(format!("{calls}def f2500():return 7\ndef process(i):return f0()")), "7");
    let deep = "a = ()\nfor _ in range(999):\n    a = (a,)\nx = a\nreturn len({a, x}), x <= a, a";
    assert!(on_a_small_stack(in_process(deep)).contains("the limit is 1,000"));
    assert_eq!(
        on_a_small_stack(in_process(
            "a = ()\nfor _ in range(999):\n    a = (a,)\nx = a\nreturn len({x}), x <= a"
        )),
        "(1, True)"
    );
}

#[test]
fn a_value_has_at_most_a_thousand_elements() {
    assert_eq!(
        outcome(&in_process("return len([0] * 1000), len('ab' * 500), len(range(10 ** 9)), [] * 10 ** 9")),
        "(1000, 1000, 1000000000, [])"
    );
    for large in [
        "[0] * 1001",
        "[0] * 10 ** 9",
        "'a' * 2 ** 30",
        "[[0] * 40] * 25",
        "list(range(10 ** 9))",
        "sorted(range(1001))",
    ]
    .into_iter()
    .chain([
        "[k for k in range(10 ** 9)]",
        "zip(range(10 ** 9), range(10 ** 9))",
        "{k: 'ab' for k in range(400)}",
    ]) {
        let fault = outcome(&in_process(&format!("return {large}")));
        assert!(
            fault.starts_with("line 3: this value would have") && fault.contains("the limit is 1,000"),
            "{large}: {fault}"
        );
    }
    assert!(
        outcome(&in_process("a = [0]\nwhile True:\n    a = [a, a]"))
            .starts_with("line 5: this value would have")
    );
}

#[test]
fn a_loop_goes_through_a_range_without_storing_it() {
    assert_eq!(outcome(&in_process("for k in range(10 ** 9):\n    if k > 5000:\n        return k")), "5001");
    assert_eq!(
        outcome(&in_process("return sum(k for k in range(5000)), 10 ** 8 in range(10 ** 9)")),
        "(12497500, True)"
    );
}

#[test]
fn ten_thousand_turns_may_lie_between_two_steps() {
    let turns = |count: usize| {
        outcome(&in_process(&format!(
            "for _ in range({count}):\n    pass\nx = 1\nfor _ in range({count}):\n    pass"
        )))
    };
    assert_eq!(turns(10_000), "None");
    assert!(turns(10_001).starts_with("line 3: this loop takes no step"));
    let doubling: String = (0..40).map(|k| format!("def f{k}():\n    f{0}(); f{0}()\n", k + 1)).collect();
    assert!(
        outcome(&format!("{doubling}def f40():\n    pass\ndef process(i):\n    f0()"))
            .contains("this loop takes no step")
    );
    assert!(
        outcome("K = [0 for _ in range(10 ** 9) if 0]\ndef process(i):\n    pass")
            .starts_with("line 1: this loop takes no step")
    );
}

#[test]
fn a_text_has_at_most_64_kibibytes() {
    let padded = |bytes: usize| format!("def process(i):\n    return 1\n#{}", "-".repeat(bytes - 30));
    assert_eq!(outcome(&padded(65_536)), "1");
    assert_eq!(outcome(&padded(65_537)), "line 3: the program passes its limit of 64 KiB here");
}

#[test]
fn a_program_has_at_most_64_registers() {
    let declaring = |count: usize| {
        outcome(&format!("a = shared(0)\nb = shared([0] * {count})\ndef process(i):\n    return len(b)"))
    };
    assert_eq!(declaring(63), "63");
    assert_eq!(declaring(64), "line 2: there is no register left for `b[63]`: the limit is 64");
}
