//! A figure as plain shapes.

use crate::engine::System;
use crate::engine::description::Described;
use crate::error::printable;

/// A drawing. Coordinates are CSS pixels, with y downwards.
#[derive(Clone, Debug)]
pub struct Figure {
    pub(super) width: i32,
    pub(super) height: i32,
    /// The text for a screen reader.
    pub(super) description: String,
    pub(super) shapes: Vec<Shape>,
}

/// x and y.
pub(super) type Point = (i32, i32);

/// How far a line of text at this size has its baseline below its middle.
pub(super) fn baseline_offset(size: i32) -> i32 {
    size * 35 / 100
}

#[derive(Clone, Debug)]
pub(super) enum Shape {
    Box { corner: Point, size: Point, stroke: Stroke, shaded: bool },
    Line { from: Point, to: Point, stroke: Stroke },
    Dot { at: Point, filled: bool },
    Text { at: Point, text: String, size: i32, align: Align, bold: bool },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Stroke {
    Thin,
    Thick,
    Dashed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Align {
    Start,
    Middle,
    End,
}

pub(super) const MARGIN: i32 = 16;

impl Figure {
    /// A sheet with a heading. It grows downwards as things are added.
    pub(super) fn headed<M: Described>(title: &str, system: &System<M>, width: i32, subtitle: &str) -> Self {
        let about = system.about();
        let summary =
            format!("{}; {subtitle}", about.summary(system.processes().len(), system.memory().len()));
        let description = format!("{} {summary}", printable(title)).trim().to_owned();
        let mut figure = Self { width: width.max(440), height: MARGIN, description, shapes: Vec::new() };
        figure.paragraph(title, 15, true);
        figure.paragraph(&summary, 12, false);
        if let Some(part) = about.our_part {
            figure.paragraph(&format!("The {part} is desanon's, not the paper's."), 12, false);
        }
        figure.height += 10;
        figure
    }

    /// Adds wrapped text at the bottom.
    pub(super) fn paragraph(&mut self, text: &str, size: i32, bold: bool) {
        // The font is not known, so this is a generous guess, in hundredths of the size.
        let letter_width = if bold { 66 } else { 56 };
        let columns = ((self.width - 2 * MARGIN) * 100 / (size * letter_width)) as usize;
        for line in wrapped(text, columns, usize::MAX) {
            self.text((MARGIN, self.height + size / 2 + 2), line, size, Align::Start, bold);
            self.height += size + 6;
        }
    }

    /// `at` is at half the height of the text.
    pub(super) fn text(&mut self, at: Point, text: String, size: i32, align: Align, bold: bool) {
        self.shapes.push(Shape::Text { at, text, size, align, bold });
    }

    pub(super) fn line(&mut self, from: Point, to: Point, stroke: Stroke) {
        self.shapes.push(Shape::Line { from, to, stroke });
    }

    pub(super) fn rectangle(&mut self, corner: Point, size: Point, stroke: Stroke, shaded: bool) {
        self.shapes.push(Shape::Box { corner, size, stroke, shaded });
    }
}

/// In lines of up to `columns` characters. An ellipsis stands for what does not fit into `most_lines`.
pub(super) fn wrapped(text: &str, columns: usize, most_lines: usize) -> Vec<String> {
    let mut lines: Vec<Vec<char>> = Vec::new();
    for word in printable(text).split(' ').filter(|word| !word.is_empty()) {
        for piece in word.chars().collect::<Vec<_>>().chunks(columns) {
            match lines.last_mut() {
                Some(line) if line.len() + piece.len() < columns => line.extend([' '].iter().chain(piece)),
                _ => lines.push(piece.to_vec()),
            }
        }
    }
    if lines.len() > most_lines {
        lines.truncate(most_lines);
        lines[most_lines - 1].truncate(columns - 1);
        lines[most_lines - 1].push('…');
    }
    lines.into_iter().map(String::from_iter).collect()
}

/// With an ellipsis in the middle, if it has more than `longest` characters. So `proposals[2]` keeps its index.
pub(super) fn shortened(text: &str, longest: usize) -> String {
    let text: Vec<char> = printable(text).chars().collect();
    if text.len() <= longest {
        return text.into_iter().collect();
    }
    let tail = longest / 2;
    text[..longest - tail - 1].iter().chain(&['…']).chain(&text[text.len() - tail..]).collect()
}
