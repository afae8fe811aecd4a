//! A scenario whose fields are read, but whose defaults are not yet filled in.

use desanon_core::{Config, Id, MAX_REGISTERS, Settings};
use desanon_lang::Mistakes;

use super::fields::{SCENARIO_FIELDS, Wiring};
use super::lesson_field::LessonDraft;
use super::node::{Field, Node};
use super::packed::Unpacked;
use super::pasted::{Content, Link};
use super::program_field::{self, Refusal, Surroundings, looks_like_a_program};
use super::refusals::{MAX_BYTES, no_scenario, too_large, too_new};
use super::text::decode_text;
use super::{fields, json_reader, lesson_field};
use crate::algorithms::ProgramSetup;
use crate::engine::{Permutations, Policy};
use crate::error::InputError;
use crate::scenario::{Caption, Scenario};
use crate::spelling::process;

const DEFAULT_PROCESSES: usize = 3;

/// What a file or a link says, open to being overridden field by field.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Draft {
    settings: Settings,
    /// For a program, it matters whether these two settings were given.
    names_algorithm: bool,
    names_mutex: bool,
    program: Option<String>,
    n: Option<usize>,
    m: Option<usize>,
    wiring: Option<Wiring>,
    /// Those of the program that this one replaces. They are the default, where they fit.
    earlier_permutations: Option<Permutations>,
    seed: u64,
    schedule: Vec<Id>,
    cycle: Vec<Id>,
    cursor: Option<usize>,
    view: Option<Id>,
    title: String,
    scheduler: Policy,
    captions: Vec<Caption>,
    lesson: Option<LessonDraft>,
}

