//! Each part of the repair is needed. The variants wrap the real process, and lie to it or skip a step.

use desanon_check::{Options, Search};
use desanon_core::{Access, Answer, Common, Machine, Map, Place, Process, Register, Value};
use desanon_sim::{Property, System};

use crate::support::parse;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Without {
    Nothing,
    Relabelling,
    WaitForAcknowledgements,
    RepeatedAcknowledgement,
    WaitForLastName,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Broken {
    process: Process,
    without: Without,
    has_acknowledged: bool,
}

impl Machine for Broken {
    fn access(&self) -> Option<Access> {
        self.process.access()
    }

    fn advance(&mut self, mut answer: Answer<'_>) {
        match (self.without, self.process.place(), answer.registers(), self.access()) {
            (Without::WaitForAcknowledgements, Place::Inspect, [found], Some(Access::Read(x)))
                if found.value.label().is_some() =>
            {
                answer = Answer::Register(Register {
                    value: Value::Ack(Common::from_index(x.index())),
                    bit: false,
                });
            }
            (Without::RepeatedAcknowledgement, Place::Acknowledge, ..) => self.has_acknowledged = true,
            _ => {}
        }
        self.process.advance(answer);
        match (self.without, self.process.place()) {
            (Without::Relabelling, Place::Relabel) => self.process.advance(Answer::Nothing),
            (_, Place::Acknowledge) if self.has_acknowledged => self.process.advance(Answer::Nothing),
            (Without::WaitForLastName, Place::AwaitOpen) => {
                self.process.advance(Answer::Register(Register { bit: true, ..Register::INITIAL }));
            }
            _ => {}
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

    fn stage(&self) -> usize {
        self.process.stage()
    }
}

fn failures(without: Without) -> Vec<Property> {
    let scenario = parse("application=peterson&permutations=1,2,3,4,5;2,3,4,5,1;3,5,1,4,2");
    let spawn = |id| Broken { process: Process::new(scenario.config, id), without, has_acknowledged: false };
    let report = Search::new(&System::new(&scenario.permutations, spawn), Options::default()).run();
    assert!(report.complete);
    report.failures().map(|(property, _)| property).collect()
}

#[test]
fn the_whole_repair_holds() {
    assert_eq!(failures(Without::Nothing), []);
}

#[test]
fn without_relabelling_it_hangs() {
    assert!(failures(Without::Relabelling).contains(&Property::Termination));
}

#[test]
fn without_the_wait_for_acknowledgements_a_late_write_reaches_the_application() {
    assert!(failures(Without::WaitForAcknowledgements).contains(&Property::Handover));
}

#[test]
fn without_the_repeated_acknowledgement_it_hangs() {
    assert!(failures(Without::RepeatedAcknowledgement).contains(&Property::Termination));
}

#[test]
fn without_the_wait_for_the_last_name_the_leader_overwrites_the_application() {
    assert!(failures(Without::WaitForLastName).contains(&Property::Handover));
}
