//! Yew skips a component whose props are equal, so what a step leaves alone must stay equal.

use desanon_model::picture::{Code, ProcessRow, Progress, RegisterCell, Stop, Trail, sentence};
use desanon_model::{Action, Setup, Time, Timeline};

use crate::support::{Tab, p};

fn changed<T: PartialEq>(before: &[T], after: &[T]) -> Vec<usize> {
    (0..before.len()).filter(|at| before[*at] != after[*at]).collect()
}

#[test]
fn a_step_changes_only_its_own_row_registers_and_lines() {
    let mut tab = Tab::at("#algorithm=basic&mutex=cas&n=3&m=7&permutations=identity&schedule=1");
    let before = tab.model.clone();
    tab.step(&[1]);
    let (old, new) = (before.timeline(), tab.model.timeline());
    assert_eq!(changed(&ProcessRow::all(old), &ProcessRow::all(new)), [0]);
    assert_eq!(changed(&RegisterCell::all(old), &RegisterCell::all(new)), [0, 1]);
    assert_eq!(changed(&Code::of(old).lines, &Code::of(new).lines), [0; 0]);
    assert!(before.opened() == tab.model.opened() && before.preferences == tab.model.preferences);
}

#[test]
fn a_process_sees_nothing_of_the_steps_of_another() {
    let mut tab = Tab::at("#algorithm=basic&n=2&m=3&schedule=2");
    tab.act(Action::Setup(Setup::View(Some(p(2)))));
    tab.step(&[1]);
    let before = tab.model.timeline().clone();
    tab.step(&[1, 1, 1]);
    assert_eq!(ProcessRow::all(&before), ProcessRow::all(tab.model.timeline()));
    let faces =
        |timeline: &Timeline| Vec::from_iter(RegisterCell::all(timeline).into_iter().map(|cell| cell.face));
    assert_eq!(faces(&before), faces(tab.model.timeline()));
    assert_eq!(sentence(tab.model.timeline()), "p1 takes a step, which p2 cannot see.");
}

#[test]
fn a_long_trail_keeps_its_ends_and_its_current_milestone_and_counts_the_rest() {
    let mut tab = Tab::at("#algorithm=elected&n=2&m=21");
    while !tab.model.timeline().system().is_finished() {
        tab.act(Action::Time(Time::Skip));
        let stops = Trail::of(&tab.model.timeline().overview()).unwrap().stops;
        let size = |stop: &Stop| if let Stop::Gap(count) = stop { *count } else { 1 };
        assert!(stops.len() <= 7 && stops.iter().map(size).sum::<usize>() == 12, "{stops:?}");
        assert_eq!(
            stops.iter().filter(|stop| matches!(stop, Stop::Milestone(_, Progress::Current))).count(),
            1
        );
    }
    assert_eq!(Trail::of(&Tab::at("#n=2").model.timeline().overview()), None);
}
