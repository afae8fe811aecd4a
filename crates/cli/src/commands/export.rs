//! `desanon export`.

use clap::ValueEnum;
use desanon_sim::figure::Figure;
use desanon_sim::lesson;

use crate::input::{Input, Source};
use crate::notes;
use crate::output::{Error, Printer, Status};

#[derive(clap::Args)]
pub struct Export {
    /// What to write
    #[arg(long, short, value_enum, ignore_case = true, default_value = "json")]
    format: Format,
    /// What svg and tikz show [default: state]
    #[arg(long, value_enum, ignore_case = true)]
    figure: Option<Subject>,
    #[command(flatten)]
    source: Source,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// The scenario's file, with everything spelled out
    Json,
    /// A figure
    Svg,
    /// A figure for LaTeX
    Tikz,
    /// A model for SPIN
    Promela,
}

#[derive(Clone, Copy, ValueEnum)]
enum Subject {
    /// The registers and processes at the cursor
    State,
    /// A space-time diagram of the run
    Diagram,
}

impl Export {
    pub fn execute(self, json: bool) -> Result<Status, Error> {
        let input = self.source.read()?;
        let text = match self.format {
            Format::Json => scenario_file(&input)?,
            Format::Svg => self.figure(&input)?.to_svg(),
            Format::Tikz => self.figure(&input)?.to_tikz(),
            Format::Promela => model(&input)?,
        };
        if self.figure.is_some() && matches!(self.format, Format::Json | Format::Promela) {
            notes::no_effect("figure", "only --format svg and tikz draw a figure");
        }
        if json && !matches!(self.format, Format::Json) {
            notes::no_effect("json", "export writes what --format says");
        }
        let mut out = Printer::new();
        out.text(&text);
        out.finish(Status::Held)
    }

    fn figure(&self, input: &Input<'_>) -> Result<Figure, Error> {
        let scenario = input.scenario()?;
        input.ignores(&["scheduler"], "a figure shows only the steps that the scenario has");
        input.ignores_seed("a figure uses no scheduler");
        if matches!(self.figure, Some(Subject::Diagram)) {
            input.ignores(&["cursor"], "a diagram shows the whole run");
            return Ok(Figure::diagram(&scenario)?);
        }
        Ok(Figure::state(&scenario)?)
    }
}

fn scenario_file(input: &Input<'_>) -> Result<String, Error> {
    let scenario = input.scenario()?;
    lesson::warning(&scenario).into_iter().for_each(notes::note);
    Ok(scenario.to_json())
}

fn model(input: &Input<'_>) -> Result<String, Error> {
    let scenario = input.settings()?;
    input.ignores(
        &["schedule", "cycle", "cursor", "scheduler"],
        "SPIN tries every schedule from the initial state",
    );
    input.ignores(&["title"], "a model has no title");
    input.ignores_seed("SPIN tries every schedule");
    desanon_check::try_promela(&scenario)
        .map_err(|_| Error("--format promela: only the built-in algorithms have a model for SPIN: check a program with `desanon check`".to_owned()))
}
