//! The layout of one state: the registers on top, and below them each process's names, wired to them.

use desanon_core::{Id, Local, Register, Returned};

use super::legend::Legend;
use super::sheet::{Align, Figure, MARGIN, Point, Shape, Stroke, shortened, wrapped};
use crate::engine::description::{Described, Overview, Role};
use crate::engine::{Frame, Physical, System};
use crate::render::narration;

const COLUMN: i32 = 100;
const LEFT: i32 = MARGIN + 190;
/// In characters: what fits into a column, and what fits to the left of the columns.
const IN_A_COLUMN: usize = 14;
const ON_THE_LEFT: usize = 38;
const MOST_VALUE_LINES: usize = 10;
/// From one line of a value to the next.
const LINE: i32 = 14;

fn middle(column: usize) -> i32 {
    LEFT + COLUMN * column as i32 + COLUMN / 2
}

pub(super) fn draw<M: Described>(legend: &Legend<'_>, frame: &Frame<M>) -> Figure {
    let (n, m) = (frame.system().processes().len(), frame.system().memory().len());
    let width = LEFT + COLUMN * m as i32 + MARGIN;
    let mut figure =
        Figure::headed(legend.title, frame.system(), width, &format!("after step {}", frame.steps()));
    let overview = frame.overview(None).unwrap_or_default();
    draw_milestones(&mut figure, &overview);
    draw_registers(&mut figure, frame.system(), &overview.registers);
    let is_wired = frame.system().is_wired();
    for id in Id::all(n) {
        if is_wired {
            draw_process(&mut figure, frame, id, overview.processes.get(id.index()).and_then(Option::as_ref));
        } else {
            write_process(&mut figure, frame.system(), id);
        }
    }
    figure.height += 8;
    figure.paragraph(&narration::sentence(frame), 12, false);
    for caption in legend.captions_on(frame.steps()) {
        figure.paragraph(caption, 12, true);
    }
    if is_wired {
        let has_map = frame.system().processes().iter().any(|process| process.map().is_some());
        let maps = if has_map { " Shaded: the map is known." } else { "" };
        let key = format!(
            "Each box is a process's own name, wired to the register Rk that it reaches.{maps} Thick: a write is decided."
        );
        figure.paragraph(&key, 10, false);
    }
    figure.height += MARGIN;
    figure
}

/// A box for each, in as many rows as they need. The current one is thick and shaded.
fn draw_milestones(figure: &mut Figure, overview: &Overview) {
    const SIZE: Point = (132, 36);
    const GAP: i32 = 14;
    if overview.milestones.is_empty() {
        return;
    }
    let in_a_row = ((figure.width - 2 * MARGIN + GAP) / (SIZE.0 + GAP)) as usize;
    for (position, milestone) in overview.milestones.iter().enumerate() {
        let (column, is_current) = ((position % in_a_row) as i32, overview.current == Some(position));
        if column == 0 && position > 0 {
            figure.height += SIZE.1 + 6;
        }
        let (left, top) = (MARGIN + column * (SIZE.0 + GAP), figure.height);
        if column > 0 {
            figure.line((left - GAP, top + SIZE.1 / 2), (left, top + SIZE.1 / 2), Stroke::Thin);
        }
        figure.rectangle(
            (left, top),
            SIZE,
            if is_current { Stroke::Thick } else { Stroke::Thin },
            is_current,
        );
        figure.text((left + SIZE.0 / 2, top + 11), milestone.name.clone(), 10, Align::Middle, is_current);
        figure.text((left + SIZE.0 / 2, top + 25), milestone.in_words(), 11, Align::Middle, false);
    }
    figure.height += SIZE.1 + 6;
    figure.paragraph(&overview.remark, 12, false);
    figure.height += 10;
}

