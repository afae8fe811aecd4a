//! What a space-time diagram says, row by row.

use desanon_core::{Access, Id, Register, Returned};

use super::legend::Legend;
use super::sheet::wrapped;
use crate::engine::description::Described;
use crate::engine::{Execution, Frame, Lap, Mark, Physical, Step};
use crate::spelling::Spelled;

/// TeX cannot measure a picture of more than about 1,300 lines.
const MAX_LINES: usize = 600;
/// This many steps in a row that write nothing and are not notable are folded into one row.
const MIN_FOLDED_STEPS: usize = 4;
/// Any read of a program may be the one that matters, so nothing is folded in a run of up to this many steps.
const LONGEST_UNFOLDED_PROGRAM_RUN: usize = 200;
/// So that a label stays in its lane, it has lines of this many characters.
const LABEL_COLUMNS: usize = 34;
const MOST_LABEL_LINES: usize = 6;

pub(super) enum Row {
    Step {
        number: usize,
        process: Id,
        label: Vec<String>,
        writes: bool,
        bold: bool,
        critical: Critical,
    },
    /// `counts` has the steps of each process.
    Folded {
        first: usize,
        last: usize,
        counts: Vec<usize>,
        critical: Critical,
    },
    Note(String),
}

/// For each process, whether it is in a critical section before a row, and after it.
pub(super) struct Critical {
    pub before: Vec<bool>,
    pub after: Vec<bool>,
}

pub(super) fn rows<M: Described>(legend: &Legend<'_>, execution: &Execution<M>) -> Vec<Row> {
    let marks: Vec<Mark> = execution.marks(0).collect();
    let remarks = |step: usize| {
        let cycle = (legend.cycle_start == Some(step)).then(|| "The rest repeats:".to_owned());
        let numbered =
            move |text: &str| if step == 0 { text.to_owned() } else { format!("Step {step}: {text}") };
        legend.captions_on(step).map(numbered).chain(cycle).map(Row::Note)
    };
    let mut frame = execution.frame(0);
    let is_program = frame.system().processes().iter().any(|process| process.location().is_some());
    let may_fold = !is_program || marks.len() > LONGEST_UNFOLDED_PROGRAM_RUN;
    let is_quiet = |at: usize| may_fold && !marks[at].writes && !marks[at].notable;
    let (mut rows, mut lines, mut milestone) = (Vec::new(), 0, None);
    loop {
        let done = frame.steps();
        let notes: Vec<Row> =
            failures(&frame).chain(remarks(done)).chain(new_milestone(&frame, &mut milestone)).collect();
        lines += notes.len();
        rows.extend(notes);
        if done == marks.len() {
            rows.extend(legend.cycle_start.and_then(|start| end_of_cycle(execution, start)));
            return rows;
        } else if lines >= MAX_LINES {
            rows.push(Row::Note(format!("Steps {} to {} are not shown.", done + 1, marks.len())));
            return rows;
        }
        let quiet = (done..marks.len())
            .take_while(|at| is_quiet(*at) && (*at == done || remarks(*at).count() == 0))
            .count();
        let row = if quiet >= MIN_FOLDED_STEPS {
            let row = folded(&frame, &marks[done..done + quiet]);
            frame = execution.frame(done + quiet);
            row
        } else {
            take_step(&mut frame, marks[done])
        };
        lines += row.lines();
        rows.push(row);
    }
}

impl Row {
    pub fn lines(&self) -> usize {
        if let Self::Step { label, .. } = self { label.len().max(1) } else { 1 }
    }
}

fn who_is_critical<M: Described>(frame: &Frame<M>) -> Vec<bool> {
    frame.system().processes().iter().map(|it| matches!(it.access(), Some(Access::Critical(_)))).collect()
}

/// Entering and leaving a critical section are notable, so neither is among `marks`.
fn folded<M: Described>(before: &Frame<M>, marks: &[Mark]) -> Row {
    let mut counts = vec![0; before.system().processes().len()];
    marks.iter().for_each(|mark| counts[mark.process.index()] += 1);
    let critical = Critical { before: who_is_critical(before), after: who_is_critical(before) };
    Row::Folded { first: before.steps() + 1, last: before.steps() + marks.len(), counts, critical }
}

