//! The result of marking, and its CSV.

use desanon_sim::printable;

use crate::wording::numbered;

/// A marked table.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Marks {
    /// The table's headings. A column that has none is called `column 3`, or the like.
    pub columns: Vec<String>,
    /// In the table's order.
    pub students: Vec<Student>,
    /// Each group of two or more rows whose answers have the same schedule, or program. It changes no mark.
    pub identical: Vec<Vec<usize>>,
    /// The answers are programs, and not schedules.
    pub is_of_programs: bool,
    /// The encoding in which the table was read.
    pub encoding: &'static str,
    /// The row that was taken as the header.
    pub header_row: Option<usize>,
    /// How the table was read, and what the lecturer should look at: a sentence each, without a full stop.
    pub notes: Vec<String>,
    pub(crate) needs_byte_order_mark: bool,
}

/// One row of the table, and its mark.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Student {
    /// The number of the row, as a spreadsheet shows it.
    pub row: usize,
    /// One for each column.
    pub cells: Vec<String>,
    /// The steps that the solution takes after the given ones, or what is missing. A program takes 0.
    pub verdict: Result<usize, String>,
    /// A link to the student's own work, if there is one piece of it.
    pub answer: Option<String>,
    /// For a program, a link to the run in which it fails.
    pub counterexample: Option<String>,
}

impl Student {
    /// It has no mark, but may be right: the search was cut short.
    pub fn is_inconclusive(&self) -> bool {
        self.verdict.as_ref().is_err_and(|reason| reason.starts_with("inconclusive"))
    }
}

pub(crate) fn inconclusive_note(students: &[Student]) -> Option<String> {
    let rows: Vec<usize> =
        students.iter().filter(|it| it.is_inconclusive()).map(|student| student.row).collect();
    (!rows.is_empty())
        .then(|| format!("inconclusive, and so marked no, but perhaps right: {}", numbered("row", &rows)))
}

impl Marks {
    /// How many students solved the lesson.
    pub fn solved(&self) -> usize {
        self.students.iter().filter(|student| student.verdict.is_ok()).count()
    }

    /// The table with the columns `solved`, `steps` and `reason` added, and each student on one line. For programs,
    /// `steps` is empty, and the last column is `counterexample`.
    ///
    /// Excel takes a file for UTF-8 only if it starts with a byte order mark. So this has one, unless the table
    /// came as UTF-8 without.
    pub fn to_csv(&self) -> String {
        const IN_MEMORY: &str = "rows of one length are written to memory";
        let mut writer = csv::Writer::from_writer(Vec::new());
        let width = if self.is_of_programs { 4 } else { 3 };
        let mut write = |cells: &[String], added: [&str; 4]| {
            let cells = cells.iter().map(String::as_str).chain(added.into_iter().take(width));
            writer.write_record(cells.map(as_text)).expect(IN_MEMORY);
        };
        write(&self.columns, ["solved", "steps", "reason", "counterexample"]);
        for Student { cells, verdict, counterexample, .. } in &self.students {
            match verdict {
                Ok(_) if self.is_of_programs => write(cells, ["yes", "", "", ""]),
                Ok(steps) => write(cells, ["yes", &steps.to_string(), "", ""]),
                Err(reason) => {
                    write(cells, ["no", "", reason, counterexample.as_deref().unwrap_or_default()])
                }
            }
        }
        let mark = if self.needs_byte_order_mark { "\u{feff}" } else { "" };
        format!("{mark}{}", String::from_utf8_lossy(&writer.into_inner().expect(IN_MEMORY)))
    }
}

/// A cell that cannot become a formula, even in a spreadsheet that splits it at semicolons.
fn as_text(cell: &str) -> String {
    let is_formula = |part: &str| {
        part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
    };
    let defuse = |part: &str| if is_formula(part) { format!("'{part}") } else { part.to_owned() };
    printable(cell).split(';').map(defuse).collect::<Vec<_>>().join(";")
}
