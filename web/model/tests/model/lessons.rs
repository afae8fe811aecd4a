use desanon_model::content::{LESSONS, next_lesson};
use desanon_model::lesson::{Advice, Guidance, NextMove, Prospect, Stages};
use desanon_model::{Action, Edit, Options, Preferences, Screen, Time};
use desanon_sim::Scenario;

use crate::support::{LESSON, LESSON_WITH_GIVEN_STEPS, SMALL, Tab, p};

/// What `desanon.solved` can hold in a released version. Add to it, and never change it.
const STORED: &str = "1. One register, two names\n2. Take the lock\n3. Deadlock an even memory\n\
    4. A counter with no shared name\n5. The last one names the registers\n6. Hang it with one late write\n\
    7. What the labels are for\n8. Try to break the repair\n9. Starve a process\n10. Race it on real threads\n";

fn in_lesson(text: &str) -> Tab {
    let mut tab = Tab::at(SMALL);
    tab.open(text);
    tab
}

#[test]
fn released_progress_is_found_whatever_the_lessons_are_called_now() {
    for name in STORED.lines() {
        let stored = |key: &str| (key == "solved").then(|| format!("{name}\n"));
        let preferences = Preferences::recall(&Options::parse(""), &stored);
        let solved: Vec<_> = LESSONS.iter().filter(|lesson| preferences.has_solved(lesson.title)).collect();
        assert_eq!(solved.len(), 1, "{name}");
        assert_eq!(Preferences::to_store(&Screen::Solved(solved[0].title.to_owned()), &stored), None);
        assert_eq!(next_lesson(name), next_lesson(solved[0].title));
    }
}

#[test]
fn each_listed_lesson_has_the_title_of_its_file() {
    for lesson in LESSONS {
        let text = std::fs::read_to_string(format!("../lessons/{}", lesson.file)).unwrap();
        assert_eq!(Scenario::parse(&text).unwrap().title, lesson.title);
    }
}

#[test]
fn a_way_to_win_applies_while_the_run_follows_it() {
    let mut tab = in_lesson(LESSON);
    let advice = Advice::new(tab.model.timeline(), Prospect::Open(vec![1, 1, 0]));
    let next = |process, steps| Some(Guidance::Next(NextMove { process: p(process), steps }));
    assert_eq!(advice.at(tab.model.timeline()), next(2, 2));
    tab.step(&[2]);
    assert_eq!(advice.at(tab.model.timeline()), next(2, 1));
    tab.step(&[1]);
    assert_eq!(advice.at(tab.model.timeline()), None);
}

#[test]
fn a_loss_applies_from_its_step_on_and_in_no_other_run() {
    let mut tab = in_lesson(LESSON);
    tab.step(&[1, 1, 1]);
    let advice =
        Advice::new(tab.model.timeline(), Prospect::Lost { goal: Some(0), since: 6, last_chance: Some(5) });
    let is_lost = |tab: &Tab| matches!(advice.at(tab.model.timeline()), Some(Guidance::Lost(_)));
    tab.step(&[2]);
    assert!(is_lost(&tab));
    tab.act(Action::Edit(Edit::BackTo(5)));
    assert!(!is_lost(&tab));
    tab.step(&[2, 1]);
    assert!(!is_lost(&tab));
}

#[test]
fn a_stage_is_done_in_the_state_of_the_solution() {
    let mut tab = in_lesson(LESSON_WITH_GIVEN_STEPS);
    let stages = Stages::of(tab.model.timeline()).unwrap();
    let stage = |tab: &Tab| stages.at(tab.model.timeline()).map(|stage| (stage.number, stage.strayed_after));
    assert_eq!(stage(&tab), Some((1, None)));
    tab.step(&[1]);
    assert_eq!(stage(&tab), Some((1, Some(10))));
    // p1 is back at the start of its scan.
    tab.step(&[1, 1, 2, 2, 2, 2, 2, 2]);
    assert_eq!(stage(&tab), Some((2, None)));
    tab.step(&[2; 8]);
    assert_eq!(stage(&tab), None);
}

#[test]
fn chance_plays_only_if_there_is_nothing_to_replay() {
    let mut tab = in_lesson(LESSON);
    let mut steps_after = |first: Time| {
        [first, Time::Play].into_iter().chain([Time::Tick; 6]).for_each(|it| tab.act(Action::Time(it)));
        tab.schedule().len()
    };
    assert_eq!(steps_after(Time::Seek(0)), 4);
    assert_eq!(steps_after(Time::Pause), 10);
    tab.act(Action::Edit(Edit::Undo));
    assert_eq!(tab.schedule().len(), 4);
}
