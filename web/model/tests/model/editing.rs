//! The picture follows the text, and the text is never lost.

use desanon_model::picture::ProcessRow;
use desanon_model::recent::Recent;
use desanon_model::{
    Action, Class, DroppedFile, Edit, LessonForm, Open, Program, Scope, Screen, Setup, Speed, Time, examples,
};
use desanon_sim::lesson::{Panel, Setting};
use desanon_sim::{Draft, Scenario};

use crate::support::{LESSON_WITH_GIVEN_STEPS, SMALL, Tab, p};

pub const PETERSON: &str = include_str!("../../../../examples/peterson.py");
pub const EXERCISE: &str = include_str!("../../../lessons/14-mend-it.json");
pub const WRONG: &str = "turn = shared(0)\ndef process(i)\n    turn = i";

impl Tab {
    fn editing(text: &str) -> Self {
        let mut tab = Self::at(SMALL);
        tab.act(Action::Open(Open::InEditor(text.to_owned())));
        tab
    }

    fn write(&mut self, text: &str) {
        self.act(Action::Program(Program::Write(text.to_owned())));
    }

    fn text(&self) -> &str {
        self.model.timeline().text().unwrap_or_default()
    }

    fn is_wrong(&self) -> bool {
        self.model.timeline().wrong_text.is_some()
    }
}

#[test]
fn the_steps_that_still_replay_are_kept_and_a_wrong_text_keeps_the_picture() {
    let mut tab = Tab::editing(PETERSON);
    tab.step(&[1, 2, 1, 1, 2]);
    tab.act(Action::Ask(Scope::FromStart));
    tab.write(WRONG);
    assert!(tab.is_wrong() && tab.model.timeline().has_picture() && tab.model.question.is_none());
    assert_eq!((tab.model.timeline().m(), tab.schedule().len()), (3, 5));
    tab.write(&WRONG.replace("(i)", "(i):"));
    assert_eq!((tab.is_wrong(), tab.model.timeline().m(), tab.schedule()), (false, 1, vec![1, 2]));
}

#[test]
fn a_wrong_text_survives_a_reload_with_its_lesson_its_settings_and_its_steps() {
    for opened in [EXERCISE, &examples::GROUPS[1].1[0].link(Some("elected")), &examples::ELECTED.link(None)] {
        let mut tab = Tab::editing(opened);
        tab.step(&[1, 2, 2]);
        let before = tab.model.timeline().to_scenario();
        let right = tab.text().to_owned();
        tab.write(WRONG);
        tab.reload();
        assert!(tab.text() == WRONG && tab.model.shows_editor() && !tab.model.timeline().has_picture());
        tab.write(&right);
        assert_eq!(tab.model.timeline().to_scenario(), before);
        assert!(tab.model.lesson().is_none_or(|lesson| lesson.program == before.program));
    }
}

#[test]
fn back_and_undo_return_to_a_text_that_an_example_has_replaced() {
    for go_back in [|tab: &mut Tab| tab.go(-1), |tab: &mut Tab| tab.act(Action::Edit(Edit::Undo))] {
        let mut tab = Tab::editing(PETERSON);
        tab.write(WRONG);
        tab.open(&examples::MUTEX.link(None));
        go_back(&mut tab);
        assert_eq!(tab.text(), WRONG);
    }
}

#[test]
fn undo_takes_back_steps_and_leaves_the_text_and_back_returns_to_one_that_it_has_left() {
    let (mut tab, changed) = (Tab::editing(PETERSON), format!("{PETERSON}# Mine\n"));
    tab.step(&[1, 1]);
    tab.write(&changed);
    tab.act(Action::Edit(Edit::Undo));
    assert_eq!((tab.text(), tab.schedule()), (&*changed, vec![1]));
    (0..2).for_each(|_| tab.act(Action::Edit(Edit::Undo)));
    tab.step(&[2]);
    assert_eq!(tab.text(), "");
    tab.go(-1);
    assert_eq!(tab.text(), changed);
}

#[test]
fn a_setting_can_be_what_a_wrong_text_needs() {
    let (mut tab, set_n) =
        (Tab::editing(PETERSON), |n: &str| Action::Setup(Setup::Change(Setting::N, n.to_owned())));
    tab.write(&PETERSON.replace("n == 2", "n == 3"));
    assert!(tab.is_wrong());
    tab.act(set_n("3"));
    assert_eq!((tab.is_wrong(), tab.model.timeline().n()), (false, 3));
    tab.write(WRONG);
    tab.act(set_n("4"));
    assert_eq!((tab.text(), tab.model.timeline().n()), (WRONG, 3));
}

