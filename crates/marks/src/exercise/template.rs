//! The lecturer's program, and which of its parts are not the student's to change.

use desanon_lang::outline::{Outline, Part};

pub(super) struct Template<'a> {
    pub outline: Outline,
    fixed: &'a [String],
}

impl<'a> Template<'a> {
    pub fn new(program: &str, fixed: &'a [String]) -> Self {
        // Read a second time, its words are those of its lines, even in a docstring that has lost an indent.
        Self { outline: Outline::of(&Outline::of(program).lines.join("\n")), fixed }
    }

    pub fn fixed_parts(&self) -> impl Iterator<Item = &Part> {
        self.outline.parts.iter().filter(|part| part.is_fixed_by(self.fixed))
    }

    /// The fixed part in whose place an answer's `part` stands.
    pub fn counterpart(&self, part: &Part) -> Option<&Part> {
        self.fixed_parts().find(|fixed| {
            fixed.words == part.words || fixed.defines.iter().any(|name| part.defines.contains(name))
        })
    }

    /// Whether `part` is one of the fixed ones, word for word.
    pub fn has_fixed(&self, part: &Part) -> bool {
        self.fixed_parts().any(|fixed| fixed.words == part.words)
    }
}
