//! What one student's work comes to.

use crate::exercise::Shortfall;
use crate::identical::Likeness;
use crate::marks::Student;
use crate::options::Options;

pub const NO_LINK: &str = "no link in this row";
pub const ONLY_THE_LESSON: &str = "no answer in this row, only the lesson's own link";
pub const SEVERAL_ANSWERS: &str = "several different answers in this row: ask for one, or choose the column (--column, or \"Answers are in\" in the page)";

pub struct Assessment {
    /// The steps that a solution takes. A program takes none.
    pub verdict: Result<usize, Shortfall>,
    /// The fragment of a link to the answer, if there is one answer.
    pub answer: Option<String>,
    /// Of work that is the student's own.
    pub likeness: Option<Likeness>,
    /// The column of each link with work of the student's own.
    pub columns_with_attempts: Vec<usize>,
}

impl Assessment {
    /// Of work that there is nothing to see of.
    pub fn refusal(reason: impl Into<String>) -> Self {
        Self {
            verdict: Err(reason.into().into()),
            answer: None,
            likeness: None,
            columns_with_attempts: Vec::new(),
        }
    }

    pub fn into_student(self, row: usize, cells: Vec<String>, options: &Options) -> Student {
        let link = |fragment: &String| format!("{}#{fragment}", options.site);
        let counterexample = self.verdict.as_ref().err().and_then(|it| it.counterexample.as_ref()).map(link);
        let verdict = self.verdict.map_err(|shortfall| shortfall.reason);
        Student { row, cells, verdict, answer: self.answer.as_ref().map(link), counterexample }
    }
}