fn draw_registers<M: Described>(figure: &mut Figure, system: &System<M>, roles: &[Option<Role>]) {
    if roles.iter().any(Option::is_some) {
        for (column, role) in roles.iter().enumerate().filter_map(|(at, role)| Some((at, role.as_ref()?))) {
            figure.text((middle(column), figure.height + 6), role.text.clone(), 11, Align::Middle, true);
        }
        figure.height += 15;
    }
    let top = figure.height;
    let bits = system.about().has_bits;
    let value =
        |register: &Register| wrapped(&system.face(register.value).spelled, IN_A_COLUMN, MOST_VALUE_LINES);
    let values: Vec<Vec<String>> = system.memory().iter().map(value).collect();
    let further_lines = values.iter().map(Vec::len).max().unwrap_or(0).saturating_sub(1) as i32;
    let height = 32 + LINE * (further_lines + i32::from(bits));
    for ((at, register), value) in Physical::all(values.len()).zip(system.memory()).zip(values) {
        let x = middle(at.index());
        let name = system.register_name(at).unwrap_or(format!("register {at}"));
        figure.text((x, top + 6), shortened(&name, IN_A_COLUMN), 11, Align::Middle, false);
        figure.rectangle((x - COLUMN / 2 + 3, top + 16), (COLUMN - 6, height), Stroke::Thin, false);
        for (line, text) in (0..).zip(value) {
            figure.text((x, top + 32 + line * LINE), text, 11, Align::Middle, false);
        }
        if bits {
            figure.text(
                (x, top + height + 4),
                format!("bit {}", u8::from(register.bit)),
                10,
                Align::Middle,
                false,
            );
        }
    }
    figure.height += height + 28;
}

/// On ordinary memory there are no wires, and so there is room for the variables.
fn write_process<M: Described>(figure: &mut Figure, system: &System<M>, id: Id) {
    let process = system.process(id);
    let heading = match (process.returned(), process.location()) {
        (Returned::Value(result), _) => format!("{id} has returned {result}"),
        (Returned::Fault, _) => format!("{id} has met a fault"),
        (_, location) => format!("{id}, {}: next: {}", location.unwrap_or_default(), system.next_action(id)),
    };
    figure.paragraph(&heading, 12, true);
    let variables: Vec<String> =
        process.variables().into_iter().map(|(name, value)| format!("{name} = {value}")).collect();
    figure.paragraph(&variables.join(", "), 11, false);
    figure.height += 6;
}

fn draw_process<M: Described>(figure: &mut Figure, frame: &Frame<M>, id: Id, role: Option<&Role>) {
    let (system, top) = (frame.system(), figure.height);
    let process = system.process(id);
    let rank = process.rank().map_or(String::new(), |rank| format!(", rank {rank}"));
    let role = role.map_or(String::new(), |role| format!(", {}", role.text));
    figure.text((MARGIN, top + 36), format!("{id}{rank}{role}"), 13, Align::Start, true);
    let next = match (process.returned(), process.access()) {
        (Returned::Fault, _) => "has met a fault".to_owned(),
        (Returned::Value(result), _) if result.to_string() != "None" => format!("has returned {result}"),
        (_, None) => "done".to_owned(),
        _ => format!("next: {}", system.next_action(id)),
    };
    figure.text((MARGIN, top + 54), shortened(&next, ON_THE_LEFT), 11, Align::Start, false);
    for x in Local::all(system.memory().len()) {
        let register = system.permutations().physical(id, x);
        let common = process.map().and_then(|map| map.common_name(x));
        let centre = middle(if common.is_some() { register.index() } else { x.index() });
        let stroke = if system.pending_write(id) == Some(register) { Stroke::Thick } else { Stroke::Thin };
        let column = middle(register.index());
        let wire_end = (column, top + 10);
        figure.text((column, top), format!("R{register}"), 9, Align::Middle, false);
        figure.line(wire_end, (centre, top + 40), stroke);
        figure.shapes.push(Shape::Dot { at: wire_end, filled: true });
        let (half_width, text) = common.map_or((15, x.to_string()), |y| (38, format!("map({y}) = {x}")));
        figure.rectangle((centre - half_width, top + 40), (2 * half_width, 22), stroke, common.is_some());
        figure.text((centre, top + 51), text, 11, Align::Middle, false);
    }
    figure.height += 80;
}
