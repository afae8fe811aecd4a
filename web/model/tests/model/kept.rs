use desanon_model::{Action, Edit, Open, Time};

use crate::support::{LESSON_WITH_GIVEN_STEPS, SMALL, Tab};

fn kept(tab: &Tab) -> Option<String> {
    tab.model.work_to_keep().map(|timeline| timeline.to_saved().to_fragment())
}

#[test]
fn an_embed_keeps_what_the_student_did_and_not_what_played_by_itself() {
    let mut tab = Tab::at(&format!("?embed&autoplay{SMALL}"));
    tab.act(Action::Time(Time::Tick));
    assert_eq!((tab.schedule().len(), kept(&tab)), (1, None));
    tab.step(&[2]);
    let (fragment, steps) = (kept(&tab).unwrap(), tab.schedule());
    tab.reload();
    tab.model = tab.model.resumed(&fragment);
    assert_eq!((tab.schedule(), kept(&tab)), (steps, Some(fragment)));
    assert!(!tab.model.motion.is_playing());
}

#[test]
fn starting_afresh_can_be_undone() {
    let fragment = desanon_sim::Scenario::parse(LESSON_WITH_GIVEN_STEPS).unwrap().to_fragment();
    let mut tab = Tab::at(&format!("?embed#{fragment}"));
    tab.step(&[2]);
    let work = kept(&tab);
    tab.act(Action::Open(Open::Afresh(fragment)));
    assert_eq!((tab.schedule().len(), kept(&tab)), (10, None));
    tab.act(Action::Edit(Edit::Undo));
    assert_eq!((tab.schedule().len(), kept(&tab)), (11, work));
}

#[test]
fn nothing_is_kept_outside_an_embed_against_its_options_or_once_its_host_drives() {
    for (query, is_driven) in [("", false), ("?embed&keep=false", false), ("?embed", true)] {
        let mut tab = Tab::at(&format!("{query}{SMALL}"));
        tab.step(&[1]);
        if is_driven {
            tab.act(Action::HostDrives);
        }
        tab.step(&[1]);
        assert_eq!(kept(&tab), None, "{query}");
    }
}

#[test]
fn kept_work_that_does_not_open_is_ignored() {
    let model = Tab::at(&format!("?embed{SMALL}&schedule=1")).model.resumed("v1.cut");
    assert_eq!((model.timeline().cursor(), model.notice.is_none()), (1, true));
}
