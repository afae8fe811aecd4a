//! Generated programs take the same steps here as in CPython, and give the same results.
//!
//! `SEED` and `PROGRAMS` in the environment choose other programs, or more.

use std::process::Command;

use serde_json::{Value, json};

use crate::support::{Run, result};

#[test]
fn generated_programs_agree() {
    let setting = |name: &str, default: &str| std::env::var(name).unwrap_or(default.to_owned());
    let python = if cfg!(windows) { "python" } else { "python3" };
    let output = Command::new(python)
        .args(["-B", concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cpython/reference.py")])
        .args([setting("SEED", "1"), setting("PROGRAMS", "1500")])
        .output()
        .expect("Python 3 is installed");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    let (mut steps_compared, mut results, mut faults) = (0, 0, 0);
    for line in String::from_utf8(output.stdout).unwrap().lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let source = case["source"].as_str().unwrap();
        let mut run = Run::of(source).unwrap_or_else(|mistakes| panic!("{source}\n{mistakes}"));
        for (index, expected) in case["processes"].as_array().unwrap().iter().enumerate() {
            let (steps, process) = run.finish(index);
            let fault_line = process.fault().map(|fault| fault.diagnostic.line);
            let found = json!({ "steps": steps, "result": result(&process), "fault_line": fault_line });
            assert_eq!(found, *expected, "process {index} of\n{source}\n{:?}", process.fault());
            steps_compared += steps.len();
            *(if fault_line.is_some() { &mut faults } else { &mut results }) += 1;
        }
    }
    // A generator whose programs all failed at once would test nothing.
    assert!(
        results > faults && faults > 0 && steps_compared > 5 * results,
        "{results}, {faults}, {steps_compared}"
    );
}