fn take_step<M: Described>(frame: &mut Frame<M>, mark: Mark) -> Row {
    let before = who_is_critical(frame);
    frame.step(mark.process);
    let text = label(frame).unwrap_or_default() + if mark.late { ", late" } else { "" };
    Row::Step {
        number: frame.steps(),
        process: mark.process,
        label: wrapped(&text, LABEL_COLUMNS, MOST_LABEL_LINES),
        writes: mark.writes,
        bold: mark.late || frame.failures().iter().any(|(_, at)| *at == frame.steps()),
        critical: Critical { before, after: who_is_critical(frame) },
    }
}

/// A note for each property that the last step has broken.
fn failures<M: Described>(frame: &Frame<M>) -> impl Iterator<Item = Row> {
    frame.failures().iter().filter(|(_, at)| *at == frame.steps()).map(|(property, at)| {
        let cause = M::failure(frame.system(), *property).map_or(String::new(), |cause| format!(": {cause}"));
        Row::Note(format!("Step {at} breaks {}{cause}.", property.name()))
    })
}

/// What it means that the steps after `start` repeat.
fn end_of_cycle<M: Described>(execution: &Execution<M>, start: usize) -> Option<Row> {
    let (cycle, frame): (Vec<Id>, _) =
        (execution.marks(start).map(|mark| mark.process).collect(), execution.frame(start));
    let lap = Lap::of(frame.system(), &cycle).filter(|lap| lap.closes)?;
    let mut text = format!("The state is again as it was before step {}.", start + 1);
    for id in lap.starved.iter().filter(|id| cycle.contains(id)) {
        let goal = if frame.system().process(*id).repeats().is_some() { "enters" } else { "finishes" };
        text += &format!(" {id} never {goal}.");
    }
    for id in lap.resting {
        text += &format!(" {id} stays out by choice.");
    }
    Some(Row::Note(text))
}

/// A note if `frame` is at another milestone than the `last`, which then becomes that one.
fn new_milestone<M: Described>(frame: &Frame<M>, last: &mut Option<usize>) -> Option<Row> {
    let overview = frame.overview(None).filter(|overview| overview.current != *last)?;
    *last = overview.current;
    Some(Row::Note(format!("{} ({})", overview.remark, overview.milestones[overview.current?].in_words())))
}

fn label<M: Described>(frame: &Frame<M>) -> Option<String> {
    let (step, location) = (frame.last_step()?, frame.last_machine()?.location());
    let process = frame.system().process(step.process);
    let ending = match (process.returned(), process.access()) {
        (Returned::Fault, _) => ", then a fault".to_owned(),
        (Returned::Value(result), _) if result.to_string() != "None" => format!(", returns {result}"),
        (_, None) => ", done".to_owned(),
        (_, Some(Access::Critical(_))) => ", enters".to_owned(),
        _ => String::new(),
    };
    let access = access_in_words(&step, process, location.is_some());
    Some(format!("{}{access}{ending}", location.map_or(String::new(), |location| format!("{location}: "))))
}

fn access_in_words<M: Described>(step: &Step, process: &M, is_program: bool) -> String {
    // An anonymous program is written in its own names.
    let own_name =
        step.access.target().filter(|_| is_program).map_or(String::new(), |x| format!(" (name {x})"));
    let name = |at: Physical| process.register_name(at).unwrap_or(format!("R{at}{own_name}"));
    let spelled = |register: Register| process.face(register.value).spelled;
    match (step.access, step.found, step.stored) {
        (Access::Snapshot, ..) => "snapshot".to_owned(),
        (Access::Noncritical, ..) => "leaves noncritical".to_owned(),
        (Access::SetBit(_), Some((at, _)), _) => format!("bit of R{at} ← 1"),
        (Access::ReadBit(_), Some((at, found)), _) => format!("bit of R{at} is {}", u8::from(found.bit)),
        (_, Some((at, _)), Some(stored)) => format!("{} ← {}", name(at), spelled(stored)),
        (_, Some((at, found)), None) => format!("{} is {}", name(at), spelled(found)),
        _ if is_program => "leaves critical".to_owned(),
        _ => {
            let variables =
                process.variables().into_iter().map(|(name, value)| format!(", {name} = {value}"));
            format!("critical section{}", variables.collect::<String>())
        }
    }
}
