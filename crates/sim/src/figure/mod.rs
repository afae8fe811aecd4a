//! Figures for papers and slides. They use black, white and grey only.
//!
//! Each figure is laid out once, as a [`Figure`] of plain shapes, which is then written as SVG or TikZ.

mod diagram;
mod state;
mod svg;
mod tikz;

use crate::{Execution, InputError, Scenario, printable};

/// A drawing. Coordinates are CSS pixels, with y downwards.
#[derive(Clone, Debug)]
pub struct Figure {
    width: i32,
    height: i32,
    /// For those who cannot see it.
    description: String,
    shapes: Vec<Shape>,
}

type Point = (i32, i32);

#[derive(Clone, Debug)]
enum Shape {
    Box { corner: Point, size: Point, stroke: Stroke, shaded: bool },
    Line { from: Point, to: Point, stroke: Stroke },
    Dot { at: Point, filled: bool },
    Text { at: Point, text: String, size: i32, align: Align, bold: bool },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stroke {
    Thin,
    Thick,
    Dashed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Align {
    Start,
    Middle,
    End,
}

const MARGIN: i32 = 16;

impl Figure {
    /// The registers, the wiring and the processes at the scenario's cursor.
    pub fn state(scenario: &Scenario) -> Result<Self, InputError> {
        let execution = Execution::replay_with_lap(scenario)?;
        Ok(state::draw(scenario, &execution.frame(scenario.cursor.unwrap_or(scenario.schedule.len()))))
    }

    /// A space-time diagram of the schedule and one lap of the cycle, with long waits folded.
    pub fn diagram(scenario: &Scenario) -> Result<Self, InputError> {
        Ok(diagram::draw(scenario, &Execution::replay_with_lap(scenario)?))
    }

    /// A whole SVG file.
    pub fn to_svg(&self) -> String {
        svg::write(self)
    }

    /// A `tikzpicture`, which needs the package `tikz` and no library.
    pub fn to_tikz(&self) -> String {
        tikz::write(self)
    }

    /// A sheet with the scenario's heading. It grows downwards as things are added.
    fn headed(scenario: &Scenario, width: i32, subtitle: &str) -> Self {
        let summary = format!("{}; {subtitle}", scenario.summary());
        let description = format!("{} {summary}", printable(&scenario.title)).trim().to_owned();
        let mut figure = Self { width: width.max(440), height: MARGIN, description, shapes: Vec::new() };
        figure.paragraph(&scenario.title, 15, true);
        figure.paragraph(&summary, 12, false);
        if scenario.config.settings().algorithm == desanon_core::Algorithm::Repaired {
            figure.paragraph("The repair is desanon's, not the paper's.", 12, false);
        }
        figure.height += 10;
        figure
    }

    /// Adds wrapped text at the bottom.
    fn paragraph(&mut self, text: &str, size: i32, bold: bool) {
        let columns = ((self.width - 2 * MARGIN) * 100 / (size * if bold { 66 } else { 56 })) as usize;
        let mut lines: Vec<Vec<char>> = Vec::new();
        for word in printable(text).split(' ').filter(|word| !word.is_empty()) {
            for piece in word.chars().collect::<Vec<_>>().chunks(columns) {
                match lines.last_mut() {
                    Some(line) if line.len() + piece.len() < columns => {
                        line.extend([' '].iter().chain(piece))
                    }
                    _ => lines.push(piece.to_vec()),
                }
            }
        }
        for line in lines {
            self.text(
                (MARGIN, self.height + size / 2 + 2),
                line.into_iter().collect(),
                size,
                Align::Start,
                bold,
            );
            self.height += size + 6;
        }
    }

    /// `at` is on the middle of the line.
    fn text(&mut self, at: Point, text: String, size: i32, align: Align, bold: bool) {
        self.shapes.push(Shape::Text { at, text, size, align, bold });
    }

    fn line(&mut self, from: Point, to: Point, stroke: Stroke) {
        self.shapes.push(Shape::Line { from, to, stroke });
    }

    fn frame(&mut self, corner: Point, size: Point, stroke: Stroke, shaded: bool) {
        self.shapes.push(Shape::Box { corner, size, stroke, shaded });
    }
}

/// A value as reports spell it, but with the paper's ⊥.
fn spell(value: desanon_core::Value) -> String {
    value.to_string().replace('-', "⊥")
}
