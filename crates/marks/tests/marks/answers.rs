//! Which link is the answer, and why it fails.

use desanon_marks::{Options, mark};
use desanon_sim::Scenario;

use crate::support::{HANG, SETTINGS, assert_note, fill, lesson, link, link_to, mark_text, summary};

fn verdict(cells: &str) -> Result<usize, String> {
    mark_text(&format!("Name\tAnswer\tMore\nA\t{cells}\n")).students.remove(0).verdict
}

#[track_caller]
fn assert_reason(cells: &str, expected: &str) {
    let reason = verdict(cells).unwrap_err();
    assert!(reason.contains(expected), "{reason}");
}

#[test]
fn the_lessons_own_link_is_never_the_answer() {
    for cells in ["LESSON\tRIGHT", "RIGHT\tLESSON", "from LESSON I got RIGHT.", "RIGHT (from LESSON)"] {
        assert_eq!(verdict(cells), Ok(28), "{cells}");
    }
    assert_reason("LESSON", "only the lesson's own link");
}

#[test]
fn the_solution_in_the_lessons_link_earns_nothing() {
    let mut assignment = lesson();
    assignment.lesson.as_mut().unwrap().solution = Scenario::parse(&fill("RIGHT")).unwrap().schedule;
    let marks = mark(&assignment, link_to(&assignment).as_bytes(), &Options::default()).unwrap();
    assert_eq!((marks.solved(), marks.students.len()), (0, 1));
}

#[test]
fn an_answer_that_carries_the_lesson_is_judged_by_the_lecturers() {
    let handed_in = |goal: &str, schedule: &str| {
        link(&format!(
            r#"{{"algorithm": "basic", "permutations": [[1,2,3],[2,3,1]], "schedule": "{schedule}",
                "lesson": {{"goal": "{goal}", "given": 0}}}}"#
        ))
    };
    assert_eq!(verdict(&format!("LESSON\t{}", handed_in("hang", HANG))), Ok(28));
    assert_reason(&handed_in("critical", "2,2,2,2,2,2,2,2,2,2"), "goal not met");
}

#[test]
fn a_link_cannot_hide_its_steps_by_calling_them_given() {
    let mut copy = lesson();
    copy.schedule = Scenario::parse(&fill("RIGHT")).unwrap().schedule;
    copy.lesson.as_mut().unwrap().given = copy.schedule.len();
    let marks = mark_text(&format!("Here is mine: {}\nRIGHT\n", link_to(&copy)));
    assert_eq!((marks.solved(), marks.identical), (2, vec![vec![1, 2]]));
    assert_reason(&format!("{}\tWRONG", link_to(&copy)), "several different answers");
}

#[test]
fn a_model_answer_or_feedback_is_not_the_students_answer() {
    for heading in ["Right answer 1", "Feedback", "Your link [Feedback]"] {
        let marks =
            mark_text(&format!("Name,Response 1,{heading}\nA,-,RIGHT\nB,WRONG,RIGHT\nC,RIGHT,WRONG\n"));
        assert_eq!(summary(&marks), "A: no, B: no, C: yes");
        assert_note(&marks, &format!("no answer was looked for under \"{heading}\""));
    }
}

#[test]
fn the_author_is_warned_of_a_schedule_that_gives_the_solution_away() {
    let mut assignment = lesson();
    assignment.schedule = Scenario::parse(&fill("RIGHT")).unwrap().schedule;
    let marks = mark(
        &assignment,
        format!("{}\n{}", link_to(&assignment), fill("RIGHT")).as_bytes(),
        &Options::default(),
    )
    .unwrap();
    assert_eq!((marks.students[0].verdict.is_ok(), marks.students[1].verdict.is_ok()), (false, true));
    assert_note(&marks, "own schedule goes on after the given steps");
}

#[test]
fn two_different_answers_get_a_reason_and_no_guess() {
    for cells in ["RIGHT\tWRONG", "WRONG\tRIGHT", "WRONG or RIGHT"] {
        assert_reason(cells, "several different answers");
    }
    let same_run = link(&format!("{SETTINGS}&schedule={HANG}&cursor=3&title=Mine"));
    assert_eq!(verdict(&format!("RIGHT\t{same_run}")), Ok(28));
}

