//! Real SPIN, on the exported model, against our checker. `cargo xtask test` installs it.

use std::path::Path;
use std::process::Command;

use desanon_check::promela;
use desanon_sim::{Property, Spelled};

use crate::support::{check, parse};

fn shell(folder: &Path, script: &str) -> String {
    let output = Command::new("sh").args(["-c", script]).current_dir(folder).output().unwrap();
    let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    assert!(output.status.success() && !text.contains("depth too small"), "{script}: {text}");
    text
}

fn number_near(text: &str, marker: &str, before: bool) -> u64 {
    let (head, tail) = text.split_once(marker).unwrap_or_else(|| panic!("{text}"));
    if before { head.split_whitespace().last() } else { tail.split_whitespace().next() }
        .unwrap()
        .parse()
        .unwrap()
}

/// Gives the names of the properties that fail, once both checkers have agreed on each.
fn agreed_failures(settings: &str) -> Vec<&'static str> {
    let (scenario, folder) = (parse(settings), tempfile::tempdir().unwrap());
    let (report, folder) = (check(&scenario), folder.path());
    std::fs::write(folder.join("model.pml"), promela(&scenario)).unwrap();
    let build = |watch: usize, flags: &str| {
        shell(folder, &format!("spin -DWATCH={watch} -a model.pml && gcc -w {flags} -o pan pan.c"))
    };
    let fails = |text: &str| number_near(text, "errors:", false) > 0;
    let failing: Vec<Property> = report.failures().map(|(property, _)| property).collect();
    let bits = |fail| {
        (0..)
            .zip(Property::SAFETY.iter().chain([&Property::Election]))
            .filter(|(_, it)| failing.contains(it) == fail)
            .map(|(bit, _)| 1 << bit)
            .collect::<Vec<_>>()
    };

    build(bits(false).iter().sum(), "-DSAFETY -DNOCLAIM");
    let text = shell(folder, "./pan -m100000 -w20");
    assert!(!fails(&text), "{settings}: {text}");
    assert_eq!(number_near(&text, "states, stored", true), report.states, "{settings}");
    for bit in bits(true) {
        build(bit, "-DSAFETY -DNOCLAIM");
        assert!(shell(folder, "./pan -m100000 -w20").contains("assertion violated"), "{settings}: {bit}");
    }
    build(0, "-DNFAIR=3");
    for (property, _) in report.verdicts.iter().filter(|(property, _)| !property.is_safety()) {
        let text =
            shell(folder, &format!("./pan -a -f -m100000 -w20 -N {}", property.name().replace('-', "_")));
        assert_eq!(fails(&text), failing.contains(property), "{settings}: {text}");
    }
    failing.into_iter().map(Spelled::name).collect()
}

#[test]
fn spin_agrees_where_all_holds() {
    for settings in [
        "algorithm=basic&mutex=cas&application=peterson",
        "algorithm=repaired",
        "application=peterson&repeat",
    ] {
        assert!(agreed_failures(&format!("{settings}&n=2&m=3")).is_empty());
    }
}

#[test]
fn spin_agrees_on_the_hangs() {
    for settings in [
        "algorithm=basic&m=3",
        "algorithm=one-bit&mutex=cas&m=3",
        "algorithm=mutex&m=4&permutations=rotation",
    ] {
        assert_eq!(agreed_failures(&format!("{settings}&n=2")), ["termination"]);
    }
    assert_eq!(agreed_failures("algorithm=mutex&repeat&n=2&m=3"), ["no-starvation"]);
    assert_eq!(
        agreed_failures("algorithm=mutex&mutex=cas&repeat&n=2&m=2&permutations=identity"),
        ["progress", "no-starvation"]
    );
}

#[test]
fn spin_agrees_on_the_safety_failures() {
    assert_eq!(agreed_failures("algorithm=mutex&n=3&m=1"), ["mutual-exclusion", "counter"]);
    let failures = agreed_failures("algorithm=one-bit&application=peterson&n=2&m=3&permutations=rotation");
    assert_eq!(failures, ["handover", "application", "termination"]);
    assert_eq!(
        agreed_failures("algorithm=basic&mutex=cas&application=peterson&unlabelled&n=2&m=3"),
        ["termination"]
    );
}

#[test]
fn spin_agrees_on_the_election() {
    for settings in ["n=2&m=7&application=peterson&repeat", "n=3&m=4", "n=3&m=5&application=peterson"] {
        assert!(agreed_failures(&format!("algorithm=elected&{settings}")).is_empty());
    }
    assert_eq!(agreed_failures("algorithm=elected&n=2&m=4"), ["termination"]);
    assert_eq!(
        agreed_failures("algorithm=elected&n=2&m=4&application=peterson&repeat"),
        ["progress", "no-starvation"]
    );
}