#[test]
fn a_counterexample_stays_in_the_exercise_and_its_title_goes_with_its_text() {
    for (opened, title) in [(EXERCISE, "14. Mend the lock"), (PETERSON, "")] {
        let mut tab = Tab::editing(opened);
        let (document, mut run) = (tab.model.document().clone(), tab.model.timeline().bare_run());
        run.title = "Counterexample to progress".to_owned();
        tab.act(Action::Open(Open::Watch(run.to_fragment())));
        assert!(tab.model.shows_editor() && *tab.model.document() == document);
        tab.write(&format!("{}\n", tab.text()));
        assert_eq!(
            (&*tab.model.timeline().setup.title, tab.model.lesson().is_some()),
            (title, opened == EXERCISE)
        );
    }
}

#[test]
fn a_counterexamples_title_goes_with_its_steps_and_settings_and_undo_brings_it_back() {
    let mut run = Draft::of_program(include_str!("../../../../examples/lost-update.py"));
    let title = "Counterexample to invariant";
    [("schedule", "1,2,1,2"), ("cursor", "1"), ("title", title)]
        .into_iter()
        .for_each(|(key, value)| run.set(key, value).unwrap());
    let link = format!("#{}", run.finish().unwrap().to_fragment());
    for change in [
        Action::Edit(Edit::Reset),
        Action::Edit(Edit::Step(p(1))),
        Action::Setup(Setup::Change(Setting::N, "3".to_owned())),
    ] {
        let mut tab = Tab::at(&link);
        let titles = [
            Action::Edit(Edit::Step(p(2))),
            Action::Edit(Edit::Undo),
            change,
            Action::Edit(Edit::Undo),
            Action::Edit(Edit::Redo),
        ]
        .map(|action| {
            tab.act(action);
            tab.model.timeline().setup.title.clone()
        });
        assert_eq!(titles, [title, title, "", title, ""]);
    }
}

#[test]
fn an_embed_or_a_lesson_can_lock_the_text_and_hide_the_checker() {
    let link = Scenario::parse(PETERSON).unwrap().to_fragment();
    for (lock, is_locked) in [("n", false), ("n,program", true), ("all", true)] {
        let mut tab = Tab::at(&format!("?embed&panels=editor&lock={lock}#{link}"));
        tab.write(WRONG);
        assert_eq!(
            (tab.text() == PETERSON, tab.model.shows_editor(), tab.model.panels()),
            (is_locked, true, vec![Panel::Code])
        );
    }
    let mut tab = Tab::at(SMALL);
    tab.open(include_str!("../../../lessons/13-break-a-lock.json"));
    assert!(!tab.model.may_change_program() && !tab.model.shows_editor());
    tab.open(&EXERCISE.replace("\"fixed\"", "\"checker\": false, \"fixed\""));
    assert_eq!(tab.model.panels(), [Panel::Code, Panel::Threads]);
    assert!(Tab::at(SMALL).model.offers_twin() && !Tab::at(&format!("?embed{SMALL}")).model.offers_twin());
}

#[test]
fn a_lesson_that_is_reopened_and_not_changed_stays_as_it_was() {
    for file in [EXERCISE, LESSON_WITH_GIVEN_STEPS] {
        let mut tab = Tab::at(SMALL);
        tab.open(file);
        let original = Scenario::parse(file).unwrap();
        // Its author has tried it out.
        tab.write(&format!("{}# Solved\n", tab.text()));
        let form = LessonForm::default().for_editing(&original, tab.model.timeline());
        assert_eq!(form.sample.contains("# Solved"), file == EXERCISE);
        assert_eq!(form.compose(tab.model.timeline()), Ok(original));
    }
}

#[test]
fn the_store_of_programs_keeps_one_entry_for_each_and_the_newest_twenty() {
    let entry =
        |number: usize| Recent { label: format!("Lock\t{number}\n"), fragment: format!("v1.{number}") };
    let stored = (0..25).fold(String::new(), |stored, number| entry(number).added_to(&stored, None));
    let kept = Recent::all(&entry(99).added_to(&stored, Some(&entry(23))));
    assert_eq!((kept.len(), [0, 1, 2].map(|at| &*kept[at].fragment)), (20, ["v1.99", "v1.24", "v1.22"]));
}

#[test]
fn an_earlier_answer_opens_in_the_exercise_as_it_is_now() {
    let exercise = Scenario::parse(EXERCISE).unwrap();
    let typed_for = |scenario: &Scenario, text: &str| {
        let mut typed = scenario.clone();
        typed.program.as_mut().unwrap().source = text.to_owned();
        Recent { label: format!("{} · noon", exercise.title), fragment: typed.to_fragment() }
    };
    let (mut older, mut no_lesson) = (exercise.clone(), exercise.clone());
    (older.lesson.as_mut().unwrap().text, no_lesson.lesson) = ("Older".to_owned(), None);
    let start = &exercise.program.as_ref().unwrap().source;
    for text in [format!("more = shared([0] * 3)\n{start}"), WRONG.to_owned()] {
        let answer = typed_for(&older, &text).as_answer_to(&exercise).unwrap();
        let tab = Tab::editing(&answer.fragment);
        assert_eq!(
            (tab.text(), &tab.model.lesson().unwrap().lesson, &*answer.label),
            (&*text, &exercise.lesson, "noon")
        );
        assert_eq!(typed_for(&no_lesson, &text).as_answer_to(&exercise), None);
    }
    assert_eq!(typed_for(&older, start).as_answer_to(&exercise), None);
}

