//! A program's text, checked and compiled. It does not depend on n or m.

use std::sync::Arc;

use crate::bytecode::Bytecode;
use crate::checks::{SharedUse, Traits, check};
use crate::compiler::compile;
use crate::diagnostic::{Diagnostic, Mistakes};
use crate::flow::{Liveness, warn_of_lost_changes};
use crate::limits::MAX_SOURCE_BYTES;
use crate::parser::parse;
use crate::problem::{Problem, Problems, Span};
use crate::text::Text;

/// A program that has no mistake in its text. [`load`](Self::load) runs its top level.
#[derive(Clone, Debug)]
pub struct Code(pub(crate) Arc<Compiled>);

#[derive(Debug)]
pub(crate) struct Compiled {
    pub text: Text,
    pub bytecode: Bytecode,
    pub liveness: Liveness,
    pub process: usize,
    pub invariant: Option<usize>,
    pub shared_uses: Vec<SharedUse>,
    traits: Traits,
    warnings: Vec<Diagnostic>,
}

impl Code {
    /// It takes the text as people paste it: indented, in a Markdown fence, with curly quotes.
    pub fn compile(source: &str) -> Result<Self, Mistakes> {
        let text = Text::new(source);
        let (mut problems, mut warnings) = (Problems::default(), Problems::default());
        if text.as_str().len() > MAX_SOURCE_BYTES {
            let at = text.as_str().floor_char_boundary(MAX_SOURCE_BYTES);
            problems.add(
                Span { start: at, end: at },
                "the program passes its limit of 64 KiB here",
                "shorten it",
            );
            return Err(Mistakes::new(&text, problems));
        }
        let checked = check(parse(&text, &mut problems), &mut problems, &mut warnings);
        if !problems.is_empty() {
            return Err(Mistakes::new(&text, problems));
        }
        let (bytecode, sharing) = compile(&checked);
        warn_of_lost_changes(&bytecode, &sharing, &mut warnings);
        Ok(Self(Arc::new(Compiled {
            warnings: Diagnostic::all(&text, warnings),
            liveness: Liveness::of(&bytecode),
            text,
            bytecode,
            process: checked.process,
            invariant: checked.invariant,
            shared_uses: checked.shared_uses,
            traits: checked.traits,
        })))
    }

    /// What decides which properties it has.
    pub fn traits(&self) -> &Traits {
        &self.0.traits
    }

    /// What is allowed, but probably not meant.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.0.warnings
    }

    /// Its lines, from line 1. Those of a Markdown fence are empty.
    pub fn lines(&self) -> impl Iterator<Item = &str> {
        self.0.text.as_str().lines()
    }
}

impl Compiled {
    pub fn diagnostic(&self, position: usize, problem: Problem) -> Diagnostic {
        Diagnostic::new(&self.text, self.bytecode.spans[position], problem)
    }

    pub fn line(&self, position: usize) -> usize {
        self.text.line_number(self.bytecode.spans[position].start)
    }
}
