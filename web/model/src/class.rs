//! What a lecturer has dropped on the page to be marked, and the marks.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DroppedFile {
    /// With its folders, if a folder was dropped.
    pub path: String,
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Class {
    pub lesson: Option<DroppedFile>,
    /// One table, or the files that students have uploaded.
    pub answers: Vec<DroppedFile>,
    /// The heading of the one column to search.
    pub column: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Marked {
    /// What the lesson asks, in a sentence.
    pub task: String,
    pub students: Vec<MarkedStudent>,
    /// The headings of a table.
    pub columns: Vec<String>,
    pub notes: Vec<String>,
    pub csv: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MarkedStudent {
    pub row: usize,
    pub name: String,
    /// Unless it is solved.
    pub reason: Option<String>,
    pub is_inconclusive: bool,
    pub answer: Option<String>,
    pub counterexample: Option<String>,
}

impl DroppedFile {
    fn is_loose(&self) -> bool {
        !self.path.contains('/')
    }

    fn is_lesson(&self) -> bool {
        self.is_loose() && self.ends_with(".json")
    }

    fn ends_with(&self, extension: &str) -> bool {
        self.path.to_ascii_lowercase().ends_with(extension)
    }
}

impl Class {
    /// A `.json` file replaces the lesson, unless it is in a folder. Any others replace the answers.
    pub fn add(&mut self, mut files: Vec<DroppedFile>) {
        if let Some(position) = files.iter().position(DroppedFile::is_lesson) {
            self.set_lesson(files.remove(position));
        }
        if !files.is_empty() {
            (self.answers, self.column) = (files, None);
        }
    }

    /// The column was chosen for the last lesson, and holds no answers to this one.
    pub fn set_lesson(&mut self, lesson: DroppedFile) {
        (self.lesson, self.column) = (Some(lesson), None);
    }

    /// A further lesson that came with a table.
    pub fn second_lesson(&self) -> Option<&DroppedFile> {
        let has_programs = self.answers.iter().any(|file| file.ends_with(".py"));
        self.answers.iter().find(|file| file.is_lesson() && !has_programs)
    }

    /// After the lesson's file, so that the marks for two lessons do not replace each other.
    pub fn name_of_marks(&self) -> String {
        let stem =
            self.lesson.as_ref().filter(|file| file.is_lesson()).and_then(|file| file.path.rsplit_once('.'));
        stem.map_or("marks.csv".to_owned(), |(stem, _)| format!("{stem}-marks.csv"))
    }

    /// It can be marked.
    pub fn is_whole(&self) -> bool {
        self.lesson.is_some() && !self.answers.is_empty()
    }

    pub fn table(&self) -> Option<&DroppedFile> {
        self.answers
            .first()
            .filter(|file| self.answers.len() == 1 && file.is_loose() && !file.ends_with(".py"))
    }
}