impl Draft {
    /// Reads the bytes of a file, which holds a scenario, a link or a program.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, InputError> {
        if bytes.len() > MAX_BYTES { Err(too_large()) } else { Self::parse(&decode_text(bytes)) }
    }

    /// Reads a link or the text of a file.
    pub fn parse(text: &str) -> Result<Self, InputError> {
        let whole = text.trim_start_matches('\u{feff}');
        let text = without_code_fence(whole);
        let is_json = looks_like_json(text);
        // Base64 makes a link a third longer than what it holds.
        if text.len() > if is_json { MAX_BYTES } else { MAX_BYTES / 2 * 3 } {
            return Err(too_large());
        }
        if looks_like_a_program(text) {
            Ok(Self::of_program(whole))
        } else if is_json {
            Self::from_node(&json_reader::read(text)?)
        } else {
            Self::from_links(&Link::expect_in(text)?)
        }
    }

    /// A program that runs alone, unless an algorithm is [set](Self::set).
    pub fn of_program(source: &str) -> Self {
        Self { program: Some(source.to_owned()), ..Self::default() }
    }

    /// The settings, the title and the lesson of `scenario`, with this program and no steps. The number of registers and
    /// the wiring stay if they fit the program.
    pub fn of_program_in(source: &str, scenario: &Scenario) -> Self {
        let mut draft = Self::from(scenario.with_steps(Vec::new(), Vec::new()));
        (draft.title, draft.lesson) =
            (scenario.title.clone(), scenario.lesson.clone().map(LessonDraft::from));
        (draft.m, draft.wiring, draft.program) = (None, None, Some(source.to_owned()));
        draft.earlier_permutations = scenario.is_wired().then(|| scenario.permutations.clone());
        draft
    }

    /// Its program runs alone from now on.
    pub fn without_algorithm(self) -> Self {
        Self { settings: Settings::default(), names_algorithm: false, names_mutex: false, ..self }
    }

    /// The text of its program, which may have mistakes.
    pub fn program(&self) -> Option<&str> {
        self.program.as_deref()
    }

    /// It is empty if there is none.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// Whether it comes with a lesson.
    pub fn has_lesson(&self) -> bool {
        self.lesson.is_some()
    }

    /// Reads a link that was found in a text.
    pub fn from_link(link: &Link) -> Result<Self, InputError> {
        match link.content(&|key, value| Self::default().set(key, value).is_ok())? {
            Content::Scenario(unpacked) => Ok(Self::from_unpacked(*unpacked)),
            Content::Fields(node) => Self::from_node(&node),
        }
    }

    /// The one scenario that `links` hold.
    fn from_links(links: &[Link]) -> Result<Self, InputError> {
        let Some((readable, chosen)) =
            links.iter().find_map(|link| Some((link, Self::from_link(link).ok()?)))
        else {
            return Self::from_link(links.first().ok_or_else(no_scenario)?);
        };
        for link in links.iter().filter(|link| *link != readable) {
            match Self::from_link(link) {
                Ok(draft) if draft != chosen => {
                    return Err(InputError::new("there are several different links here: give one of them"));
                }
                Err(damage) if link.is_surely_ours() && !link.is_start_of(readable) => return Err(damage),
                _ => {}
            }
        }
        Ok(chosen)
    }

    fn from_node(node: &Node<'_>) -> Result<Self, InputError> {
        let mut draft = Self::default();
        draft.read(node)?;
        Ok(draft)
    }

    /// Sets a field from text, as a typed link or a flag gives it.
    pub fn set(&mut self, key: &str, value: &str) -> Result<(), InputError> {
        if key == "schedule" {
            (self.cursor, self.cycle, self.captions) = (None, Vec::new(), Vec::new());
        }
        self.read(&Node::Object(vec![Field {
            key: key.to_owned(),
            value: Node::Text(value.into()),
            line: None,
        }]))
    }

    /// Whether the permutations are left to the seed.
    pub fn has_random_permutations(&self) -> bool {
        matches!(self.wiring, Some(Wiring::Random) | None)
    }

    /// What is wrong in its program, if that is why it cannot be [finished](Self::finish).
    pub fn mistakes(&self) -> Option<Mistakes> {
        let refusal = program_field::load(self.program.as_deref()?, &self.surroundings()).err()?;
        if let Refusal::Mistakes(mistakes) = refusal { Some(mistakes) } else { None }
    }

    fn read(&mut self, node: &Node<'_>) -> Result<(), InputError> {
        // A newer file may well have unknown fields, and its version is the better thing to report.
        if let Node::Object(fields) = node
            && let Some(field) = fields.iter().find(|field| field.key.eq_ignore_ascii_case("version"))
            && let Ok(version @ 2..) = fields::number::<u64>(&field.value)
        {
            return Err(too_new(&format!("version {version}")));
        }
        node.read_fields(SCENARIO_FIELDS, &mut |key, value| {
            match key {
                "version" if fields::number::<u64>(value) == Ok(1) => {}
                "version" => return Err(value.mismatch("1")),
                "algorithm" => {
                    (self.settings.algorithm, self.names_algorithm) = (fields::choice(value)?, true)
                }
                "mutex" => (self.settings.mutex, self.names_mutex) = (fields::choice(value)?, true),
                "application" => self.settings.application = fields::choice(value)?,
                "repeat" => self.settings.repeat = fields::truth(value)?,
                "unlabelled" => self.settings.unlabelled = fields::truth(value)?,
                "n" => self.n = Some(fields::number(value)?),
                "m" => self.m = Some(fields::number(value)?),
                "permutations" => self.wiring = Some(fields::wiring(value)?),
                "seed" => self.seed = fields::number(value)?,
                "schedule" => self.schedule = fields::steps(value)?,
                "cycle" => self.cycle = fields::steps(value)?,
                "cursor" => self.cursor = Some(fields::number(value)?),
                "view" => {
                    let name = value.text("everyone, or a process such as p2")?;
                    let everyone = name.trim().eq_ignore_ascii_case("everyone");
                    self.view = if everyone { None } else { Some(process(name)?) };
                }
                "title" => self.title = fields::text(value)?,
                "scheduler" => self.scheduler = fields::choice(value)?,
                "captions" => self.captions = fields::captions(value)?,
                "program" => self.program = Some(fields::text(value)?),
                _ => self.lesson = Some(lesson_field::read(value)?),
            }
            Ok(())
        })
    }

    /// Fills in the defaults, and checks the whole.
    pub fn finish(self) -> Result<Scenario, InputError> {
        let scenario = self.finish_without_replay()?;
        scenario.validate()?;
        Ok(scenario)
    }

    /// Fills in the defaults, and checks only the settings and sizes. A short link can hold a million steps, so
    /// this is for a caller who may not need them. [`Scenario::validate`] checks the rest.
    pub fn finish_without_replay(self) -> Result<Scenario, InputError> {
        let Some(source) = &self.program else { return self.with_defaults() };
        let (config, program) =
            program_field::load(source, &self.surroundings()).map_err(Refusal::into_error)?;
        self.into_scenario(config, Some(program))
    }

    fn surroundings(&self) -> Surroundings {
        let lists = if let Some(Wiring::Lists(lists)) = &self.wiring { Some(lists) } else { None };
        let is_identity = |lists: &Permutations| *lists == Permutations::identity(lists.n(), lists.m());
        Surroundings {
            settings: self.settings,
            names_algorithm: self.names_algorithm,
            names_mutex: self.names_mutex,
            has_scrambled_wiring: !matches!(self.wiring, None | Some(Wiring::Identity))
                && !lists.is_some_and(is_identity),
            n: self.n.or(lists.map(Permutations::n)),
            m: self.m.or(lists.map(Permutations::m)),
            earlier_sizes: self.earlier_permutations.as_ref().map(|it| (it.n(), it.m())),
        }
    }

    /// Of a built-in algorithm.
    fn with_defaults(self) -> Result<Scenario, InputError> {
        let Surroundings { settings, n, m, .. } = self.surroundings();
        let n = n.unwrap_or(DEFAULT_PROCESSES);
        let m = m.or(settings.default_registers(n)).unwrap_or(MAX_REGISTERS);
        self.into_scenario(Config::new(settings, n, m)?, None)
    }

    fn into_scenario(self, config: Config, program: Option<ProgramSetup>) -> Result<Scenario, InputError> {
        let (n, m) = (config.n(), config.m());
        let permutations = match self.wiring {
            Some(Wiring::Lists(lists)) => lists,
            Some(Wiring::Identity) => Permutations::identity(n, m),
            None if program.as_ref().is_some_and(|it| !it.is_wired()) => Permutations::identity(n, m),
            None if let Some(earlier) = self.earlier_permutations.filter(|it| (it.n(), it.m()) == (n, m)) => {
                earlier
            }
            Some(Wiring::Rotation) => Permutations::rotation(n, m),
            Some(Wiring::Random) | None => Permutations::random(n, m, self.seed),
        };
        let lesson = self.lesson.map(|lesson| lesson.finish(&self.schedule));
        let Self { schedule, cycle, cursor, view, title, scheduler, seed, captions, .. } = self;
        let scenario = Scenario {
            config,
            permutations,
            schedule,
            cycle,
            cursor,
            view,
            title,
            scheduler,
            seed,
            captions,
            lesson,
            program,
        };
        scenario.validate_wiring()?;
        Ok(scenario)
    }
}