#[test]
fn a_reason_reads_as_what_is_missing() {
    assert_reason("WRONG", "goal not met: the run has not hung: it can still finish");
    assert_reason("", "no link in this row");
    assert_reason(&format!("LESSON\t{}", &fill("RIGHT")[..50]), "cut");
    assert_reason("#algorithm=one-bit&permutations=1,2,3;2,3,1&schedule=1", "algorithm is one-bit");
}

#[test]
fn altered_settings_are_found_before_the_steps_are_replayed() {
    // A replay would stop at p9, who does not exist.
    assert_reason("#algorithm=one-bit&permutations=1,2,3;2,3,1&schedule=9", "altered settings");
    assert_reason(&format!("#{SETTINGS}&schedule=9"), "p9 does not exist");
}

#[test]
fn identical_schedules_are_pointed_out_and_change_no_mark() {
    let retitled = link(&format!("{SETTINGS}&schedule={HANG}&title=Mine"));
    let longer = link(&format!("{SETTINGS}&schedule={HANG},2"));
    let marks =
        mark_text(&format!("Name,Answer\nA,RIGHT\nB,{longer}\nC,{retitled}\nD,LESSON\nE,LESSON\nF,\nG,\n"));
    assert_eq!(summary(&marks), "A: yes, B: yes, C: yes, D: no, E: no, F: no, G: no");
    assert_eq!(marks.identical, [[2, 4]]);
    assert_note(&marks, "identical schedules in rows 2 (\"A\") and 4 (\"C\")");
    let form = mark_text("Timestamp,Your name,Link\n9:00,A,RIGHT\n9:01,B,RIGHT\n");
    assert_note(&form, "rows 2 (\"A\") and 3 (\"B\")");
    let namesakes = mark_text("Surname,First name,Link\nKim,A,RIGHT\nKim,B,RIGHT\n");
    assert_note(&namesakes, "rows 2 (\"Kim A\") and 3 (\"Kim B\")");
}

#[test]
fn the_author_is_warned_of_a_goal_that_the_given_steps_meet() {
    let assignment = |given: usize| {
        let file = format!(
            r#"{{"algorithm": "basic", "permutations": [[1,2,3],[2,3,1]], "schedule": "{HANG}",
                "lesson": {{"goal": "hang", "given": {given}}}}}"#
        );
        mark(&Scenario::parse(&file).unwrap(), fill("RIGHT").as_bytes(), &Options::default()).unwrap()
    };
    assert_note(&assignment(28), "already meet its goal, at step 28");
    assert!(!assignment(27).notes.concat().contains("already"));
}

#[test]
fn a_cell_full_of_signs_that_start_a_link_is_one_students_mistake() {
    for sign in ["#", "%23", "#v1.", "#n=", "v1.", "&", "%25"] {
        let marks = mark_text(&format!("Name,Answer\nA,{}\nB,RIGHT\n", sign.repeat(60_000)));
        assert_eq!(summary(&marks), "A: no, B: yes", "{sign}");
    }
}

#[test]
fn an_answer_to_another_lesson_in_another_column_is_left_out() {
    let mut assignment = lesson();
    assignment.title = "This".to_owned();
    let titled = |schedule: &str, title: &str| link(&format!("{SETTINGS}&schedule={schedule}&title={title}"));
    let verdict = |cells: [String; 2], between: &str| {
        let table = format!("Name\tOne\tTwo\nA\t{}\n", cells.join(between));
        mark(&assignment, table.as_bytes(), &Options::default()).unwrap().students.remove(0).verdict
    };
    assert_eq!(verdict([titled("1,2", "Other"), titled(HANG, "This")], "\t"), Ok(28));
    assert!(
        verdict([titled(HANG, "Other"), titled("1,2", "This")], "\t").unwrap_err().contains("goal not met")
    );
    for (cells, between) in [
        ([titled("1,2", "This"), titled(HANG, "This")], "\t"),
        ([titled("1,2", "Other"), titled(HANG, "Third")], "\t"),
        ([fill("WRONG"), titled(HANG, "This")], "\t"),
        ([titled("1,2", "Other"), titled(HANG, "This")], " or "),
    ] {
        assert!(verdict(cells, between).unwrap_err().contains("several different answers"));
    }
}