#[test]
fn dropped_files_are_sorted_into_the_lesson_and_the_answers() {
    let files = |paths: &[&str]| {
        paths.iter().map(|path| DroppedFile { path: (*path).to_owned(), bytes: Vec::new() }).collect()
    };
    let mut class = Class::default();
    class.add(files(&["answers.csv"]));
    class.add(files(&["lesson.JSON"]));
    assert_eq!((class.table().map(|it| &*it.path), class.lesson.is_some()), (Some("answers.csv"), true));
    class.add(files(&["uploads/a.json", "uploads/b.py"]));
    assert_eq!(
        (class.table(), class.answers.len(), &*class.lesson.as_ref().unwrap().path),
        (None, 2, "lesson.JSON")
    );
}

#[test]
fn each_lesson_is_marked_by_its_own_column_and_into_its_own_file() {
    let file = |path: &str| DroppedFile { path: path.to_owned(), bytes: Vec::new() };
    let mut class = Class::default();
    class.add(["one.json", "two.json", "answers.csv"].map(file).into());
    assert_eq!(class.second_lesson(), Some(&file("two.json")));
    class.add(["one.json", "answers.csv"].map(file).into());
    class.column = Some("Question 1".to_owned());
    assert_eq!((class.second_lesson(), &*class.name_of_marks()), (None, "one-marks.csv"));
    class.add(vec![file("two.json")]);
    assert_eq!((&class.column, &*class.name_of_marks()), (&None, "two-marks.csv"));
}

#[test]
fn an_invariant_is_fixed_as_soon_as_it_is_a_goal() {
    let mut form = LessonForm::default();
    form.choose_goal(0, "holds termination".parse().ok());
    assert_eq!(form.fixed, ["process"]);
    for _ in 0..2 {
        form.choose_goal(1, "holds invariant".parse().ok());
        assert_eq!(form.fixed, ["process", "invariant"]);
    }
    form.choose_goal(0, None);
    assert_eq!(form.goals, ["holds invariant".parse().unwrap()]);
}

/// It goes through 16 million elements, which the language allows.
const SLOW: &str = "sum(len(sorted(range(900))) for _ in range(9000))";

#[test]
fn a_step_that_would_hold_up_the_page_is_refused_and_is_no_fault() {
    let mut tab = Tab::editing(PETERSON);
    tab.write(&format!("x = shared(0)\ndef process(i):\n    x = 1\n    return {SLOW}"));
    tab.step(&[1]);
    assert!(tab.error().unwrap().contains("computes too long for a page") && !tab.is_wrong());
    assert_eq!((tab.schedule(), tab.model.timeline().frame.failures()), (vec![], &[][..]));
}

#[test]
fn a_text_that_would_hold_up_the_page_is_kept_as_a_wrong_one() {
    let (mut tab, slow) = (Tab::editing(PETERSON), format!("x = shared(0)\ndef process(i):\n    x = {SLOW}"));
    tab.write(&slow);
    for _ in 0..2 {
        let wrong = tab.model.timeline().wrong_text.clone().unwrap();
        assert!(wrong.source == slow && wrong.mistakes[0].text.contains("computes too long for a page"));
        tab.reload();
    }
}

#[test]
fn a_counterexample_stops_where_it_ends_at_any_speed() {
    for speed in [Speed::USUAL, Speed::FASTEST] {
        let mut tab = Tab::at(SMALL);
        tab.act(Action::Screen(Screen::Speed(speed)));
        tab.act(Action::Open(Open::Watch(format!("{SMALL}&schedule=1,2,1"))));
        (0..5).for_each(|_| tab.act(Action::Time(Time::Tick)));
        assert_eq!(
            (tab.model.timeline().cursor(), tab.schedule().len(), tab.model.motion.is_playing()),
            (3, 3, false)
        );
    }
}

#[test]
fn a_process_waits_only_once_it_stands_at_its_wait() {
    let mut tab = Tab::editing(
        "x = shared(0)\ndef process(i):\n    while True:\n        noncritical()\n        x = 0\n        while not x: pass",
    );
    for expected in ["line 4: leave the noncritical", "line 5: write 0 to x", "line 6: waits for x to change"]
    {
        let status = ProcessRow::all(tab.model.timeline()).remove(0).status;
        assert!(status.starts_with(expected), "{status}");
        tab.step(&[1]);
    }
}
