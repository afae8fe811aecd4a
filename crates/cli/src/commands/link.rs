//! `desanon link`.

use desanon_sim::lesson;
use serde_json::json;

use crate::input::Source;
use crate::notes;
use crate::output::{Error, Printer, Status};

#[derive(clap::Args)]
pub struct Link {
    /// Where the playground is hosted
    #[arg(long, value_name = "URL", default_value = "http://localhost:8080/")]
    base: String,
    #[command(flatten)]
    source: Source,
}

impl Link {
    pub fn execute(self, json: bool) -> Result<Status, Error> {
        let base = self.base.split('#').next().unwrap_or_default().trim();
        if base.contains(|it: char| it.is_whitespace() || it.is_control()) {
            return Err(Error(
                "--base: an address has no spaces or control characters: write a space as %20".to_owned(),
            ));
        }
        let scenario = self.source.read()?.scenario()?;
        let url = format!("{base}#{}", scenario.to_fragment());
        lesson::warning(&scenario).into_iter().for_each(notes::note);
        if url.len() > 2000 {
            notes::note(
                "mail and chat may cut a link this long; `desanon export --format json` makes a file",
            );
        }
        let mut out = Printer::new();
        if json {
            out.json(&json!({ "url": url }))
        } else {
            out.line(url)
        }
        out.finish(Status::Held)
    }
}
