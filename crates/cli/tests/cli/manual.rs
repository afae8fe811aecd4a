//! Runs every example of `docs/language.md` and the README. A program's first line names its file. In a `console`
//! block, `…` stands for any text.

use std::fs;

use crate::{command, feed};

const MANUAL: &str = include_str!("../../../../docs/language.md");
const README: &str = include_str!("../../../../README.md");

fn blocks(page: &'static str, language: &str) -> Vec<&'static str> {
    let fenced = page.split("```").skip(1).step_by(2);
    fenced.filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n')).collect()
}

fn fits(shown: &str, printed: &str) -> bool {
    let mut parts = shown.split('…').map(str::trim);
    let after_first = printed.trim().strip_prefix(parts.next().unwrap());
    let rest = after_first.and_then(|rest| parts.try_fold(rest, |rest, part| Some(rest.split_once(part)?.1)));
    rest.is_some_and(|rest| rest.is_empty() || shown.trim_end().ends_with('…'))
}

#[test]
fn every_example_prints_what_the_manual_shows() {
    [MANUAL, README].into_iter().for_each(run_examples);
}

fn run_examples(page: &'static str) {
    let (folder, transcripts) = (tempfile::tempdir().unwrap(), blocks(page, "console").concat());
    for program in blocks(page, "python") {
        let name = program.lines().next().unwrap().strip_prefix("# ").unwrap();
        assert!(transcripts.contains(name), "no command runs {name}");
        fs::write(folder.path().join(name), program).unwrap();
    }
    let examples: Vec<&str> = transcripts.split("$ desanon ").skip(1).collect();
    assert!(examples.len() >= blocks(page, "python").len());
    for example in examples {
        let (line, shown) = example.split_once('\n').unwrap();
        let output = feed(command(line).current_dir(&folder), b"");
        let printed = output.err + &output.out;
        assert!(fits(shown, &printed), "desanon {line}\n{printed}");
    }
}
