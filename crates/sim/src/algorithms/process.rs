//! Describes a `Process` by the parts of its algorithm.

use desanon_core::{Application, Config, Id, Machine, MutexKind, Place, Process, Settings, Value};

use super::list::{BUILT_IN, built_in, has_mutex, reported_safety};
use super::part::{Entry, Part, code};
use super::peterson::Peterson;
use crate::engine::description::{About, Described, Face, Listing, Look, Move, Overview, Viewpoint};
use crate::engine::{Activity, Frame, Permutations, Property, PropertySet, System};
use crate::spelling::Spelled;

const AGAIN: &[Entry] = code! { "" 0 "take this lock again, for ever", };
const DONE: &[Entry] = code! { "" 0 "done" => Place::Done, };

/// The algorithm's, and then the application's.
fn parts(settings: Settings) -> impl Iterator<Item = &'static dyn Part> {
    let application = (settings.application == Application::Peterson).then_some(&Peterson as &dyn Part);
    built_in(settings.algorithm).parts.iter().copied().chain(application)
}

/// The first answer that a part of `process` gives.
fn ask<T>(process: &Process, question: impl Fn(&dyn Part) -> Option<T>) -> Option<T> {
    parts(process.config().settings()).find_map(question)
}

/// The listing, below its first heading.
fn entries(settings: Settings) -> impl Iterator<Item = &'static Entry> {
    let end = if settings.repeat { AGAIN } else { DONE };
    parts(settings).flat_map(move |part| part.listing(settings)).chain([end]).flatten()
}

fn safety(settings: Settings) -> PropertySet {
    parts(settings).flat_map(|part| part.safety(settings)).copied().collect()
}

fn name(settings: Settings) -> String {
    let mut name = settings.algorithm.name().to_owned();
    if has_mutex(settings.algorithm) {
        name += &format!(" over {}", settings.mutex.name());
    }
    if settings.application != Application::None {
        name += &format!(" with {}", settings.application.name());
    }
    name + if settings.unlabelled { ", unlabelled" } else { "" }
        + if settings.repeat { ", repeating" } else { "" }
}

impl Described for Process {
    fn about(&self) -> About {
        let settings = self.config().settings();
        let algorithm = built_in(settings.algorithm);
        let is_over_cas = algorithm.has_mutex && settings.mutex == MutexKind::Cas;
        let over = if is_over_cas { ", over compare-and-swap" } else { "" };
        About {
            name: name(settings),
            credit: format!("{}{over}", (algorithm.credit)(settings)),
            our_part: algorithm.our_part,
            sizes: Some((algorithm.sizes.name)(self.config().n())),
            hang_cause: (algorithm.hang_cause)(self.config()),
            caveat: (algorithm.caveat)(self.config()),
            has_bits: algorithm.has_bits,
            question: algorithm.question,
            opening: algorithm.opening,
        }
    }

    fn listing(&self) -> Listing {
        let settings = self.config().settings();
        let algorithm = built_in(settings.algorithm);
        let lines = [algorithm.source.line()].into_iter().chain(entries(settings).map(Entry::line));
        Listing { lines: lines.collect(), note: algorithm.listing_note }
    }

    fn safety(&self) -> PropertySet {
        safety(self.config().settings())
    }

    fn size_fault(&self, m: usize) -> Option<String> {
        (built_in(self.config().settings().algorithm).sizes.fault)(self.config().n(), m)
    }

    fn face(&self, value: Value) -> Face {
        let reported = value.to_string();
        let face = ask(self, |part| part.face(value)).unwrap_or_else(|| Face::new(Look::Data, &reported));
        let spelled = if face.tag.is_empty() { face.text.clone() } else { reported.replace('-', "⊥") };
        Face { spelled, reported, ..face }
    }

    fn lines(&self) -> Vec<usize> {
        let entries = (1..).zip(entries(self.config().settings()));
        entries.filter(|(_, entry)| entry.has_place(self.place())).map(|(line, _)| line).collect()
    }

    fn variables(&self) -> Vec<(String, String)> {
        parts(self.config().settings()).flat_map(|part| part.variables(self)).collect()
    }

    fn activity(&self) -> Activity {
        let place = self.place();
        ask(self, |part| part.activity(place)).unwrap_or(Activity::Done)
    }

    fn is_event(before: &Self, after: &Self) -> bool {
        parts(before.config().settings()).any(|part| part.is_event(before, after))
    }

    fn writes_blindly(&self) -> bool {
        self.in_application() || parts(self.config().settings()).any(|part| part.writes_blindly(self.place()))
    }

    fn overview(viewpoint: &Viewpoint<'_, Self>) -> Option<Overview> {
        ask(viewpoint.processes.first()?.1, |part| part.overview(viewpoint))
    }

    fn next_action(&self) -> Option<String> {
        ask(self, |part| part.next_action(self))
    }

    fn action(taken: &Move<'_, Self>) -> Option<String> {
        ask(taken.after, |part| part.action(taken))
    }

    fn consequence(taken: &Move<'_, Self>) -> Option<String> {
        ask(taken.after, |part| part.consequence(taken))
    }

    fn wait(&self, system: &System, id: Id) -> Option<String> {
        ask(self, |part| part.wait(self, system, id))
    }

    fn failure(system: &System, property: Property) -> Option<String> {
        ask(system.processes().first()?, |part| part.failure(system, property))
    }

    fn success(system: &System) -> Option<String> {
        let config = system.processes().first()?.config();
        Some((built_in(config.settings().algorithm).success)(config))
    }
}

impl System {
    /// The initial state of one of the core's algorithms.
    ///
    /// # Panics
    /// If the permutations are not for the sizes in `config`.
    pub fn start(config: Config, permutations: &Permutations) -> Self {
        assert!(
            (config.n(), config.m()) == (permutations.n(), permutations.m()),
            "permutations of another size"
        );
        let reported = reported_safety(config.settings().algorithm).iter().copied().collect();
        Self::new(permutations, |id| Process::new(config, id)).reporting(reported)
    }
}

impl Frame {
    /// Where the process stood before the last step.
    pub fn last_place(&self) -> Option<Place> {
        self.last_machine().map(Process::place)
    }
}

impl Activity {
    /// The activity that `place` belongs to.
    pub fn of(place: Place) -> Self {
        let parts = BUILT_IN.iter().flat_map(|algorithm| algorithm.parts).copied();
        parts.chain([&Peterson as &dyn Part]).find_map(|part| part.activity(place)).unwrap_or(Self::Done)
    }
}

impl Property {
    /// Whether these settings give it anything to say.
    pub fn applies_to(self, settings: Settings) -> bool {
        match self {
            Self::Termination => !settings.repeat,
            Self::Progress | Self::NoStarvation => settings.repeat,
            _ => safety(settings).contains(self),
        }
    }
}
