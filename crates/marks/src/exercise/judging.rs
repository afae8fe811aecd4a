//! Judges a program by the checker.

use desanon_check::{Options, Report, Search};
use desanon_core::{Access, Id, Machine};
use desanon_lang::outline::Outline;
use desanon_lang::{Code, Mistakes};
use desanon_sim::lesson::{Goal, Lesson, Setting, compare_settings};
use desanon_sim::{AnyProcess, Draft, Execution, Property, Scenario, Spelled, printable};

use super::composition::Composition;
use super::rules;
use super::template::Template;
use crate::error::Error;
use crate::wording::listed;

/// After this many states, a search ends if the mark is already lost.
const SLICE: usize = 20_000;

/// A lesson with goals such as `holds mutual-exclusion`.
pub struct Exercise<'a> {
    assignment: &'a Scenario,
    lesson: &'a Lesson,
    template: Template<'a>,
    is_anonymous: bool,
}

/// Why an answer does not earn the mark.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shortfall {
    /// In words. It starts with `inconclusive` if the search was cut short.
    pub reason: String,
    /// The fragment of a link that shows a property fail.
    pub counterexample: Option<String>,
}

impl From<String> for Shortfall {
    fn from(reason: String) -> Self {
        Self { reason, counterexample: None }
    }
}

impl<'a> Exercise<'a> {
    /// Fails unless `assignment` holds such a lesson.
    pub fn new(assignment: &'a Scenario) -> Result<Self, Error> {
        let lesson = assignment.lesson.as_ref().filter(|lesson| lesson.is_exercise());
        let (lesson, setup) = lesson.zip(assignment.program.as_ref()).ok_or_else(|| {
            Error("this lesson asks for a schedule, and not for a program: give a table of links".to_owned())
        })?;
        let is_anonymous = setup.program.code().traits().is_anonymous;
        Ok(Self { assignment, lesson, template: Template::new(&setup.source, &lesson.fixed), is_anonymous })
    }

    /// Judges a program under the lesson's settings.
    pub fn judge(&self, program: &str) -> Result<(), Shortfall> {
        self.judge_link(&Draft::of_program_in(program, self.assignment))
    }

    /// Judges a link's program under that link's settings, of which the locked ones must be the lesson's.
    pub fn judge_link(&self, answer: &Draft) -> Result<(), Shortfall> {
        let program = answer.program().ok_or("this link has no program".to_owned())?;
        let whole = Composition::of(&self.template, program);
        self.judge_whole(answer, &whole).map_err(|mut shortfall| {
            if !whole.overruled.is_empty() {
                let names = listed(whole.overruled.iter().map(|name| format!("`{name}`")).collect());
                shortfall.reason += &format!(" (marked with the lesson's {names}, and not the answer's own)");
            }
            shortfall
        })
    }

    fn judge_whole(&self, answer: &Draft, whole: &Composition) -> Result<(), Shortfall> {
        let code = Code::compile(&whole.text).map_err(|mistakes| describe(&mistakes, whole))?;
        rules::check(&self.template, &self.lesson.forbidden, whole)?;
        match (self.is_anonymous, code.traits().is_anonymous) {
            (true, false) => {
                Err("it declares a shared variable, but the lesson's memory is anonymous".to_owned())?
            }
            (false, true) => Err("it declares no shared variable, and this lesson needs one".to_owned())?,
            _ => self.search(&self.load(answer, whole)?, whole),
        }
    }

    /// The words that are not the lecturer's. Two answers with equal ones differ only in comments and spaces.
    pub(crate) fn own_words(&self, program: &str) -> String {
        let parts = Outline::of(program).parts.into_iter();
        parts.filter(|part| !self.template.has_fixed(part)).map(|part| part.words).collect()
    }

    fn load(&self, answer: &Draft, whole: &Composition) -> Result<Scenario, String> {
        let mut draft = answer.clone();
        let scenario = draft.set("program", &whole.text).and_then(|()| draft.clone().finish_without_replay());
        let scenario = scenario
            .map_err(|error| draft.mistakes().map_or(error.to_string(), |it| describe(&it, whole)))?;
        let mut compared = self.lesson.locked.clone();
        compared
            .retain(|setting| self.is_anonymous || !matches!(setting, Setting::M | Setting::Permutations));
        compare_settings(&compared, self.assignment, &scenario)?;
        Ok(scenario)
    }

