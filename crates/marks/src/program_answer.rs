//! Which of the links in a row holds the student's program.

use desanon_sim::{Draft, Link, Scenario};

use crate::assessment::{Assessment, NO_LINK, ONLY_THE_LESSON, SEVERAL_ANSWERS};
use crate::exercise::Exercise;
use crate::identical::Likeness;

/// An exercise, and the program that it came with.
pub struct ProgramQuestion<'a> {
    assignment: &'a Scenario,
    exercise: Exercise<'a>,
    /// The words of the student's part, before any change.
    starting_words: String,
}

/// A link with a program.
struct Candidate {
    column: usize,
    draft: Draft,
    words: String,
}

impl<'a> ProgramQuestion<'a> {
    pub fn new(assignment: &'a Scenario, exercise: Exercise<'a>) -> Self {
        let starting_words = exercise.own_words(source_of(assignment));
        Self { assignment, exercise, starting_words }
    }

    pub fn has_attempt_in(&self, cell: &str) -> bool {
        let drafts = Link::find_all(cell).into_iter().filter_map(|link| Draft::from_link(&link).ok());
        drafts.filter_map(|draft| self.candidate(0, draft)).any(|candidate| self.is_changed(&candidate.words))
    }

    /// `cells` each come with their column.
    pub fn assess_row<'c>(&self, cells: impl Iterator<Item = (usize, &'c str)>) -> Assessment {
        let (mut candidates, mut damage, mut has_link) = (Vec::new(), None, false);
        for (column, link) in
            cells.flat_map(|(column, cell)| Link::find_all(cell).into_iter().map(move |link| (column, link)))
        {
            has_link = true;
            match Draft::from_link(&link) {
                Ok(draft) => candidates.extend(self.candidate(column, draft)),
                Err(error) => damage = damage.or(Some(error)),
            }
        }
        let (attempts, unchanged): (Vec<_>, Vec<_>) =
            candidates.into_iter().partition(|it| self.is_changed(&it.words));
        let assessment = match (attempts.first(), damage) {
            (Some(first), _) if attempts.iter().any(|other| other.words != first.words) => {
                Assessment::refusal(SEVERAL_ANSWERS)
            }
            (Some(first), _) => self.assess(&first.draft),
            (None, Some(damage)) => Assessment::refusal(damage.to_string()),
            (None, None) => match unchanged.iter().find(|candidate| !candidate.draft.has_lesson()) {
                Some(candidate) => self.assess(&candidate.draft),
                None if !unchanged.is_empty() => Assessment::refusal(ONLY_THE_LESSON),
                None => Assessment::refusal(if has_link {
                    "the link in this row has no program"
                } else {
                    NO_LINK
                }),
            },
        };
        Assessment { columns_with_attempts: attempts.iter().map(|it| it.column).collect(), ..assessment }
    }

    /// Under the lesson's settings.
    pub fn assess_program(&self, program: &str) -> Assessment {
        self.assess(&Draft::of_program_in(program, self.assignment))
    }

    /// What the lecturer should know, if a student need change nothing.
    pub fn warning(&self) -> Option<String> {
        let passes = self.exercise.judge(source_of(self.assignment)).is_ok();
        passes.then(|| "the lesson's own program meets its goal, so a student need change nothing".to_owned())
    }

    fn candidate(&self, column: usize, draft: Draft) -> Option<Candidate> {
        Some(Candidate { column, words: self.exercise.own_words(draft.program()?), draft })
    }

    fn is_changed(&self, words: &str) -> bool {
        words != self.starting_words
    }

    fn assess(&self, answer: &Draft) -> Assessment {
        let program = answer.program().unwrap_or_default();
        let words = Some(self.exercise.own_words(program)).filter(|words| self.is_changed(words));
        Assessment {
            verdict: self.exercise.judge_link(answer).map(|()| 0),
            answer: Some(self.link_to(program)),
            likeness: words.map(Likeness::Words),
            columns_with_attempts: Vec::new(),
        }
    }

    /// It shows the student's text as it is, mistakes and all, under the lesson's settings.
    fn link_to(&self, program: &str) -> String {
        let loaded = Draft::of_program_in(program, self.assignment).finish_without_replay();
        let mut scenario = loaded.as_ref().unwrap_or(self.assignment).with_steps(Vec::new(), Vec::new());
        scenario.program.iter_mut().for_each(|setup| program.clone_into(&mut setup.source));
        scenario.to_fragment()
    }
}

fn source_of(assignment: &Scenario) -> &str {
    assignment.program.as_ref().map_or("", |setup| &setup.source)
}
