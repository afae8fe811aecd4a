//! The layout of a space-time diagram: a line for each process, with time running down.

use desanon_core::{Access, Id, Register};

use super::legend::Legend;
use super::sheet::{Align, Figure, MARGIN, Shape, Stroke, shortened};
use crate::engine::description::Described;
use crate::engine::{Execution, Frame, Physical};

const COLUMN: i32 = 210;
const LEFT: i32 = MARGIN + 78;
const ROW: i32 = 16;
/// TeX cannot measure a picture of more than about 1,300 rows.
const MAX_ROWS: usize = 600;
/// This many steps in a row that write nothing and are not notable are folded into one row.
const MIN_FOLDED_STEPS: usize = 4;
/// In characters, so that a label stays in its lane.
const LONGEST_NAME: usize = 12;
const LONGEST_VALUE: usize = 20;

enum Row {
    Step { number: usize, process: Id, text: String, writes: bool, bold: bool },
    Wait { first: usize, last: usize, counts: Vec<usize> },
    Note(String),
}

pub(super) fn draw<M: Described>(legend: &Legend<'_>, execution: &Execution<M>) -> Figure {
    let system = execution.end().system();
    let n = system.processes().len();
    let width = LEFT + COLUMN * n as i32 + MARGIN;
    let mut figure = Figure::headed(legend.title, system, width, &format!("{} steps", execution.len()));
    let lane = |id: Id| LEFT + COLUMN * id.index() as i32;
    for id in Id::all(n) {
        figure.text((lane(id), figure.height + 6), id.to_string(), 13, Align::Middle, true);
    }
    figure.height += 18;
    for row in rows(legend, execution) {
        let (top, y) = (figure.height, figure.height + ROW / 2);
        if let Row::Note(text) = &row {
            figure.height += 3;
            figure.paragraph(text, 11, true);
            figure.height += 2;
            continue;
        }
        for id in Id::all(n) {
            let folded = matches!(&row, Row::Wait { counts, .. } if counts[id.index()] > 0);
            figure.line(
                (lane(id), top),
                (lane(id), top + ROW),
                if folded { Stroke::Dashed } else { Stroke::Thin },
            );
        }
        match row {
            Row::Step { number, process, text, writes, bold } => {
                figure.text((LEFT - 14, y), number.to_string(), 10, Align::End, bold);
                figure.shapes.push(Shape::Dot { at: (lane(process), y), filled: writes });
                figure.text((lane(process) + 9, y), text, 10, Align::Start, bold);
            }
            Row::Wait { first, last, counts } => {
                figure.text((LEFT - 14, y), format!("{first}–{last}"), 10, Align::End, false);
                for (id, count) in Id::all(n).zip(counts).filter(|(_, count)| *count > 0) {
                    let text = format!("{count} {}", if count == 1 { "read" } else { "reads" });
                    figure.text((lane(id) + 9, y), text, 10, Align::Start, false);
                }
            }
            Row::Note(_) => {}
        }
        figure.height += ROW;
    }
    figure.height += 10;
    let numbers = if system.is_wired() { " Rk is register k." } else { "" };
    figure.paragraph(
        &format!("Filled: a write. Hollow: any other step. Dashed: a folded wait.{numbers}"),
        10,
        false,
    );
    figure.height += MARGIN;
    figure
}

fn rows<M: Described>(legend: &Legend<'_>, execution: &Execution<M>) -> Vec<Row> {
    let marks: Vec<_> = execution.marks(0).collect();
    let remarks = |step: usize| {
        let cycle = (legend.cycle_start == Some(step)).then_some("The rest repeats:");
        legend.captions_on(step).chain(cycle).map(|text| Row::Note(text.to_owned()))
    };
    let is_quiet = |at: usize| !marks[at].writes && !marks[at].notable;
    let mut frame = execution.frame(0);
    let mut milestone = None;
    let mut rows: Vec<Row> = remarks(0).chain(new_milestone(&frame, &mut milestone)).collect();
    while frame.steps() < marks.len() {
        let done = frame.steps();
        if rows.len() >= MAX_ROWS {
            rows.push(Row::Note(format!("Steps {} to {} are not shown.", done + 1, marks.len())));
            break;
        }
        let quiet = (done..marks.len())
            .take_while(|at| is_quiet(*at) && (*at == done || remarks(*at).count() == 0))
            .count();
        if quiet >= MIN_FOLDED_STEPS {
            let mut counts = vec![0; frame.system().processes().len()];
            marks[done..done + quiet].iter().for_each(|mark| counts[mark.process.index()] += 1);
            rows.push(Row::Wait { first: done + 1, last: done + quiet, counts });
            frame = execution.frame(done + quiet);
        } else {
            let mark = marks[done];
            frame.step(mark.process);
            let bold = mark.late || frame.failures().iter().any(|(_, at)| *at == done + 1);
            let text = label(&frame) + if mark.late { ", late" } else { "" };
            rows.push(Row::Step { number: done + 1, process: mark.process, text, writes: mark.writes, bold });
        }
        rows.extend(remarks(frame.steps()).chain(new_milestone(&frame, &mut milestone)));
    }
    rows
}

/// A note if `frame` is at another milestone than the `last`, which then becomes that one.
fn new_milestone<M: Described>(frame: &Frame<M>, last: &mut Option<usize>) -> Option<Row> {
    let overview = frame.overview(None).filter(|overview| overview.current != *last)?;
    *last = overview.current;
    Some(Row::Note(format!("{} ({})", overview.remark, overview.milestones[overview.current?].in_words())))
}

fn label<M: Described>(frame: &Frame<M>) -> String {
    let Some(step) = frame.last_step() else { return String::new() };
    let process = frame.system().process(step.process);
    let name = |at: Physical| {
        process.register_name(at).map_or(format!("R{at}"), |name| shortened(&name, LONGEST_NAME))
    };
    let spelled = |register: Register| shortened(&process.face(register.value).spelled, LONGEST_VALUE);
    let text = match (step.access, step.found, step.stored) {
        (Access::Snapshot, ..) => "snapshot".to_owned(),
        (Access::Noncritical, ..) => "leaves noncritical section".to_owned(),
        (Access::SetBit(_), Some((at, _)), _) => format!("bit of R{at} ← 1"),
        (Access::ReadBit(_), Some((at, found)), _) => format!("bit of R{at} is {}", u8::from(found.bit)),
        (_, Some((at, _)), Some(stored)) => format!("{} ← {}", name(at), spelled(stored)),
        (_, Some((at, found)), None) => format!("{} is {}", name(at), spelled(found)),
        _ => {
            let variables =
                process.variables().into_iter().map(|(name, value)| format!(", {name} = {value}"));
            format!("critical section{}", shortened(&variables.collect::<String>(), LONGEST_VALUE))
        }
    };
    text + if process.access().is_none() { ", done" } else { "" }
}