    fn search(&self, scenario: &Scenario, whole: &Composition) -> Result<(), Shortfall> {
        let goals = self.lesson.goal.iter().filter_map(|goal| match goal {
            Goal::Holds(property) => Some(scenario.property_of_program(*property)),
            _ => None,
        });
        let wanted: Vec<Property> = [Property::Assertion].into_iter().chain(goals).collect();
        let mut options = Options::default();
        options.max_states = self.lesson.max_states;
        let mut search = Search::new(&scenario.start_any(), options);
        while search.advance(SLICE) && !search.failing().iter().any(|property| wanted.contains(property)) {}
        let (machines, is_complete) = (search.machines(), search.is_complete());
        let (idleness, warnings) =
            (idleness(scenario, &machines), AnyProcess::review(&machines, is_complete));
        let report = search.finish();

        if let Some((property, failure)) =
            wanted.iter().find_map(|it| Some((*it, report.verdict(*it)?.failure()?)))
        {
            let run = failure.to_scenario(scenario, property);
            let cause = fault(&run, whole)
                .filter(|_| property == Property::Assertion)
                .unwrap_or_else(|| failure.describe(0));
            return Err(Shortfall {
                reason: format!("{} fails: {cause}", property.name()),
                counterexample: Some(run.to_fragment()),
            });
        }
        let reason = if let Some(absent) = wanted.iter().find(|property| report.verdict(**property).is_none())
        {
            Some(format!("{} does not apply to this program", absent.name()))
        } else if !is_complete {
            let growth: String =
                warnings.iter().map(|warning| format!("; {}", printable(&warning.message))).collect();
            Some(format!("inconclusive: {}{growth}", self.limit(&report)))
        } else {
            idleness
        };
        reason.map_or(Ok(()), |reason| Err(reason.into()))
    }

    fn limit(&self, report: &Report) -> String {
        match self.lesson.max_states {
            _ if report.out_of_memory => "its values take too much memory to check".to_owned(),
            most if report.states > most => format!("it has more than the lesson's limit of {most} states"),
            _ => "it computes too long between its steps to be checked".to_owned(),
        }
    }
}

/// A program that does nothing breaks no safety property. `machines` has every state of each process.
fn idleness(scenario: &Scenario, machines: &[Vec<&AnyProcess>]) -> Option<String> {
    let traits = scenario.program.as_ref()?.program.code().traits();
    let first_who_never = |is_there: fn(&AnyProcess) -> bool| {
        let never =
            |states: &Vec<&AnyProcess>| !states.iter().any(|it| it.program().is_some() && is_there(it));
        machines.iter().position(never).map(Id::from_index)
    };
    if traits.has_critical_section {
        let id = first_who_never(|process| matches!(process.access(), Some(Access::Critical(_))))?;
        Some(format!("no schedule lets {id} into the critical section"))
    } else {
        let id = first_who_never(|process| process.access().is_none()).filter(|_| !traits.repeats)?;
        Some(format!("no schedule lets {id} finish"))
    }
}

/// What a process has met at the end of `run`.
fn fault(run: &Scenario, whole: &Composition) -> Option<String> {
    let execution = Execution::replay_any(run).ok()?;
    let fault = execution.end().system().processes().iter().find_map(|process| process.program()?.fault())?;
    Some(printable(&format!("{}: {}", whole.place(fault.diagnostic.line), fault.diagnostic.message)))
}

fn describe(mistakes: &Mistakes, whole: &Composition) -> String {
    let Some(first) = mistakes.diagnostics().first() else { return "it does not compile".to_owned() };
    let what = match whole.own_line(first.line) {
        Some(line) => format!("line {line} does not compile"),
        None => "it lacks what the lesson's fixed part needs".to_owned(),
    };
    printable(&format!("{what}: {}, in `{}`", first.message, first.excerpt.trim()))
}
