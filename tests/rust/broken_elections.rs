//! Each wait of the election is needed. The variants wrap the real process, and answer its reads there themselves.

use desanon_check::{Options, Search};
use desanon_core::{Access, Answer, Id, Machine, Map, Place, Process, Register, Value};
use desanon_sim::description::{About, Described, Listing};
use desanon_sim::{Property, PropertySet, Spelled, System};

use crate::support::parse;

#[derive(Clone, PartialEq, Eq, Hash)]
struct Broken {
    process: Process,
    id: Id,
    skipped: Option<Place>,
}

impl Broken {
    /// What would let the process go on at once.
    fn wished_for(&self) -> Value {
        match (self.process.place(), self.access().and_then(Access::target)) {
            (Place::CheckSeat, _) => {
                Value::Seat { game: self.process.player().unwrap().game() as u8, owner: self.id }
            }
            (Place::AwaitAck, Some(x)) => Value::Ack(self.map().unwrap().common_name(x).unwrap()),
            _ => Value::Out,
        }
    }
}

impl Machine for Broken {
    fn access(&self) -> Option<Access> {
        self.process.access()
    }

    fn advance(&mut self, answer: Answer<'_>) {
        self.process.advance(answer);
        while self.skipped == Some(self.process.place()) {
            self.process.advance(Answer::Register(Register { value: self.wished_for(), bit: false }));
        }
    }

    fn rank(&self) -> Option<usize> {
        self.process.rank()
    }

    fn map(&self) -> Option<&Map> {
        self.process.map()
    }

    fn in_application(&self) -> bool {
        self.process.in_application()
    }
}

impl Described for Broken {
    fn about(&self) -> About {
        self.process.about()
    }

    fn listing(&self) -> Listing {
        self.process.listing()
    }

    fn safety(&self) -> PropertySet {
        self.process.safety()
    }

    fn lines(&self) -> Vec<usize> {
        self.process.lines()
    }
}

fn failures(skipped: Option<Place>) -> Vec<&'static str> {
    let scenario = parse("algorithm=elected&permutations=1,2,3,4,5;2,3,4,5,1;3,5,1,4,2");
    let spawn = |id| Broken { process: Process::new(scenario.config, id), id, skipped };
    let report = Search::new(&System::described(&scenario.permutations, spawn), Options::default()).run();
    assert!(report.complete && report.verdict(Property::Election).is_some());
    report.failures().map(|(property, _)| property.name()).collect()
}

#[test]
fn the_whole_election_holds() {
    assert_eq!(failures(None), [""; 0]);
}

#[test]
fn without_the_roll_call_in_e6_it_hangs() {
    assert_eq!(failures(Some(Place::RollCall)), ["termination"]);
}

#[test]
fn without_the_read_in_e7_too_many_go_out_and_it_hangs() {
    assert_eq!(failures(Some(Place::CheckSeat)), ["termination"]);
}

#[test]
fn without_the_wait_in_e8_two_can_lead() {
    assert_eq!(failures(Some(Place::CountOut)), ["agreement", "election", "termination"]);
}

#[test]
fn without_the_wait_in_l2_the_memory_opens_too_early() {
    assert_eq!(failures(Some(Place::AwaitAck)), ["handover", "termination"]);
}
