//! What holds after any sequence of actions.

use desanon_model::picture::{
    Code, LaneWindow, Outcome, ProcessRow, PropertyState, RegisterCell, register_table,
};
use desanon_model::{Action, Edit, Live, Open, Program, Scope, Setup, Time, Timeline};
use desanon_sim::lesson::Setting;
use desanon_sim::{Draft, Execution, Policy, Scenario, StateReport};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::editing::{EXERCISE, PETERSON, WRONG};
use crate::support::{FINDING, LESSON, LESSON_WITH_GIVEN_STEPS, SMALL, Tab, p};

const LIVELOCK: &str = include_str!("../../../findings/livelock.json");

fn action() -> impl Strategy<Value = Action> {
    use Time::{Back, Forward, Pause, Play, Skip, Tick};
    let settings = [
        (Setting::Algorithm, "mutex"),
        (Setting::Algorithm, "one-bit"),
        (Setting::Algorithm, "repaired"),
        (Setting::Mutex, "cas"),
        (Setting::Repeat, "true"),
        (Setting::Unlabelled, "true"),
        (Setting::N, "3"),
        (Setting::M, "1"),
        (Setting::M, "4"),
        (Setting::Permutations, "identity"),
        (Setting::Permutations, "1 1"),
    ];
    let texts = [SMALL, FINDING, LIVELOCK, LESSON, LESSON_WITH_GIVEN_STEPS, PETERSON, EXERCISE, "nonsense"];
    let programs = [PETERSON, WRONG, "def process(me):\n    write(1, me)", ""];
    let edits = vec![
        Edit::Undo,
        Edit::Redo,
        Edit::Reset,
        Edit::BackTo(3),
        Edit::PlaySolution,
        Edit::RunToEvent(p(2)),
    ];
    let others = vec![
        Action::Open(Open::LeaveLesson),
        Action::Open(Open::Watch(FINDING.to_owned())),
        Action::Setup(Setup::Title("Mine".to_owned())),
        Action::Setup(Setup::View(Some(p(3)))),
        Action::Setup(Setup::Scheduler(Policy::ByHand)),
        Action::Setup(Setup::Seed(7)),
        Action::Live(Live::Start),
        Action::Live(Live::Steps(vec![p(1), p(2), p(2)])),
        Action::Live(Live::Stop),
        Action::Edit(Edit::ShowRecording(vec![p(2), p(1)])),
        Action::Program(Program::FromAlgorithm),
        Action::Ask(Scope::FromHere),
        Action::Ask(Scope::FromStart),
    ];
    prop_oneof![
        4 => (1..=3_usize).prop_map(|number| Action::Edit(Edit::Step(p(number)))),
        3 => select(vec![Forward, Back, Skip, Play, Pause, Tick]).prop_map(Action::Time),
        1 => (0..40_usize).prop_map(|step| Action::Time(Time::Seek(step))),
        3 => select(edits).prop_map(Action::Edit),
        1 => select(settings.to_vec()).prop_map(|(setting, value)| Action::Setup(Setup::Change(setting, value.to_owned()))),
        1 => select(texts.to_vec()).prop_map(|text| Action::Open(Open::Text(text.to_owned()))),
        2 => select(programs.to_vec()).prop_map(|text| Action::Program(Program::Write(text.to_owned()))),
        3 => select(others),
    ]
}

fn after(actions: Vec<Action>) -> Tab {
    let mut tab = Tab::at(SMALL);
    actions.into_iter().for_each(|action| tab.act(action));
    tab
}

fn scenario(tab: &Tab) -> Scenario {
    tab.model.timeline().to_scenario()
}

fn assert_can_be_drawn(timeline: &Timeline) {
    let (n, m) = (timeline.n(), timeline.m());
    assert_eq!((ProcessRow::all(timeline).len(), RegisterCell::all(timeline).len()), (n, m));
    assert_eq!(register_table(timeline).len(), m + 1);
    assert!(!Code::of(timeline).lines.is_empty() && !PropertyState::all(timeline).is_empty());
    assert!(Outcome::of(timeline).is_some() || !timeline.is_over() || timeline.is_solution);
    let window = LaneWindow::of(timeline);
    assert!((window.first..=window.first + window.width).contains(&timeline.cursor()));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: RngSeed::Fixed(10), failure_persistence: None, ..Default::default() })]

    #[test]
    fn the_picture_the_address_and_the_verdict_are_all_of_the_run_on_show(actions in prop::collection::vec(action(), 0..30)) {
        let mut tab = Tab::at(SMALL);
        for action in actions {
            tab.act(action);
            let (timeline, shown) = (tab.model.timeline(), scenario(&tab));
            assert_can_be_drawn(timeline);
            let replayed = Execution::replay_any_with_lap(&shown).unwrap().frame(timeline.cursor());
            // A program's registers hold handles, which depend on the order in which values turned up.
prop_assert_eq!(StateReport::of(replayed.system()), StateReport::of(timeline.system()));
prop_assert!(replayed.system().processes() == timeline.system().processes());
            let linked = Draft::parse(tab.address()).unwrap();
prop_assert_eq!(linked.program(), timeline.text());
prop_assert!(timeline.wrong_text.is_some() || linked.finish().as_ref() == Ok(&shown));
            prop_assert_eq!(tab.model.opened().config, shown.config);
            prop_assert_eq!(&tab.model.opened().permutations, &shown.permutations);
            prop_assert_eq!(tab.model.lesson().is_some(), shown.lesson.is_some());
            if let Some(question) = &tab.model.question {
                prop_assert_eq!(question.scenario.config, shown.config);
                prop_assert!(timeline.execution.schedule().starts_with(&question.scenario.schedule));
            }
        }
    }

    #[test]
    fn a_refused_action_changes_nothing(actions in prop::collection::vec(action(), 0..30)) {
        let mut tab = Tab::at(SMALL);
        for action in actions {
            let before = tab.model.clone();
            tab.act(action);
            if tab.error().is_some() && tab.model.notice != before.notice {
                prop_assert!(before.timeline() == tab.model.timeline());
                prop_assert_eq!((before.can_undo(), before.can_redo()), (tab.model.can_undo(), tab.model.can_redo()));
            }
        }
    }

    #[test]
    fn back_returns_to_whatever_was_on_show(actions in prop::collection::vec(action(), 0..20)) {
        let mut tab = after(actions);
        let left = tab.model.timeline().clone();
        tab.open(LESSON);
        tab.step(&[1]);
        tab.go(-1);
        prop_assert_eq!(tab.model.timeline().text(), left.text());
        prop_assert!(left.wrong_text.is_some() || scenario(&tab) == left.to_scenario());
    }

    #[test]
    fn redo_takes_back_undo(actions in prop::collection::vec(action(), 0..20), depth in 1..4_usize) {
        let mut tab = after(actions);
        let (before, mut undone) = (scenario(&tab), 0);
        while undone < depth && tab.model.can_undo() {
            tab.act(Action::Edit(Edit::Undo));
            undone += 1;
        }
        (0..undone).for_each(|_| tab.act(Action::Edit(Edit::Redo)));
        prop_assert_eq!(scenario(&tab), before);
    }
}
