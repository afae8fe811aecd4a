//! Each file of `cases/` has programs, each under a heading. A snapshot holds what is said of them.
//!
//! After a change of wording, run this with `INSTA_UPDATE=always`, and read the difference.

use desanon_lang::{Code, Diagnostic};

use crate::support::Run;

/// Words of the implementation, which mean nothing to a student.
const JARGON: [&str; 11] =
    ["token", "lexer", "parse", "bytecode", "opcode", "stack", "slot", "handle", "dedent", "panic", "unset"];

fn transcript(cases: &str, diagnose: fn(&str) -> Vec<Diagnostic>) -> String {
    let mut transcript = String::new();
    for (title, source) in cases.split("=== ").skip(1).map(|case| case.split_once('\n').unwrap()) {
        let diagnostics = diagnose(source);
        assert!(!diagnostics.is_empty(), "nothing is said of {title}");
        transcript += &format!("=== {title}\n");
        for diagnostic in diagnostics {
            let words = format!("{} {}", diagnostic.message, diagnostic.help).to_lowercase();
            assert!(!JARGON.iter().any(|word| words.contains(word)), "{title}: {words}");
            assert!(
                !diagnostic.help.is_empty() || diagnostic.message.contains("assertion"),
                "{title} has no help"
            );
            transcript += &format!("{diagnostic}\n");
        }
    }
    transcript
}

fn mistakes(source: &str) -> Vec<Diagnostic> {
    Run::of(source).err().map_or(Vec::new(), |mistakes| mistakes.diagnostics().to_vec())
}

#[test]
fn python() {
    insta::assert_snapshot!(transcript(include_str!("../cases/python.txt"), mistakes));
}

#[test]
fn c_and_java() {
    insta::assert_snapshot!(transcript(include_str!("../cases/c-and-java.txt"), mistakes));
}

#[test]
fn shared_memory() {
    insta::assert_snapshot!(transcript(include_str!("../cases/shared-memory.txt"), mistakes));
}

#[test]
fn warnings() {
    let warnings = |source: &str| Code::compile(source).unwrap().warnings().to_vec();
    insta::assert_snapshot!(transcript(include_str!("../cases/warnings.txt"), warnings));
}

#[test]
fn faults() {
    let fault = |source: &str| {
        let (_, process) = Run::of(source).unwrap().finish(0);
        Vec::from_iter(process.fault().map(|fault| fault.diagnostic.clone()))
    };
    insta::assert_snapshot!(transcript(include_str!("../cases/faults.txt"), fault));
}
