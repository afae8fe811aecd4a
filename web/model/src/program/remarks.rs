//! From the language's diagnostics to the editor's remarks.

use desanon_lang::Diagnostic;
use desanon_sim::Draft;

use crate::wrong_text::Remark;

pub(super) fn remarks(diagnostics: &[Diagnostic], is_error: bool) -> Vec<Remark> {
    let remark = |Diagnostic { line, column, message, help, excerpt, marked, .. }: &Diagnostic| Remark {
        line: *line as u32,
        column: *column as u32,
        width: excerpt[marked.clone()].chars().count() as u32,
        text: if help.is_empty() { message.clone() } else { format!("{message}: {help}") },
        is_error,
    };
    diagnostics.iter().map(remark).collect()
}

/// A mistake that has no place in the text is put at its start.
pub(super) fn of_the_whole(cause: impl ToString) -> Vec<Remark> {
    vec![Remark { line: 1, column: 1, width: 0, text: cause.to_string(), is_error: true }]
}

/// The mistakes in the program of `draft`, if it has any.
pub(super) fn mistakes(draft: &Draft) -> Option<Vec<Remark>> {
    Some(remarks(draft.mistakes()?.diagnostics(), true))
}
