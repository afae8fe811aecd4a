//! The layout of a space-time diagram: a line for each process, with time running down.

use desanon_core::Id;

use super::legend::Legend;
use super::rows::{Critical, Row, rows};
use super::sheet::{Align, Figure, MARGIN, Shape, Stroke, shortened};
use crate::engine::description::Described;
use crate::engine::{Execution, Physical, System};

const COLUMN: i32 = 210;
const LEFT: i32 = MARGIN + 78;
const ROW: i32 = 16;
/// From one line of a label to the next.
const LINE: i32 = 13;
/// In characters.
const LONGEST_INITIAL_VALUE: usize = 60;

fn lane(id: Id) -> i32 {
    LEFT + COLUMN * id.index() as i32
}

pub(super) fn draw<M: Described>(legend: &Legend<'_>, execution: &Execution<M>) -> Figure {
    let system = execution.end().system();
    let n = system.processes().len();
    let width = LEFT + COLUMN * n as i32 + MARGIN;
    let mut figure = Figure::headed(legend.title, system, width, &format!("{} steps", execution.len()));
    if !system.is_wired() {
        figure.paragraph(&initial_values(execution.frame(0).system()), 10, false);
        figure.height += 6;
    }
    for id in Id::all(n) {
        let heading = if system.is_wired() { id.to_string() } else { format!("{id} (index {})", id.index()) };
        figure.text((lane(id), figure.height + 6), heading, 13, Align::Middle, true);
    }
    figure.height += 18;
    let rows = rows(legend, execution);
    let key = key(&rows, system.is_wired());
    rows.into_iter().for_each(|row| draw_row(&mut figure, row));
    figure.height += 10;
    figure.paragraph(&key, 10, false);
    figure.height += MARGIN;
    figure
}

fn initial_values<M: Described>(system: &System<M>) -> String {
    let values = Physical::all(system.memory().len()).zip(system.memory()).filter_map(|(at, register)| {
        Some(format!(
            "{} = {}",
            system.register_name(at)?,
            shortened(&system.face(register.value).spelled, LONGEST_INITIAL_VALUE)
        ))
    });
    format!("At the start, {}.", values.collect::<Vec<_>>().join(", "))
}

/// It explains only what is drawn.
fn key(rows: &[Row], is_wired: bool) -> String {
    let is_critical = |row: &Row| matches!(row, Row::Step { critical, .. } if critical.before.contains(&true) || critical.after.contains(&true));
    let parts = [
        (true, "Filled: a write. Hollow: any other step."),
        (rows.iter().any(is_critical), "Thick: in a critical section."),
        (
            rows.iter().any(|row| matches!(row, Row::Folded { .. })),
            "Dashed: several steps that write nothing.",
        ),
        (is_wired, "Rk is register k."),
    ];
    parts.into_iter().filter_map(|(is_drawn, text)| is_drawn.then_some(text)).collect::<Vec<_>>().join(" ")
}

fn draw_row(figure: &mut Figure, row: Row) {
    let (y, height) = (figure.height + ROW / 2, ROW + LINE * (row.lines() as i32 - 1));
    match row {
        Row::Step { number, process, label, writes, bold, critical } => {
            draw_lanes(figure, height, &critical, &[]);
            figure.text((LEFT - 14, y), number.to_string(), 10, Align::End, bold);
            figure.shapes.push(Shape::Dot { at: (lane(process), y), filled: writes });
            for (line, text) in (0..).zip(label) {
                figure.text((lane(process) + 9, y + line * LINE), text, 10, Align::Start, bold);
            }
            figure.height += height;
        }
        Row::Folded { first, last, counts, critical } => {
            draw_lanes(figure, height, &critical, &counts);
            figure.text((LEFT - 14, y), format!("{first}–{last}"), 10, Align::End, false);
            for (id, count) in Id::all(counts.len()).zip(counts).filter(|(_, count)| *count > 0) {
                let text = format!("{count} {}", if count == 1 { "step" } else { "steps" });
                figure.text((lane(id) + 9, y), text, 10, Align::Start, false);
            }
            figure.height += height;
        }
        Row::Note(text) => {
            figure.height += 3;
            figure.paragraph(&text, 11, true);
            figure.height += 2;
        }
    }
}

/// A lane turns thick or thin at the dot of the step.
fn draw_lanes(figure: &mut Figure, height: i32, critical: &Critical, folded_steps: &[usize]) {
    let (top, dot, bottom) = (figure.height, figure.height + ROW / 2, figure.height + height);
    for id in Id::all(critical.before.len()) {
        let is_folded = folded_steps.get(id.index()).is_some_and(|count| *count > 0);
        let stroke = |is_critical: bool| match (is_critical, is_folded) {
            (true, _) => Stroke::Thick,
            (false, true) => Stroke::Dashed,
            (false, false) => Stroke::Thin,
        };
        let (above, below) = (stroke(critical.before[id.index()]), stroke(critical.after[id.index()]));
        if above == below {
            figure.line((lane(id), top), (lane(id), bottom), above);
        } else {
            figure.line((lane(id), top), (lane(id), dot), above);
            figure.line((lane(id), dot), (lane(id), bottom), below);
        }
    }
}
