//! A program's mistakes and warnings, each with its line and a caret.

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use desanon_lang::Diagnostic;
use desanon_sim::printable;

use crate::notes;

/// `origin` names the program's text.
pub fn error(origin: &str, diagnostic: &Diagnostic) -> String {
    render(Level::ERROR, origin, diagnostic)
}

pub fn warn(origin: &str, diagnostics: &[Diagnostic]) {
    diagnostics.iter().for_each(|diagnostic| notes::line(render(Level::WARNING, origin, diagnostic) + "\n"));
}

fn render(level: Level<'_>, origin: &str, diagnostic: &Diagnostic) -> String {
    let (message, help) = (printable(&diagnostic.message), printable(&diagnostic.help));
    // The excerpt has spaces for tabs, and may be cut, so the column cannot be counted from it.
    let place = annotate_snippets::Origin::path(origin).line(diagnostic.line).char_column(diagnostic.column);
    let marked = AnnotationKind::Primary.span(diagnostic.marked.clone());
    let snippet = Snippet::source(&diagnostic.excerpt).line_start(diagnostic.line).annotation(marked);
    let group = Group::with_title(level.primary_title(&message)).element(place).element(snippet);
    let text =
        Renderer::plain().render(&[group.elements((!help.is_empty()).then(|| Level::HELP.message(&help)))]);
    // A snippet that follows a place of its own gets an empty heading.
    text.lines().filter(|line| line.trim() != ":::").collect::<Vec<_>>().join("\n")
}
