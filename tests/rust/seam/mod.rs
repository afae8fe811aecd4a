//! Every tool takes an algorithm that lives only here.

mod guest_book;

use desanon_check::{Options, Search, Solution, Verdict, solve};
use desanon_core::Id;
use desanon_model::Timeline;
use desanon_model::picture::{Admission, Code, Outcome, ProcessRow, PropertyState, RegisterCell, Standing};
use desanon_sim::figure::Figure;
use desanon_sim::lesson::{Goal, judge};
use desanon_sim::{Execution, Fate, Policy, Property, Scheduler, Target, narration};
use desanon_threads::{Conditions, Ending, race};
use guest_book::{Guest, Manners, guest_book};

use crate::forced_race::forced_race;
use crate::support::parse;

/// Both read, and then both sign.
const CLASH: [usize; 4] = [1, 2, 1, 2];

fn p(number: usize) -> Id {
    Id::new(number).unwrap()
}

fn run(manners: Manners, schedule: &[usize]) -> Execution<Guest> {
    let mut execution = Execution::new(guest_book(2, manners));
    for number in schedule {
        execution.push(p(*number)).unwrap();
    }
    execution
}

#[test]
fn it_is_stepped_and_narrated() {
    let execution = run(Manners::Careless, &CLASH);
    assert_eq!(execution.end().failures(), [(Property::Invariant, 4)]);
    let at = "register 1 (its name 1)";
    assert_eq!(
        [0, 1, 3, 4].map(|step| narration::sentence(&execution.frame(step))),
        [
            "Nothing has happened yet: every register is empty.".to_owned(),
            format!("p1 reads [] in {at}; Ann will sign."),
            format!("p1 writes [Ann] to {at}; it is done."),
            format!("p2 writes [Bob] to {at}; it is done; this breaks invariant: a name is lost."),
        ]
    );
    let careful = run(Manners::Careful, &CLASH);
    assert_eq!(narration::sentence(careful.end()), format!("p2 fails to swap {at}, which holds [Ann]."));
}

#[test]
fn it_is_scheduled_and_its_hang_is_proved_and_explained() {
    let mut execution = Execution::new(guest_book(4, Manners::Careful));
    Scheduler::new(Policy::LockStep, 0).run(&mut execution, 1000);
    let end = execution.end().system();
    assert_eq!(end.face(end.memory()[0].value).text, "[Ann, Bob, Cy, Di]");

    let shy = guest_book(2, Manners::Shy);
    assert_eq!(Fate::of(&shy, Target::End, 100), Fate::Stuck);
    assert!(narration::hang(&shy).starts_with("p1 waits for somebody to sign first, and p2"));
}

#[test]
fn it_is_judged_and_solved() {
    let goals = [Goal::Violate(Property::Invariant)];
    assert_eq!(judge(&goals, &run(Manners::Careless, &CLASH), 4).solved_at(), Some(4));
    assert_eq!(judge(&goals, &run(Manners::Careless, &[1, 1, 2, 2]), 4).solved_at(), None);
    let solution = |manners| solve(&guest_book(2, manners), &goals, Options::default());
    assert_eq!(solution(Manners::Careless), Solution::Shortest(CLASH.map(p).to_vec()));
    assert_eq!(solution(Manners::Careful), Solution::Impossible);
}

#[test]
fn it_is_drawn_in_figures() {
    let execution = run(Manners::Careless, &CLASH);
    let state = Figure::of_frame(&execution.frame(3)).to_svg();
    for text in ["guest book, n = 2, m = 1; after step 3", "[Ann]", "next: write [Bob] to its name 1"] {
        assert!(state.contains(text), "{text}");
    }
    assert!(!state.contains("repair") && !state.contains("bit 0"));
    assert!(Figure::of_execution(&execution).to_svg().contains("R1 ← [Bob], done"));
}

#[test]
fn it_is_drawn_in_the_page() {
    // Only the steps and the view of the scenario count here.
    let timeline = Timeline::of(&parse("n=2&m=1&schedule=1,2,1"), run(Manners::Careless, &CLASH[..3]));
    let register = &RegisterCell::all(&timeline)[0];
    assert_eq!((register.true_value.as_str(), register.bit), ("[Ann]", None));
    assert_eq!((register.pending[0].writer, register.pending[0].value.as_str()), (p(2), "[Bob]"));
    let row = &ProcessRow::all(&timeline)[1];
    assert_eq!(
        (row.variables.concat().as_str(), row.status.as_str()),
        ("me Bob", "next: write [Bob] to its name 1")
    );
    let signing = &Code::of(&timeline).lines[1];
    assert_eq!((signing.just_ran, &signing.runs_next[..]), (Some(p(1)), &[p(2)][..]));
    let properties = PropertyState::all(&timeline).into_iter().map(|state| (state.property, state.standing));
    assert!(properties.eq([(Property::Invariant, Standing::Good), (Property::Termination, Standing::Open)]));
    assert_eq!(Admission::of(&timeline), None);

    let timeline = Timeline::of(&parse("n=2&m=1&schedule=1,2,1,2"), run(Manners::Careless, &CLASH));
    assert_eq!(Outcome::of(&timeline).unwrap().text, "All are done, but invariant failed at step 4.");
}

#[test]
fn it_is_checked_for_its_own_properties() {
    let check = |manners| Search::new(&guest_book(3, manners), Options::default()).run();
    assert_eq!(
        check(Manners::Careful).verdicts,
        [(Property::Invariant, Verdict::Holds), (Property::Termination, Verdict::Holds)]
    );
    let failures =
        |manners| Vec::from_iter(check(manners).failures().map(|(it, how)| (it, how.schedule.len())));
    assert_eq!(failures(Manners::Careless), [(Property::Invariant, 4)]);
    assert_eq!(failures(Manners::Shy), [(Property::Termination, 0)]);
}

#[test]
fn it_is_raced() {
    let mut conditions = Conditions::default();
    (conditions.jitter, conditions.timeout) = (200, u64::MAX);
    for seed in 0..20 {
        conditions.seed = seed;
        let careful = race(&guest_book(4, Manners::Careful), conditions).unwrap();
        assert_eq!(
            (careful.ending, careful.replays, careful.is_violation()),
            (Ending::Finished, Some(true), false)
        );
    }
    let clash = forced_race(&guest_book(2, Manners::Careless), CLASH.map(|number| vec![p(number)]));
    assert_eq!((clash.replays, clash.violations.iter().collect()), (Some(true), vec![Property::Invariant]));
}