/// Text that is copied from a chat often comes in a Markdown code block.
fn without_code_fence(text: &str) -> &str {
    let fenced = text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```")?.split_once('\n'));
    fenced.map_or(text, |(_, inside)| inside)
}

/// A link can start with a bracket too, as in `[title](address)`.
fn looks_like_json(text: &str) -> bool {
    let text = text.trim_start();
    let starts_with_comment = text.starts_with("//") || text.starts_with("/*");
    let has_key = |inside: &str| inside.contains("\":") || inside.contains(": ");
    let is_link =
        |inside: &str| inside.starts_with(['#', 'v']) || inside.contains("://") || inside.contains("](");
    let after_bracket = text.strip_prefix(['{', '[']).map(str::trim_start);
    starts_with_comment || after_bracket.is_some_and(|inside| has_key(inside) || !is_link(inside))
}

impl From<Scenario> for Draft {
    fn from(scenario: Scenario) -> Self {
        Self::from_unpacked(scenario.into())
    }
}

impl Draft {
    fn from_unpacked(Unpacked { scenario, program }: Unpacked) -> Self {
        let Scenario {
            config,
            permutations,
            schedule,
            cycle,
            cursor,
            view,
            title,
            scheduler,
            seed,
            captions,
            lesson,
            ..
        } = scenario;
        let (mut settings, is_wired) = (config.settings(), program.as_ref().is_none_or(|it| it.is_wired));
        settings.unlabelled |= program.as_ref().is_some_and(|it| it.is_unlabelled);
        let names_algorithm = program.as_ref().is_none_or(|it| it.is_on_top);
        Self {
            settings,
            names_algorithm,
            names_mutex: names_algorithm,
            program: program.map(|it| it.source),
            n: Some(config.n()),
            m: is_wired.then_some(config.m()),
            wiring: is_wired.then_some(Wiring::Lists(permutations)),
            earlier_permutations: None,
            lesson: lesson.map(LessonDraft::from),
            seed,
            schedule,
            cycle,
            cursor,
            view,
            title,
            scheduler,
            captions,
        }
    }
}
