//! Which part of a scenario goes under which tag.

use desanon_core::{Config, Id, Settings};

use super::bytes::{Reader, Writer};
use super::program::ProgramField;
use super::steps;
use crate::engine::{Permutations, Policy};
use crate::error::InputError;
use crate::formats::refusals::{malformed, too_new};
use crate::scenario::{Caption, Lesson, Scenario};

const SYSTEM: u8 = 1;
const SCHEDULE: u8 = 2;
const CYCLE: u8 = 3;
const CURSOR: u8 = 4;
const VIEW: u8 = 5;
const TITLE: u8 = 6;
const SCHEDULER: u8 = 7;
const CAPTION: u8 = 8;
const LESSON: u8 = 9;
const PROGRAM: u8 = 10;

/// What a link holds. Its program is not loaded yet, so `scenario` has none.
pub(in crate::formats) struct Unpacked {
    pub scenario: Scenario,
    pub program: Option<ProgramField>,
}

impl From<Scenario> for Unpacked {
    fn from(mut scenario: Scenario) -> Self {
        let program = scenario.program.take().as_ref().map(ProgramField::of);
        Self { scenario, program }
    }
}

/// The tags inside a lesson.
mod lesson_tag {
    pub const RULES: u8 = 1;
    pub const GOAL: u8 = 2;
    pub const TEXT: u8 = 3;
    pub const CHALLENGE: u8 = 4;
    pub const HINT: u8 = 5;
    pub const SOLUTION: u8 = 6;
    pub const CAPTION: u8 = 7;
    pub const EPILOGUE: u8 = 8;
    pub const FOLLOW_UP: u8 = 9;
    pub const FIXED: u8 = 10;
    pub const FORBIDDEN: u8 = 11;
    pub const MAX_STATES: u8 = 12;
    pub const NO_CHECKER: u8 = 13;
    pub const STAGE: u8 = 14;
    pub const REPEATED: &[u8] = &[GOAL, HINT, CAPTION, FIXED, FORBIDDEN, STAGE];
}

pub(super) fn write(scenario: &Scenario) -> Vec<u8> {
    let (settings, n) = (scenario.config.settings(), scenario.config.n());
    let mut out = Writer::default();
    out.field(SYSTEM, &|body| {
        body.choice(settings.algorithm);
        body.choice(settings.mutex);
        body.choice(settings.application);
        body.count(usize::from(settings.repeat) | usize::from(settings.unlabelled) << 1);
        body.count(n);
        body.count(scenario.config.m());
        scenario.permutations.lists().into_iter().flatten().for_each(|register| body.count(register));
    });
    for (tag, list) in [(SCHEDULE, &scenario.schedule), (CYCLE, &scenario.cycle)] {
        if !list.is_empty() {
            out.field(tag, &|body| steps::write(body, n, list));
        }
    }
    for (tag, number) in [(CURSOR, scenario.cursor), (VIEW, scenario.view.map(Id::number))] {
        if let Some(number) = number {
            out.field(tag, &|body| body.count(number));
        }
    }
    if !scenario.title.is_empty() {
        out.text(TITLE, &scenario.title);
    }
    if (scenario.scheduler, scenario.seed) != (Policy::Random, 0) {
        out.field(SCHEDULER, &|body| {
            body.choice(scenario.scheduler);
            body.number(scenario.seed);
        });
    }
    write_captions(&mut out, CAPTION, &scenario.captions);
    if let Some(lesson) = &scenario.lesson {
        out.field(LESSON, &|body| write_lesson(body, n, lesson));
    }
    if let Some(program) = &scenario.program {
        out.field(PROGRAM, &|body| ProgramField::of(program).write(body));
    }
    out.bytes
}

fn write_captions(out: &mut Writer, tag: u8, captions: &[Caption]) {
    for caption in captions {
        out.field(tag, &|body| {
            body.count(caption.step);
            body.bytes.extend(caption.text.bytes());
        });
    }
}

