use desanon_model::{Action, Edit, Setup, Time};
use desanon_sim::lesson::Setting;

use crate::support::{FINDING, LESSON, LESSON_WITH_GIVEN_STEPS, SMALL, Tab};

const UNDO: Action = Action::Edit(Edit::Undo);
const REDO: Action = Action::Edit(Edit::Redo);

#[test]
fn undo_and_redo_move_through_the_steps_and_leave_the_title() {
    let mut tab = Tab::at(SMALL);
    tab.step(&[1, 2]);
    tab.act(Action::Setup(Setup::Title("Mine".to_owned())));
    tab.act(UNDO);
    assert_eq!((tab.schedule(), tab.model.timeline().setup.title.as_str()), (vec![1], "Mine"));
    tab.act(REDO);
    assert_eq!((tab.schedule(), tab.model.can_redo()), (vec![1, 2], false));
}

#[test]
fn a_new_step_ends_redo() {
    let mut tab = Tab::at(SMALL);
    tab.step(&[1, 2]);
    tab.act(UNDO);
    tab.step(&[1]);
    tab.act(REDO);
    assert_eq!(tab.schedule(), [1, 1]);
}

#[test]
fn undo_brings_back_what_a_setting_or_another_scenario_replaced() {
    let mut tab = Tab::at(SMALL);
    tab.step(&[1, 2]);
    tab.act(Action::Setup(Setup::Change(Setting::M, "5".to_owned())));
    tab.open(FINDING);
    tab.act(UNDO);
    tab.act(UNDO);
    let setup = &tab.model.timeline().setup;
    assert_eq!((tab.schedule(), setup.config.m(), setup.title.as_str()), (vec![1, 2], 3, ""));
}

#[test]
fn undo_never_leads_from_one_lesson_into_another() {
    let mut tab = Tab::at(SMALL);
    tab.open(LESSON_WITH_GIVEN_STEPS);
    tab.open(LESSON);
    tab.step(&[1]);
    (0..5).for_each(|_| tab.act(UNDO));
    assert_eq!(
        (tab.schedule(), tab.model.timeline().setup.title.as_str()),
        (vec![1, 2, 1, 2], "2. Take the lock")
    );
}

#[test]
fn all_the_steps_of_one_play_are_undone_together() {
    let mut tab = Tab::at(SMALL);
    tab.step(&[2]);
    tab.act(Action::Time(Time::Play));
    (0..6).for_each(|_| tab.act(Action::Time(Time::Tick)));
    assert_eq!(tab.schedule().len(), 7);
    tab.act(UNDO);
    assert_eq!(tab.schedule(), [2]);
}

#[test]
fn watching_the_solution_loses_no_attempt() {
    let mut tab = Tab::at(SMALL);
    tab.open(LESSON);
    tab.step(&[2, 2]);
    tab.act(Action::Edit(Edit::PlaySolution));
    assert!(tab.model.timeline().is_solution);
    tab.act(UNDO);
    assert_eq!((tab.schedule(), tab.model.timeline().is_solution), (vec![1, 2, 1, 2, 2, 2], false));
}
