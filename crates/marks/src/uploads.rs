//! Marks the files that students have uploaded.

use desanon_sim::{Scenario, Text};

use crate::assessment::Assessment;
use crate::error::Error;
use crate::exercise::Exercise;
use crate::identical::Groups;
use crate::jobs;
use crate::marks::{Marks, inconclusive_note};
use crate::options::Options;
use crate::program_answer::ProgramQuestion;
use crate::wording::{excerpt, listed};

/// A file of a folder.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Upload {
    /// From that folder, with `/` between its parts.
    pub path: String,
    /// Nothing past [`Upload::MAX_BYTES`] + 1 is needed.
    pub bytes: Vec<u8>,
}

impl Upload {
    /// A larger file is no program, in any encoding.
    pub const MAX_BYTES: usize = 1 << 19;

    /// The file at `path`.
    pub fn new(path: String, bytes: Vec<u8>) -> Self {
        Self { path, bytes }
    }

    /// What operating systems, archivers and Python leave behind.
    fn is_litter(&self) -> bool {
        let is_litter = |part: &str| {
            part.starts_with('.') || ["__MACOSX", "__pycache__", "Thumbs.db", "desktop.ini"].contains(&part)
        };
        self.path.split('/').any(is_litter)
    }

    fn is_program(&self) -> bool {
        self.path.to_ascii_lowercase().ends_with(".py")
    }

    fn assess(&self, question: &ProgramQuestion<'_>, options: &Options) -> Assessment {
        if self.bytes.len() > Self::MAX_BYTES {
            return Assessment::refusal("the file is larger than the 64 KiB that a program may have");
        }
        match Text::decode(&self.bytes, options.encoding) {
            Ok(text) => question.assess_program(&text.content),
            Err(error) => Assessment::refusal(error.to_string()),
        }
    }
}

/// Marks each `.py` file by the exercise in `assignment`. There is a row for each, in the order of their paths.
pub fn mark_uploads(assignment: &Scenario, uploads: &[Upload], options: &Options) -> Result<Marks, Error> {
    let question = ProgramQuestion::new(assignment, Exercise::new(assignment)?);
    let mut files: Vec<&Upload> = uploads.iter().filter(|upload| !upload.is_litter()).collect();
    files.sort_by_key(|upload| &upload.path);
    let (programs, others): (Vec<&Upload>, Vec<&Upload>) =
        files.into_iter().partition(|upload| upload.is_program());
    if programs.is_empty() {
        return Err(Error("there is no .py file here: unpack the uploads, and give their folder".to_owned()));
    }
    let assessments = jobs::map(&programs, options, |upload| upload.assess(&question, options));
    let (mut students, mut groups, columns) = (Vec::new(), Groups::default(), vec!["file".to_owned()]);
    // The heading is row 1.
    for (row, (upload, mut assessment)) in (2..).zip(programs.iter().zip(assessments)) {
        groups.add(row, assessment.likeness.take());
        students.push(assessment.into_student(row, vec![upload.path.clone()], options));
    }
    let (identical, mut notes) = groups.finish(&columns, &students);
    if !others.is_empty() {
        let names = listed(others.iter().map(|upload| excerpt(&upload.path)).collect());
        notes.insert(0, format!("only .py files are marked, so there is no row for {names}"));
    }
    notes.extend(inconclusive_note(&students));
    notes.extend(question.warning());
    let needs_byte_order_mark = programs.iter().any(|upload| !upload.path.is_ascii());
    Ok(Marks {
        columns,
        students,
        identical,
        is_of_programs: true,
        encoding: "UTF-8",
        header_row: None,
        notes,
        needs_byte_order_mark,
    })
}
