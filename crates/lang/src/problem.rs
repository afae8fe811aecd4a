//! Something that is wrong, in words for the program's author.

/// Bytes of the program's text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    /// From its start to the end of `last`.
    pub fn to(self, last: Self) -> Self {
        Self { start: self.start, end: last.end }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Problem {
    /// What is wrong.
    pub message: String,
    /// What to write instead.
    pub help: String,
}

/// The problem is boxed, so that the machine's results stay small.
pub(crate) type Fallible<T> = Result<T, Box<Problem>>;

#[cold]
#[inline(never)]
pub(crate) fn problem(message: &str, help: &str) -> Box<Problem> {
    Box::new(Problem { message: message.to_owned(), help: help.to_owned() })
}

/// The problems that were found in a text, each with its place.
#[derive(Debug, Default)]
pub(crate) struct Problems(pub Vec<(Span, Problem)>);

impl Problems {
    #[inline(never)]
    pub fn add(&mut self, span: Span, message: &str, help: &str) {
        self.0.push((span, *problem(message, help)));
    }

    /// No more would be shown, so a search for good advice can be saved.
    pub fn are_too_many(&self) -> bool {
        self.0.len() > 100
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

/// `1 argument`, `2 arguments`.
pub(crate) fn counted(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// The one of `known` that `word` may be a slip for.
pub(crate) fn nearest<'a>(word: &str, known: &mut dyn Iterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST: usize = 40;
    if word.len() > LONGEST {
        return None;
    }
    let typed = word.to_ascii_lowercase();
    known
        .filter(|name| name.len() <= LONGEST && *name != word)
        .map(|name| (strsim::osa_distance(&typed, &name.to_ascii_lowercase()), name))
        .filter(|(distance, name)| {
            *distance <= name.len().div_ceil(4) && *distance < name.len().min(word.len())
        })
        // People seldom get the first letter wrong.
        .min_by_key(|(distance, name)| (*distance, name.chars().next() != word.chars().next(), *name))
        .map(|(_, name)| name)
}
