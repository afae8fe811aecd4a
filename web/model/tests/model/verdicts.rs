use desanon_model::{Action, Edit, Scope, Setup, Time};
use desanon_sim::lesson::Setting;

use crate::support::{FINDING, SMALL, Tab};

fn asked(scope: Scope) -> Tab {
    let mut tab = Tab::at(SMALL);
    tab.step(&[1, 2]);
    tab.act(Action::Ask(scope));
    tab
}

#[test]
fn a_verdict_from_this_step_goes_when_a_hung_run_with_the_same_wiring_is_opened() {
    let mut tab = Tab::at(SMALL);
    tab.step(&[1, 1]);
    tab.act(Action::Ask(Scope::FromHere));
    let wiring = tab.model.opened().permutations.clone();
    tab.open(FINDING);
    assert_eq!(tab.model.opened().permutations, wiring);
    assert!(tab.model.question.is_none());
}

#[test]
fn a_verdict_from_this_step_goes_with_the_steps_that_led_there() {
    let mut tab = asked(Scope::FromHere);
    tab.step(&[1]);
    assert!(tab.model.question.is_some());
    tab.act(Action::Time(Time::Seek(1)));
    tab.step(&[1]);
    assert!(tab.model.question.is_none());
    tab.act(Action::Edit(Edit::Undo));
    assert!(tab.model.question.is_none());
}

#[test]
fn a_verdict_lasts_as_long_as_what_it_is_about() {
    let survives = |scope, setting, value: &str| {
        let mut tab = asked(scope);
        tab.act(Action::Setup(Setup::Change(setting, value.to_owned())));
        tab.model.question.is_some()
    };
    assert!(survives(Scope::FromStart, Setting::Permutations, "rotation"));
    assert!(!survives(Scope::FromStart, Setting::Permutations, "identity"));
    assert!(survives(Scope::AllPermutations, Setting::Permutations, "identity"));
    assert!(!survives(Scope::AllPermutations, Setting::Mutex, "cas"));
}
