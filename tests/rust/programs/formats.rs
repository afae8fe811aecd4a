use desanon_check::{promela, try_promela};
use desanon_sim::figure::Figure;
use desanon_sim::{Execution, Scenario, lesson};

use crate::support::{example, parse, program, try_program};

#[test]
fn a_program_survives_its_link_and_its_file() {
    let pasted = format!("```python\r\n{}\t# “naïve” \u{1b}[0m\r\n```", example("peterson"));
    for (source, settings) in [
        (&pasted, "schedule=1,2,1&title=Lock"),
        (&pasted, "algorithm=elected&m=5&seed=3"),
        (&pasted, "algorithm=repaired"),
        (&pasted, "algorithm=basic&mutex=cas&unlabelled=true"),
        (&example("algorithm-1"), "n=3&seed=1"),
    ] {
        let scenario = program(source, settings);
        assert_eq!(
            [parse(&scenario.to_fragment()), parse(&scenario.to_json())],
            [scenario.clone(), scenario]
        );
    }
}

#[test]
fn a_program_may_be_as_long_as_the_language_allows() {
    let scenario = program(&format!("{}#{}", example("peterson"), "-".repeat(60_000)), "");
    assert_eq!([parse(&scenario.to_fragment()), parse(&scenario.to_json())], [scenario.clone(), scenario]);
}

#[test]
fn the_sizes_follow_from_the_program() {
    let summary = |name: &str, settings: &str| program(&example(name), settings).summary();
    assert_eq!(summary("filter", ""), "a program, n = 2, m = 3");
    assert_eq!(summary("filter", "n=4"), "a program, n = 4, m = 7");
    assert_eq!(summary("algorithm-1", "n=3"), "an anonymous program, n = 3, m = 5");
    assert_eq!(summary("bakery", "algorithm=elected"), "a program on top of elected, n = 2, m = 5");
    assert_eq!(
        summary("bakery", "algorithm=repaired&n=3"),
        "a program on top of repaired over rw, n = 3, m = 7"
    );
}

#[test]
fn a_setting_that_means_nothing_is_refused() {
    for (name, settings, words) in [
        ("peterson", "application=peterson", "application: "),
        ("peterson", "algorithm=repaired&application=peterson", "application: "),
        ("peterson", "repeat=true", "repeat: "),
        ("peterson", "mutex=rw", "mutex: "),
        ("peterson", "algorithm=mutex", "gives no common names"),
        ("peterson", "algorithm=elected&unlabelled=true", "unlabelled: "),
        ("peterson", "permutations=rotation", "ordinary memory"),
        ("peterson", "m=5", "declares 3 registers"),
        ("peterson", "n=3", "this lock is for two processes"),
        ("bakery", "algorithm=elected&m=3", "set m to 5"),
        ("algorithm-1", "algorithm=elected", "anonymous"),
    ] {
        let refusal = try_program(&example(name), settings).unwrap_err().to_string();
        assert!(refusal.contains(words), "{settings}: {refusal}");
    }
}

#[test]
fn a_mistake_is_one_printable_line() {
    let refusal =
        try_program("def process(i):\n    critcal('\u{1b}')\n    retrun", "").unwrap_err().to_string();
    assert!(
        refusal.starts_with("program: line 2, column 5: `critcal` is not defined: did you mean `critical`?"),
        "{refusal}"
    );
    assert!(refusal.contains("1 more") && !refusal.contains(char::is_control), "{refusal}");
}

#[test]
fn what_knows_only_built_in_algorithms_never_runs_one_in_a_programs_place() {
    let scenario = program(&example("peterson"), "algorithm=repaired");
    assert!(
        scenario.try_start().is_err()
            && Execution::replay(&scenario).is_err()
            && try_promela(&scenario).is_err()
    );
    assert!(promela(&scenario).starts_with("#error"));
    assert!(std::panic::catch_unwind(|| scenario.start()).is_err());
    let assignment = parse(r#"{"n": 2, "lesson": {"goal": ["finish"], "locked": []}}"#);
    assert!(lesson::grade(&assignment, &scenario).unwrap_err().contains("has a program"));
}

#[test]
fn figures_have_the_programs_names_and_its_text_stays_text() {
    let source =
        "my_flag = shared(['</text>&\\\\end'] * 2)\ndef process(i):\n    my_flag[i] = my_flag[1 - i]";
    let scenario: Scenario = program(source, "schedule=1,1");
    for figure in [Figure::state(&scenario).unwrap(), Figure::diagram(&scenario).unwrap()] {
        let (svg, tikz) = (figure.to_svg(), figure.to_tikz());
        assert!(svg.contains("my_flag[0]") && svg.contains("&lt;/text&gt;&amp;"), "{svg}");
        assert!(tikz.contains(r"my\_flag") && !tikz.contains(r"\\end"), "{tikz}");
    }
}

#[test]
fn a_diagram_shows_each_step_of_a_counterexample_and_what_it_breaks() {
    let texts = |source: &str, settings: &str| {
        let svg = Figure::diagram(&program(source, settings)).unwrap().to_svg();
        svg.split("</text>").filter_map(|part| Some(part.rsplit_once('>')?.1)).collect::<Vec<_>>().join(" ")
    };
    let lock =
        "x = shared(0)\ndef process(i):\n    noncritical()\n    while x: pass\n    x = 1\n    critical()";
    let shown = texts(lock, "schedule=1,2,1,2,1,2");
    for text in [
        "At the start, x = 0.",
        "Thick: in a critical section",
        "line 3: leaves noncritical",
        "line 4: x is 0",
        "x ← 1, enters",
        "Step 6 breaks mutual-exclusion: p1 and p2",
    ] {
        assert!(shown.contains(text), "{text}: {shown}");
    }
    let long = "x = shared(0)\ndef process(i):\n    x = ((1, 'hello'), (2, 'world'), (3, 'again'))\n    assert i\n    return 7";
    let shown = texts(long, "schedule=1,2");
    for text in ["again", "then a fault", "breaks assertion", "returns 7"] {
        assert!(shown.contains(text), "{text}: {shown}");
    }
    assert!(!shown.contains("critical section"), "{shown}");
    let turns = "x = shared(0)\ndef process(i):\n    while True:\n        noncritical()\n        while x != i: pass\n        critical()";
    let shown = texts(turns, "schedule=2&cycle=2");
    for text in ["as it was before step 2.", "p2 never enters.", "p1 stays out by choice."] {
        assert!(shown.contains(text), "{text}: {shown}");
    }
}

#[test]
fn the_figure_of_an_anonymous_programs_state_has_its_results_and_no_word_of_maps() {
    let run = program("def process(me):\n    write(1, me)\n    return me", "schedule=2");
    let svg = Figure::state(&run).unwrap().to_svg();
    assert!(svg.contains("has returned p2") && !svg.contains("Shaded"), "{svg}");
}
