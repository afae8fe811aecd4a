use desanon_sim::Caption;
use desanon_sim::figure::Figure;

use crate::support::{parse, vectors};

#[test]
fn the_state_figure_shows_the_cursor() {
    let mut scenario = vectors("findings").remove(0).0;
    let shows_label = |scenario: &_| Figure::state(scenario).unwrap().to_svg().contains(">DESA(1)<");
    assert!(!shows_label(&scenario));
    scenario.cursor = Some(30);
    assert!(shows_label(&scenario));
}

#[test]
fn a_long_wait_is_one_row_and_a_long_run_says_what_is_left_out() {
    let diagram = |settings: String| Figure::diagram(&parse(&settings)).unwrap().to_svg();
    let waiting = diagram(format!("algorithm=basic&n=2&m=3&schedule={}", "1,".repeat(5014)));
    assert!(waiting.contains(">5000 steps<") && waiting.lines().count() < 120);
    assert!(
        diagram(format!("algorithm=mutex&repeat&n=2&schedule={}", "1,".repeat(5000)))
            .contains("to 5000 are not shown")
    );
}

#[test]
fn titles_and_captions_stay_text() {
    let mut scenario = parse("n=2");
    scenario.title = "</text><script>&\u{1b} \\input{x} 5% ^^5c 数".to_owned();
    scenario.captions = vec![Caption::new(0, scenario.title.clone())];
    for figure in [Figure::state(&scenario).unwrap(), Figure::diagram(&scenario).unwrap()] {
        let (svg, tikz) = (figure.to_svg(), figure.to_tikz());
        assert!(
            svg.contains("&lt;/text&gt;&lt;script&gt;&amp;")
                && !svg.contains("<script")
                && !svg.contains('\u{1b}')
        );
        assert!(
            tikz.contains("\\textbackslash{}input\\{x\\}")
                && tikz.contains("5\\%")
                && tikz.contains("[U+6570]")
        );
        assert!(!tikz.contains("\\input") && !tikz.contains('^'));
    }
}
