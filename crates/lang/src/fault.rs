//! An error at run time.

use std::fmt;

use crate::code::Compiled;
use crate::diagnostic::Diagnostic;
use crate::machine::Thread;
use crate::problem::Problem;

/// The most variables that a fault lists.
const MOST_VARIABLES: usize = 12;

/// A false `assert`, or any other error at run time. `Display` gives it as a clause, with its line and the values.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// Where, and what.
    pub diagnostic: Diagnostic,
    /// The names and values of the variables there. One that had no further use at the last step is gone.
    pub variables: Vec<(String, String)>,
}

impl Fault {
    pub(crate) fn new(compiled: &Compiled, thread: &Thread, problem: Problem) -> Self {
        let variables = thread.calls().take(1).flat_map(|call| thread.variables(&compiled.bytecode, call));
        Self {
            diagnostic: compiled.diagnostic(thread.position(), problem),
            variables: variables
                .take(MOST_VARIABLES)
                .map(|(name, value)| (name.to_owned(), value.brief()))
                .collect(),
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.diagnostic.line, self.diagnostic.message)?;
        let values: Vec<String> =
            self.variables.iter().map(|(name, value)| format!("{name} = {value}")).collect();
        if values.is_empty() { Ok(()) } else { write!(f, " (with {})", values.join(", ")) }
    }
}