fn write_lesson(out: &mut Writer, n: usize, lesson: &Lesson) {
    out.field(lesson_tag::RULES, &|body| {
        body.count(lesson.given);
        body.choice(lesson.panel);
        lesson.locked.iter().for_each(|setting| body.choice(*setting));
    });
    lesson.goal.iter().for_each(|goal| out.text(lesson_tag::GOAL, &goal.to_string()));
    out.text(lesson_tag::TEXT, &lesson.text);
    out.text(lesson_tag::CHALLENGE, &lesson.challenge);
    lesson.hints.iter().for_each(|hint| out.text(lesson_tag::HINT, hint));
    out.field(lesson_tag::SOLUTION, &|body| steps::write(body, n, &lesson.solution));
    write_captions(out, lesson_tag::CAPTION, &lesson.captions);
    out.text(lesson_tag::EPILOGUE, &lesson.epilogue);
    lesson.follow_up.iter().for_each(|link| out.text(lesson_tag::FOLLOW_UP, link));
    lesson.fixed.iter().for_each(|name| out.text(lesson_tag::FIXED, name));
    lesson.forbidden.iter().for_each(|name| out.text(lesson_tag::FORBIDDEN, name));
    if lesson.max_states != Lesson::USUAL_MAX_STATES {
        out.field(lesson_tag::MAX_STATES, &|body| body.number(lesson.max_states));
    }
    if !lesson.checker {
        out.field(lesson_tag::NO_CHECKER, &|_| {});
    }
    write_captions(out, lesson_tag::STAGE, &lesson.stages);
}

pub(super) fn read(bytes: &[u8]) -> Result<Unpacked, InputError> {
    let mut reader = Reader { unread: bytes };
    let (SYSTEM, mut body) = reader.field()? else { return Err(malformed()) };
    let mut scenario = read_system(&mut body)?;
    let (n, mut program) = (scenario.config.n(), None);
    reader.fields(&[CAPTION], &mut |tag, body| {
        match tag {
            SCHEDULE => scenario.schedule = steps::read(body, n)?,
            CYCLE => scenario.cycle = steps::read(body, n)?,
            CURSOR => scenario.cursor = Some(body.count()?),
            VIEW => scenario.view = Some(Id::new(body.count()?).ok_or_else(malformed)?),
            TITLE => scenario.title = body.text()?,
            SCHEDULER => (scenario.scheduler, scenario.seed) = (body.choice()?, body.number()?),
            CAPTION => scenario.captions.push(Caption::new(body.count()?, body.text()?)),
            LESSON => scenario.lesson = Some(read_lesson(body, n)?),
            PROGRAM => program = Some(ProgramField::read(body)?),
            0 | SYSTEM => return Err(malformed()),
            _ => return Err(too_new("it has an unknown field")),
        }
        Ok(())
    })?;
    Ok(Unpacked { scenario, program })
}

fn read_system(body: &mut Reader<'_>) -> Result<Scenario, InputError> {
    let mut settings = Settings::new(body.choice()?);
    (settings.mutex, settings.application) = (body.choice()?, body.choice()?);
    let flags @ 0..4 = body.count()? else { return Err(too_new("it has an unknown setting")) };
    (settings.repeat, settings.unlabelled) = (flags & 1 != 0, flags & 2 != 0);
    let config = Config::new(settings, body.count()?, body.count()?)?;
    if body.unread.len() != config.n() * config.m() {
        return Err(malformed());
    }
    let lists: Vec<Vec<usize>> =
        body.unread.chunks(config.m()).map(|row| row.iter().map(|it| (*it).into()).collect()).collect();
    Ok(Scenario::new(config, Permutations::from_lists(&lists).map_err(|error| error.at("permutations"))?))
}

fn read_lesson(reader: &mut Reader<'_>, n: usize) -> Result<Lesson, InputError> {
    let mut lesson = Lesson::new(Vec::new());
    reader.fields(lesson_tag::REPEATED, &mut |tag, body| {
        match tag {
            lesson_tag::RULES => {
                (lesson.given, lesson.panel, lesson.locked) = (body.count()?, body.choice()?, Vec::new());
                while !body.unread.is_empty() {
                    lesson.locked.push(body.choice()?);
                }
            }
            lesson_tag::GOAL => lesson.goal.push(body.text()?.parse()?),
            lesson_tag::TEXT => lesson.text = body.text()?,
            lesson_tag::CHALLENGE => lesson.challenge = body.text()?,
            lesson_tag::HINT => lesson.hints.push(body.text()?),
            lesson_tag::SOLUTION => lesson.solution = steps::read(body, n)?,
            lesson_tag::CAPTION => lesson.captions.push(Caption::new(body.count()?, body.text()?)),
            lesson_tag::EPILOGUE => lesson.epilogue = body.text()?,
            lesson_tag::FOLLOW_UP => lesson.follow_up = Some(body.text()?),
            lesson_tag::FIXED => lesson.fixed.push(body.text()?),
            lesson_tag::FORBIDDEN => lesson.forbidden.push(body.text()?),
            lesson_tag::MAX_STATES => lesson.max_states = body.number()?,
            lesson_tag::NO_CHECKER => lesson.checker = false,
            lesson_tag::STAGE => lesson.stages.push(Caption::new(body.count()?, body.text()?)),
            _ => return Err(too_new("its lesson has an unknown field")),
        }
        Ok(())
    })?;
    Ok(lesson)
}
