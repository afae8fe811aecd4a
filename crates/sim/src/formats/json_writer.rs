//! Writes a scenario file: one field to a line, with its lists on that line.

use desanon_core::Id;
use serde::Serialize;

use crate::scenario::{Caption, Lesson, Scenario};
use crate::spelling::Spelled;

struct Object {
    indent: &'static str,
    lines: Vec<String>,
}

impl Object {
    fn raw(&mut self, key: &str, value: &str) {
        self.lines.push(format!("{}  \"{key}\": {value}", self.indent));
    }

    fn field<T: Serialize + ?Sized>(&mut self, key: &str, value: &T) {
        self.raw(key, &compact(value));
    }

    fn text(&mut self, key: &str, text: &str) {
        if !text.is_empty() {
            self.field(key, text);
        }
    }

    fn steps(&mut self, key: &str, steps: &[Id]) {
        self.field(key, &steps.iter().map(|id| id.number()).collect::<Vec<_>>());
    }

    fn captions(&mut self, key: &str, captions: &[Caption]) {
        let entries: Vec<String> = captions
            .iter()
            .map(|it| format!("{{\"step\":{},\"text\":{}}}", it.step, compact(&*it.text)))
            .collect();
        if !entries.is_empty() {
            self.raw(key, &format!("[{}]", entries.join(",")));
        }
    }

    fn close(self) -> String {
        format!("{{\n{}\n{}}}", self.lines.join(",\n"), self.indent)
    }
}

/// JSON lets these controls through unescaped, but a terminal may obey them.
fn compact<T: Serialize + ?Sized>(value: &T) -> String {
    let mut safe = String::new();
    for character in serde_json::to_string(value).unwrap_or_default().chars() {
        match character {
            '\u{7f}'..='\u{9f}' => safe += &format!("\\u{:04x}", u32::from(character)),
            _ => safe.push(character),
        }
    }
    safe
}

pub(crate) fn write(scenario: &Scenario) -> String {
    let settings = scenario.config.settings();
    let mut file = Object { indent: "", lines: Vec::new() };
    file.raw("version", "1");
    file.text("title", &scenario.title);
    let program = scenario.program.as_ref();
    if program.is_none_or(|program| program.is_on_top) {
        file.text("algorithm", settings.algorithm.name());
        file.text("mutex", settings.mutex.name());
    }
    match program {
        None => {
            file.text("application", settings.application.name());
            file.field("repeat", &settings.repeat);
            file.field("unlabelled", &settings.unlabelled);
        }
        Some(program) if program.is_unlabelled => file.field("unlabelled", &true),
        Some(_) => {}
    }
    file.text("program", program.map_or("", |program| &program.source));
    file.field("n", &scenario.config.n());
    if scenario.is_wired() {
        file.field("m", &scenario.config.m());
        file.field("permutations", &scenario.permutations.lists());
    }
    file.steps("schedule", &scenario.schedule);
    file.steps("cycle", &scenario.cycle);
    file.text("scheduler", scenario.scheduler.name());
    file.field("seed", &scenario.seed);
    if let Some(cursor) = scenario.cursor {
        file.field("cursor", &cursor);
    }
    if let Some(id) = scenario.view {
        file.text("view", &id.to_string());
    }
    file.captions("captions", &scenario.captions);
    if let Some(lesson) = &scenario.lesson {
        file.raw("lesson", &write_lesson(lesson));
    }
    file.close() + "\n"
}

fn write_lesson(lesson: &Lesson) -> String {
    let mut object = Object { indent: "  ", lines: Vec::new() };
    object.text("text", &lesson.text);
    object.text("challenge", &lesson.challenge);
    object.field("goal", &lesson.goal.iter().map(ToString::to_string).collect::<Vec<_>>());
    object.field("given", &lesson.given);
    object.field("locked", &lesson.locked.iter().map(|it| it.name().to_owned()).collect::<Vec<_>>());
    object.field("hints", &lesson.hints);
    object.steps("solution", &lesson.solution);
    object.captions("captions", &lesson.captions);
    object.captions("stages", &lesson.stages);
    object.text("epilogue", &lesson.epilogue);
    object.text("panel", lesson.panel.name());
    if let Some(next) = &lesson.follow_up {
        object.text("follow_up", next);
    }
    for (key, names) in [("fixed", &lesson.fixed), ("forbidden", &lesson.forbidden)] {
        if !names.is_empty() {
            object.field(key, names);
        }
    }
    if lesson.max_states != Lesson::USUAL_MAX_STATES {
        object.field("max_states", &lesson.max_states);
    }
    if !lesson.checker {
        object.field("checker", &false);
    }
    object.close()
}
