//! A program's text, without what files and chats put around it.

use std::ops::Range;

use crate::problem::Span;

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Text {
    /// Lines end in `\n`. Those that are not the program's are empty, so that the others keep their numbers.
    content: String,
    line_starts: Vec<usize>,
}

impl Text {
    pub fn new(source: &str) -> Self {
        let source = source.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        let content = if is_fenced(&source) { inside_fences(&source) } else { source };
        let line_starts = [0].into_iter().chain(content.match_indices('\n').map(|(at, _)| at + 1)).collect();
        Self { content, line_starts }
    }

    pub fn as_str(&self) -> &str {
        &self.content
    }

    pub fn at(&self, span: Span) -> &str {
        &self.content[span.start..span.end]
    }

    /// Counted from 1.
    pub fn line_number(&self, byte: usize) -> usize {
        self.line_starts.partition_point(|start| *start <= byte)
    }

    /// The characters of `span` that lie on its first line, counted from that line's start.
    pub fn columns(&self, span: Span) -> Range<usize> {
        let line = self.line(span.start);
        let before = |end: usize| self.at(Span { end, ..line }).chars().count();
        before(span.start)..before(span.end.min(line.end))
    }

    /// The line of this byte, without its end.
    pub fn line(&self, byte: usize) -> Span {
        let number = self.line_number(byte);
        let end = self.line_starts.get(number).map_or(self.content.len(), |next| next - 1);
        Span { start: self.line_starts[number - 1], end }
    }
}

fn is_fence(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with("```") || line.starts_with("~~~")
}

/// A fence that comes after code, or after the start of a docstring, is not Markdown around the program.
fn is_fenced(source: &str) -> bool {
    let is_code =
        |line: &str| line.trim_start().starts_with("def ") || line.contains("\"\"\"") || line.contains("'''");
    source.lines().take_while(|line| !is_code(line)).any(is_fence)
}

fn inside_fences(source: &str) -> String {
    let (mut content, mut is_inside) = (String::new(), false);
    for line in source.lines() {
        if is_fence(line) {
            is_inside = !is_inside;
        } else if is_inside {
            content += line;
        }
        content.push('\n');
    }
    content
}
