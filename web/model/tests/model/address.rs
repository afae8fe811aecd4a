use desanon_model::{Action, Edit, Open, Screen, Setup, Theme, Time};
use desanon_sim::lesson::Setting;

use crate::support::{FINDING, SITE, SMALL, Tab, p};

#[test]
fn back_returns_to_the_steps_that_were_taken() {
    let mut tab = Tab::at(SMALL);
    tab.step(&[1, 2, 1, 1]);
    tab.open(FINDING);
    tab.go(-1);
    assert_eq!(tab.schedule(), [1, 2, 1, 1]);
    tab.go(1);
    assert_eq!(tab.model.timeline().cursor(), 31);
}

#[test]
fn steps_that_the_address_had_not_heard_of_yet_are_written_before_the_new_entry() {
    let mut tab = Tab::at(SMALL);
    for action in [
        Action::Edit(Edit::Step(p(2))),
        Action::Open(Open::Text(FINDING.to_owned())),
        Action::Time(Time::Seek(5)),
        Action::Setup(Setup::Change(Setting::M, "5".to_owned())),
    ] {
        tab.model = tab.model.apply(action);
    }
    tab.write_address();
    assert_eq!(tab.entries.len(), 3);
    tab.go(-1);
    assert_eq!(tab.model.timeline().cursor(), 5);
    tab.go(-1);
    assert_eq!(tab.schedule(), [2]);
}

#[test]
fn an_address_stays_as_it_was_typed_until_the_run_changes() {
    let mut tab = Tab::at(SMALL);
    tab.act(Action::Screen(Screen::Theme(Theme::Dark)));
    assert_eq!(tab.entries, [format!("{SITE}{SMALL}")]);
    tab.step(&[1]);
    assert!(tab.address().contains("#v1."), "{}", tab.address());
    assert_eq!(tab.entries.len(), 1);
}

#[test]
fn the_starting_step_gives_way_to_the_students_own_position() {
    let mut tab = Tab::at(&format!("?theme=dark&step=1&autoplay{SMALL}&schedule=1,2,1"));
    assert_eq!(tab.model.timeline().cursor(), 1);
    tab.act(Action::Time(Time::Seek(3)));
    assert!(tab.address().starts_with(&format!("{SITE}?theme=dark#")), "{}", tab.address());
    tab.reload();
    assert_eq!((tab.model.timeline().cursor(), tab.model.motion.is_playing()), (3, false));
}

#[test]
fn a_damaged_link_keeps_its_entry_when_the_user_goes_on() {
    let mut tab = Tab::at("#algoritm=basic");
    assert!(tab.error().unwrap().contains("did you mean"));
    tab.step(&[1]);
    assert_eq!((tab.entries[0].as_str(), tab.position), (format!("{SITE}#algoritm=basic").as_str(), 1));
}

#[test]
fn an_embed_leaves_the_history_alone() {
    let mut tab = Tab::at(&format!("?embed{SMALL}"));
    tab.step(&[1]);
    tab.open(FINDING);
    assert_eq!(tab.entries, [format!("{SITE}?embed{SMALL}")]);
}
