//! What the address's query asks for.

use desanon_sim::lesson::{Panel, Setting};
use desanon_sim::{InputError, Spelled};

const NOT_PLAIN: [&str; 7] = ["embed", "panels", "lock", "autoplay", "step", "open", "present"];

/// The options of `docs/embedding.md`.
#[derive(Debug, PartialEq, Eq)]
pub struct Options {
    /// No option but the theme is given.
    pub is_plain: bool,
    pub is_embed: bool,
    /// An embed keeps a student's work in the browser.
    pub keeps_work: bool,
    pub parts: Vec<Part>,
    pub locked: Vec<Setting>,
    pub locks_program: bool,
    pub theme: Option<Theme>,
    pub autoplays: bool,
    pub presents: bool,
    pub step: Option<usize>,
    pub panel: Option<Panel>,
    /// Why an option was ignored.
    pub fault: Option<String>,
}

/// What an embed can show besides the picture and its controls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Settings,
    Properties,
    Lanes,
    Code,
    Check,
    Threads,
    Editor,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    Auto,
    Light,
    Dark,
}

impl Spelled for Part {
    const WHAT: &'static str = "panel";
    const ALL: &'static [(Self, &'static str)] = &[
        (Self::Settings, "settings"),
        (Self::Properties, "properties"),
        (Self::Lanes, "lanes"),
        (Self::Code, "code"),
        (Self::Check, "check"),
        (Self::Threads, "threads"),
        (Self::Editor, "editor"),
    ];
}

impl Spelled for Theme {
    const WHAT: &'static str = "theme";
    const ALL: &'static [(Self, &'static str)] =
        &[(Self::Auto, "auto"), (Self::Light, "light"), (Self::Dark, "dark")];
}

impl Part {
    /// In an embed that does not choose.
    pub const USUAL: &[Self] = &[Self::Properties, Self::Lanes, Self::Code];
}

fn list<T: Spelled>(text: &str) -> Result<Vec<T>, InputError> {
    match text.trim() {
        "all" => Ok(T::ALL.iter().map(|(value, _)| *value).collect()),
        "none" => Ok(Vec::new()),
        _ => text.split([',', ' ']).filter(|word| !word.is_empty()).map(T::from_name).collect(),
    }
}

/// The settings that `lock` names, and whether it names the program too.
fn locks(text: &str) -> Result<(Vec<Setting>, bool), InputError> {
    let (program, settings): (Vec<&str>, Vec<&str>) =
        text.split([',', ' ']).partition(|word| word.eq_ignore_ascii_case("program"));
    Ok((list(&settings.join(" "))?, !program.is_empty() || text.trim() == "all"))
}

struct Query<'a> {
    text: &'a str,
    fault: Option<String>,
}

impl Query<'_> {
    fn value(&self, name: &str) -> Option<String> {
        form_urlencoded::parse(self.text.as_bytes())
            .find(|(key, _)| key == name)
            .map(|(_, value)| value.into_owned())
    }

    fn flag(&self, name: &str) -> bool {
        self.value(name).is_some_and(|value| !["false", "0", "no"].contains(&value.as_str()))
    }

    /// A faulty option is left out, and `fault` says why.
    fn read<T, E: ToString>(&mut self, name: &str, parse: fn(&str) -> Result<T, E>) -> Option<T> {
        parse(&self.value(name)?)
            .map_err(|error| {
                self.fault = Some(format!("The option {name} is ignored: {}.", error.to_string()))
            })
            .ok()
    }
}

impl Options {
    /// `query` is without its `?`.
    pub fn parse(query: &str) -> Self {
        let mut query = Query { text: query, fault: None };
        let is_embed = query.flag("embed");
        let usual_parts = || {
            if is_embed { Part::USUAL.to_vec() } else { Part::ALL.iter().map(|(part, _)| *part).collect() }
        };
        let parts = query.read("panels", list).unwrap_or_else(usual_parts);
        let (locked, locks_program) = query.read("lock", locks).unwrap_or_default();
        Self {
            is_plain: NOT_PLAIN.iter().all(|name| query.value(name).is_none()),
            is_embed,
            keeps_work: is_embed && (query.value("keep").is_none() || query.flag("keep")),
            parts,
            locked,
            locks_program,
            theme: query.read("theme", Theme::from_name),
            autoplays: query.flag("autoplay"),
            presents: query.flag("present"),
            step: query.read("step", |text| text.parse().map_err(|_| "give a step's number, 0 or more")),
            panel: query.read("open", Panel::from_name),
            fault: query.fault,
        }
    }

    pub fn shows(&self, part: Part) -> bool {
        self.parts.contains(&part)
    }
}
