//! What the address's query asks for, and what the visitor prefers.

use desanon_sim::lesson::{Panel, Setting};
use desanon_sim::{InputError, Spelled};

use crate::browser::{js, location};

/// The options of `docs/embedding.md`.
pub struct Options {
    pub embed: bool,
    pub parts: Vec<Part>,
    pub locked: Vec<Setting>,
    pub theme: Option<Theme>,
    pub autoplay: bool,
    pub step: Option<usize>,
    pub panel: Option<Panel>,
    /// Why an option was ignored.
    pub fault: Option<String>,
}

/// What an embed can show besides the picture and its controls.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Settings,
    Properties,
    Lanes,
    Code,
    Check,
    Threads,
}

#[derive(Clone, Copy, PartialEq, Eq)]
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

fn flag(name: &str) -> bool {
    location::option(name).is_some_and(|value| !["false", "0", "no"].contains(&value.as_str()))
}

/// A faulty option is left out, and `fault` says why.
fn read<T, E: ToString>(
    name: &str,
    fault: &mut Option<String>,
    parse: fn(&str) -> Result<T, E>,
) -> Option<T> {
    let result = parse(&location::option(name)?);
    result
        .map_err(|error| *fault = Some(format!("The option {name} is ignored: {}.", error.to_string())))
        .ok()
}

impl Options {
    pub fn from_address() -> Self {
        let (embed, mut fault) = (flag("embed"), None);
        let usual =
            || if embed { Part::USUAL.to_vec() } else { Part::ALL.iter().map(|(part, _)| *part).collect() };
        Self {
            embed,
            parts: read("panels", &mut fault, list).unwrap_or_else(usual),
            locked: read("lock", &mut fault, list).unwrap_or_default(),
            theme: read("theme", &mut fault, Theme::from_name),
            autoplay: flag("autoplay"),
            step: read("step", &mut fault, |text| {
                text.parse().map_err(|_| "give a step's number, 0 or more")
            }),
            panel: read("open", &mut fault, Panel::from_name),
            fault,
        }
    }

    pub fn shows(&self, part: Part) -> bool {
        self.parts.contains(&part)
    }
}

/// None of this goes into a link.
#[derive(Clone)]
pub struct Preferences {
    pub theme: Option<Theme>,
    pub letter_keys: bool,
    pub presenting: bool,
    pub table: bool,
    /// On a narrow screen, where they fold away.
    pub settings_open: bool,
    /// The titles of the solved lessons, one to a line.
    pub solved: String,
}

impl Preferences {
    /// An embed leaves the theme to its host.
    pub fn recall(options: &Options) -> Self {
        let stored =
            js::recall("theme").filter(|_| !options.embed).and_then(|name| Theme::from_name(&name).ok());
        Self {
            theme: options.theme.or(stored),
            letter_keys: js::recall("letter-keys").is_none_or(|value| value != "false"),
            presenting: flag("present"),
            table: false,
            settings_open: false,
            solved: js::recall("solved").unwrap_or_default(),
        }
    }

    pub fn has_solved(&self, title: &str) -> bool {
        self.solved.lines().any(|line| line == title)
    }

    pub fn add_solved(&mut self, title: &str) {
        if !self.has_solved(title) {
            self.solved += &format!("{title}\n");
        }
    }
}
