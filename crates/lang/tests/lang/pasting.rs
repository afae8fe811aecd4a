//! A program as people paste it takes the same steps. Encodings are tested with the command.

use crate::support::{Run, outcome, result};

const CLEAN: &str = r#""""A docstring that isn't short."""
assert n == 2, "for two"
flag = shared([False] * 2)

def process(i):
    flag[i] = 'up'
    for k in range(2):
        if flag[1 - i]:    # a comment
            k -= 1

    return k, "a b", -1
"#;

#[test]
fn the_usual_damage_changes_nothing() {
    let run = |source: &str| {
        let (steps, process) =
            Run::of(source).unwrap_or_else(|mistakes| panic!("{source}\n{mistakes}")).finish(0);
        (steps, result(&process).unwrap())
    };
    let indented = |indent: &str| CLEAN.lines().map(|line| format!("{indent}{line}\n")).collect::<String>();
    let curled = CLEAN.replace("\"for two\"", "“for two”").replace("'up'", "‘up’").replace("isn't", "isn’t");
    let variants = [
        CLEAN.replace("    ", "\t"),
        CLEAN.replace("    ", " "),
        CLEAN.replace("    ", "   "),
        CLEAN.replace("    ", "\u{a0} \u{a0} "),
        CLEAN.replace(' ', "\u{a0}"),
        CLEAN.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace('\n', "  \n\n"),
        CLEAN.replace('-', "−"),
        CLEAN.replace(" - ", " – "),
        CLEAN.replace("\"\"\"A", "“””A").replace(".\"\"\"", ".”””"),
        CLEAN.trim_end().to_owned(),
        curled,
        indented("    "),
        indented("\t"),
        format!("\u{feff}{CLEAN}"),
        format!("```python\n{CLEAN}```\n"),
        format!("Here is my lock:\n\n~~~\n{}~~~\nThanks!", indented("  ")),
    ];
    assert_eq!(run(CLEAN).1, "(1, 'a b', -1)");
    for variant in variants {
        assert_eq!(run(&variant), run(CLEAN), "{variant}");
    }
}

#[test]
fn a_mistake_keeps_its_line_inside_a_fence() {
    assert_eq!(
        outcome("My lock:\r\n```\r\ndef process(i):\r\n\tcritcal()\r\n```"),
        "line 4: `critcal` is not defined"
    );
}

#[test]
fn a_fence_in_a_docstring_is_text() {
    assert_eq!(outcome("'''\n```\nexample\n```\n'''\ndef process(i):\n    return 1"), "1");
}
