//! TikZ figures, through the real pdfLaTeX.

use std::process::Command;

use desanon_sim::figure::Figure;

use crate::support::parse;

fn figure(title: &str) -> String {
    let mut scenario = parse("algorithm=basic&n=2&schedule=1,2,1,1");
    scenario.title = title.to_owned();
    Figure::state(&scenario).unwrap().to_tikz()
}

#[track_caller]
fn assert_compiles(body: &str) {
    let folder = tempfile::tempdir().unwrap();
    // With `\tracinglostchars=3`, a character that its font lacks is an error.
    let preamble = "\\documentclass{article}\\usepackage{tikz}\\tracinglostchars=3";
    let document = format!("{preamble}\\begin{{document}}\n{body}\\end{{document}}\n");
    std::fs::write(folder.path().join("figure.tex"), document).unwrap();
    let output = Command::new("pdflatex")
        .args(["-halt-on-error", "-interaction=nonstopmode", "-draftmode", "figure.tex"])
        .current_dir(&folder)
        .output()
        .expect("pdflatex is installed; `cargo xtask test` sees to that");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
}

#[test]
fn european_letters_quotation_marks_and_the_euro_are_printed_as_themselves() {
    let tikz = figure("Œuvre « à 5 € » „Łąka“ Þór, și Žižkov");
    assert!(!tikz.contains("[U+"), "{tikz}");
    assert!(tikz.contains("Œuvre") && tikz.contains('€') && tikz.contains("\\selectfont «}"), "{tikz}");
    assert_compiles(&tikz);
}

#[test]
fn no_character_of_a_title_stops_pdflatex() {
    let characters: Vec<char> =
        [' '..='\u{2ff}', '\u{1e9e}'..='\u{1e9e}', '\u{2000}'..='\u{21ff}', '数'..='数']
            .into_iter()
            .flatten()
            .collect();
    let figures = characters.chunks(40).map(|title| figure(&String::from_iter(title)) + "\\newpage\n");
    assert_compiles(&figures.collect::<String>());
}
