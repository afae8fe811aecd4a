use desanon_model::{Action, Setup};
use desanon_sim::lesson::Setting::{Algorithm, Application, M, N, Repeat, Unlabelled};

use crate::support::Tab;

#[test]
fn the_setting_that_was_chosen_stands_and_the_least_else_gives_way() {
    for (link, setting, value, summary) in [
        (
            "algorithm=repaired&n=2",
            Unlabelled,
            "true",
            "basic over rw with peterson, unlabelled, n = 2, m = 3",
        ),
        ("algorithm=mutex&n=2", Application, "peterson", "repaired over rw with peterson, n = 2, m = 3"),
        ("algorithm=mutex&repeat&n=2", Algorithm, "basic", "basic over rw, n = 2, m = 3"),
        ("algorithm=basic&n=3&m=2", Repeat, "true", "basic over rw with peterson, repeating, n = 3, m = 5"),
        ("application=peterson&repeat&n=2", Algorithm, "mutex", "mutex over rw, repeating, n = 2, m = 3"),
        ("application=peterson&repeat&n=2", Application, "none", "repaired over rw, n = 2, m = 3"),
        ("n=3&m=2&mutex=cas", Algorithm, "elected", "elected, n = 3, m = 4"),
        ("algorithm=elected&n=3", N, "6", "elected, n = 6, m = 7"),
        ("algorithm=elected&n=3", Repeat, "true", "elected with peterson, repeating, n = 3, m = 5"),
        ("application=peterson&n=2", N, "5", "repaired over rw with peterson, n = 5, m = 11"),
        ("application=peterson&n=3", M, "3", "repaired over rw, n = 3, m = 3"),
        ("application=peterson&n=3", M, "1", "basic over rw, n = 3, m = 1"),
        ("application=peterson&repeat&n=3", M, "1", "basic over rw, n = 3, m = 1"),
    ] {
        let mut tab = Tab::at(&format!("#{link}"));
        tab.act(Action::Setup(Setup::Change(setting, value.to_owned())));
        assert_eq!((tab.model.opened().summary().as_str(), tab.error()), (summary, None), "{link}");
    }
}

#[test]
fn a_change_that_would_move_a_locked_setting_is_refused() {
    let mut tab = Tab::at("?embed&lock=m#application=peterson&n=2");
    tab.act(Action::Setup(Setup::Change(N, "5".to_owned())));
    assert_eq!(tab.error(), Some("That would change m, which is locked here."));
}

#[test]
fn too_few_registers_for_the_election_are_refused_with_the_nearest_size() {
    let mut tab = Tab::at("#algorithm=elected&n=4&m=9");
    tab.act(Action::Setup(Setup::Change(M, "4".to_owned())));
    assert!(tab.error().unwrap().contains("set m to 5"));
    assert_eq!(tab.model.opened().summary(), "elected, n = 4, m = 9");
}
