//! The words and signs of a program.

use crate::problem::Span;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Token {
    pub kind: Kind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Name,
    /// It may be too large by one, which a minus before it makes good.
    Number(u32),
    String(String),
    /// A sign or a keyword, in its plain spelling.
    Symbol(&'static str),
    Newline,
    Indent,
    Dedent,
    End,
    /// Something that has been reported already.
    Mistake,
}

/// Python's, with those that the parser refuses by name.
pub(super) const KEYWORDS: &str = "False None True and as assert async await break class continue def del elif else \
    except finally for from global if import in is lambda nonlocal not or pass raise return try while with yield";

/// Longer ones first. Some are other languages', so that the parser can say what to write instead.
pub(super) const SIGNS: &str = "... === !== **= //= <<= >>= ** // == != <= >= += -= *= /= %= &= |= ^= << >> && || \
    := -> <> => =< + - * / % & | ^ ~ < > = ( ) [ ] { } , : ; . ! ? @ ≠ ≤ ≥ ← ∧ ∨ ¬ ⊥";

pub(crate) fn is_keyword(word: &str) -> bool {
    KEYWORDS.split(' ').any(|keyword| keyword == word)
}
