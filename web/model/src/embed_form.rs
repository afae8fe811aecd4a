//! The choices of the Embed dialog, and the code that they make.

use desanon_sim::lesson::Lesson;
use desanon_sim::{Scenario, Spelled, printable};

use crate::options::{Part, Theme};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EmbedForm {
    pub parts: Vec<Part>,
    /// All but the wiring.
    pub locks_settings: bool,
    pub locks_program: bool,
    pub autoplays: bool,
    pub theme: Theme,
    /// `None` is the cursor.
    pub step: Option<usize>,
}

impl Default for EmbedForm {
    fn default() -> Self {
        Self {
            parts: Part::USUAL.to_vec(),
            locks_settings: false,
            locks_program: false,
            autoplays: false,
            theme: Theme::Auto,
            step: None,
        }
    }
}

impl EmbedForm {
    pub fn code<'a>(&self, scenario: &'a Scenario) -> EmbedCode<'a> {
        let parts: Vec<&str> =
            Part::ALL.iter().filter(|(part, _)| self.parts.contains(part)).map(|(_, name)| *name).collect();
        let cursor = scenario.cursor.unwrap_or(scenario.schedule.len());
        let step = self.step.map(|step| step.min(scenario.schedule.len() + scenario.cycle.len()));
        let settings = self.locks_settings.then_some("algorithm,mutex,application,repeat,unlabelled,n,m");
        let locks: Vec<&str> = settings.into_iter().chain(self.locks_program.then_some("program")).collect();
        let options = [
            Some(("panels", if parts.is_empty() { "none".to_owned() } else { parts.join(",") })),
            (!locks.is_empty()).then(|| ("lock", locks.join(","))),
            (self.theme != Theme::Auto).then(|| ("theme", self.theme.name().to_owned())),
            self.autoplays.then(|| ("autoplay", "true".to_owned())),
            step.filter(|step| *step != cursor).map(|step| ("step", step.to_string())),
        ];
        EmbedCode { scenario, options: options.into_iter().flatten().collect() }
    }
}

pub struct EmbedCode<'a> {
    scenario: &'a Scenario,
    options: Vec<(&'static str, String)>,
}

impl<'a> EmbedCode<'a> {
    pub fn without_options(scenario: &'a Scenario) -> Self {
        Self { scenario, options: Vec::new() }
    }

    pub fn address(&self, site: &str) -> String {
        let query: String = self.options.iter().map(|(name, value)| format!("&{name}={value}")).collect();
        format!("{site}?embed{query}#{}", self.scenario.to_fragment())
    }

    pub fn iframe(&self, site: &str) -> String {
        let room_for_lesson = if self.scenario.lesson.is_some() { 120 } else { 0 };
        let room_for_program = if self.scenario.program.is_some() { 120 } else { 0 };
        let room_for_editor =
            if self.scenario.lesson.as_ref().is_some_and(Lesson::is_exercise) { 280 } else { 0 };
        let height =
            500 + 70 * self.scenario.config.n().min(6) + room_for_lesson + room_for_program + room_for_editor;
        format!(
            "<iframe src=\"{}\" title=\"{}\" width=\"100%\" height=\"{height}\" style=\"border:0\" loading=\"lazy\" \
             allow=\"clipboard-write\"></iframe>",
            attribute(&self.address(site)),
            self.title()
        )
    }

    /// `script` is the address of `embed.js`.
    pub fn element(&self, script: &str) -> String {
        let attributes: String =
            self.options.iter().map(|(name, value)| format!(" {name}=\"{value}\"")).collect();
        format!(
            "<script src=\"{}\" defer></script>\n\
             <desanon-playground title=\"{}\" scenario=\"{}\"{attributes}></desanon-playground>",
            attribute(script),
            self.title(),
            self.scenario.to_fragment()
        )
    }

    fn title(&self) -> String {
        let title = &self.scenario.title;
        attribute(&format!(
            "desanon: {}",
            if title.is_empty() { self.scenario.summary() } else { title.clone() }
        ))
    }
}

fn attribute(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;").replace('>', "&gt;")
}
