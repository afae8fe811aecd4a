//! `desanon export`.

use clap::ValueEnum;
use desanon_sim::figure::Figure;

use crate::input::Source;
use crate::output::{Error, Printer, Status};

#[derive(clap::Args)]
pub struct Export {
    /// What to write
    #[arg(long, short, value_enum, ignore_case = true, default_value = "json")]
    format: Format,
    /// What svg and tikz show
    #[arg(long, value_enum, ignore_case = true, default_value = "state")]
    figure: Subject,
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
    pub fn execute(self) -> Result<Status, Error> {
        let figure = || match self.figure {
            Subject::State => Ok::<_, Error>(Figure::state(&self.source.load()?)?),
            Subject::Diagram => Ok(Figure::diagram(&self.source.load()?)?),
        };
        let text = match self.format {
            Format::Json => self.source.load()?.to_json(),
            Format::Svg => figure()?.to_svg(),
            Format::Tikz => figure()?.to_tikz(),
            Format::Promela => desanon_check::promela(&self.source.load_settings()?),
        };
        let mut out = Printer::new();
        out.text(&text);
        out.finish(Status::Held)
    }
}
