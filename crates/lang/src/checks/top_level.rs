//! The top level: constants, shared variables, assertions, requirements and functions.

use super::calls::{refuse_effects_of_invariant, refuse_recursion};
use super::facts::{Checked, CheckedFunction, Requirement, Traits};
use super::resolver::{Resolver, Scope};
use super::statements::ends_in_an_endless_loop;
use crate::parser::Parsed;
use crate::problem::{Problems, Span, nearest};
use crate::syntax::{Definition, Expression, ExpressionKind, Meaning, Name, Statement, StatementKind};
use crate::vocabulary::BuiltIn;

/// The result is whole only if no problem has been added.
pub(crate) fn check(
    Parsed { statements, unsure_names }: Parsed,
    problems: &mut Problems,
    warnings: &mut Problems,
) -> Checked {
    let declares = |statement: &Statement| matches!(&statement.kind, StatementKind::Assign { value, .. } if is_call_of("shared", value));
    let is_anonymous = !statements.iter().any(declares) && !unsure_names.contains("shared");
    let mut resolver = Resolver {
        problems,
        warnings,
        unsure_names,
        globals: Default::default(),
        parameter_counts: Vec::new(),
        traits: Traits { is_anonymous, ..Traits::default() },
        shared_uses: Vec::new(),
        scope: Scope::default(),
    };
    let given: &[&str] = if is_anonymous { &["n", "m", "names"] } else { &["n"] };
    let mut globals: Vec<String> = given.iter().map(|name| (*name).to_owned()).collect();
    resolver
        .globals
        .extend(globals.iter().enumerate().map(|(global, name)| (name.clone(), Meaning::Constant(global))));
    statements.iter().for_each(|statement| resolver.declare(statement, given, &mut globals));

    let (top_level, definitions) = resolver.top_level(statements);
    let (mut functions, scopes): (Vec<_>, Vec<_>) =
        definitions.into_iter().map(|it| resolver.function(it)).unzip();
    let (process, invariant) =
        (resolver.entry("process", "i", &functions), resolver.entry("invariant", "results", &functions));
    if process.is_none() && !resolver.unsure_names.contains("process") {
        resolver.refuse_missing_process(&functions);
    }
    refuse_recursion(&scopes, resolver.problems);
    invariant
        .into_iter()
        .for_each(|invariant| refuse_effects_of_invariant(&scopes, invariant, resolver.problems));

    let mut traits = resolver.traits;
    traits.has_invariant = invariant.is_some();
    traits.repeats |= process.is_some_and(|process| ends_in_an_endless_loop(&functions[process].body));
    functions.push(top_level);
    Checked {
        functions,
        globals,
        process: process.unwrap_or(0),
        invariant,
        traits,
        shared_uses: resolver.shared_uses,
    }
}

fn is_call_of(function: &str, expression: &Expression) -> bool {
    matches!(&expression.kind, ExpressionKind::Call(name, _) if name.text == function)
}

/// `__name__ == "__main__"`.
fn is_main_test(condition: &Expression) -> bool {
    matches!(&condition.kind, ExpressionKind::Compare(first, _) if first.root_name().is_some_and(|it| it.text == "__name__"))
}

impl Resolver<'_> {
    /// Notes the names that a statement of the top level defines.
    fn declare(&mut self, statement: &Statement, given: &[&str], globals: &mut Vec<String>) {
        match &statement.kind {
            StatementKind::Define(definition) => {
                self.add_global(&definition.name, Meaning::Defined(self.parameter_counts.len()), given);
                self.parameter_counts.push(definition.parameters.len());
            }
            StatementKind::Assign { targets, value } => {
                let meaning = if is_call_of("shared", value) { Meaning::Shared } else { Meaning::Constant };
                for name in targets.iter().flat_map(Expression::bound_names) {
                    self.add_global(name, meaning(globals.len()), given);
                    globals.push(name.text.clone());
                }
            }
            _ => statement.inner().into_iter().for_each(|inner| self.doubt(inner)),
        }
    }

    /// For a statement in a block that is refused.
    fn doubt(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::Define(definition) => _ = self.unsure_names.insert(definition.name.text.clone()),
            StatementKind::Assign { targets, .. } => {
                self.unsure_names
                    .extend(targets.iter().flat_map(Expression::bound_names).map(|name| name.text.clone()));
            }
            _ => statement.inner().into_iter().for_each(|inner| self.doubt(inner)),
        }
    }

    fn add_global(&mut self, Name { text, span, .. }: &Name, meaning: Meaning, given: &[&str]) {
        if given.contains(&text.as_str()) {
            let help = if text == "n" {
                "choose it in the settings; to insist on one, write `assert n == 2`"
            } else {
                "choose m in the settings, or use another name"
            };
            self.problems.add(*span, &format!("`{text}` is given, and cannot be set here"), help);
        } else if matches!(text.as_str(), "shared" | "require") {
            self.problems.add(
                *span,
                &format!("`{text}` is built in, and cannot be defined again"),
                "use another name",
            );
        } else if self.globals.contains_key(text) && text != "_" {
            self.problems.add(
                *span,
                &format!("`{text}` is defined twice"),
                "keep one of the two, or rename one",
            );
        } else {
            self.globals.insert(text.clone(), meaning);
        }
    }

    fn top_level(&mut self, statements: Vec<Statement>) -> (CheckedFunction, Vec<Definition>) {
        self.scope.is_top_level = true;
        let (mut body, mut definitions) = (Vec::new(), Vec::new());
        for Statement { kind, span } in statements {
            match kind {
                StatementKind::Define(definition) => definitions.push(definition),
                StatementKind::Pass
                | StatementKind::Evaluate(Expression { kind: ExpressionKind::String(_), .. }) => {}
                StatementKind::Evaluate(call) if is_call_of("require", &call) => self.require(&call),
                StatementKind::Assign { mut targets, mut value } => {
                    self.definition(&mut targets, &mut value);
                    body.push(Statement { kind: StatementKind::Assign { targets, value }, span });
                }
                StatementKind::If { branches, .. } if is_main_test(&branches[0].0) => {
                    let help = "remove this block: each of the n processes runs `process`";
                    self.problems.add(span, "a program has no main part", help);
                }
                StatementKind::Assert { .. } => self.statement(body.push_mut(Statement { kind, span })),
                StatementKind::Evaluate(call) if is_call_of("process", &call) => {
                    self.problems.add(
                        span,
                        "`process` is not to be called",
                        "remove this line: each of the n processes runs it",
                    );
                }
                _ => {
                    let help = "move it into a function; for a constant, use a comprehension or `a if condition else b`";
                    self.problems.add(
                        span,
                        "the top level holds only constants, `shared`, `assert`, `require` and `def`",
                        help,
                    );
                }
            }
        }
        let variables = std::mem::take(&mut self.scope).variables;
        (CheckedFunction { span: Span::default(), parameters: 0, variables, body }, definitions)
    }

    /// Of constants, or of a shared variable.
    fn definition(&mut self, targets: &mut [Expression], value: &mut Expression) {
        match (&mut value.kind, &*targets) {
            (ExpressionKind::Call(name, arguments), [Expression { kind: ExpressionKind::Name(_), .. }])
                if name.text == "shared" =>
            {
                name.meaning = Meaning::BuiltIn(BuiltIn::Shared);
                self.check_count("shared", 1..=1, arguments.len(), value.span);
                arguments.iter_mut().for_each(|argument| self.value(argument));
            }
            _ => self.value(value),
        }
        targets.iter_mut().for_each(|target| self.defined_names(target));
    }

    fn defined_names(&mut self, target: &mut Expression) {
        match &mut target.kind {
            ExpressionKind::Name(name) => self.resolve(name),
            ExpressionKind::Display(_, parts) => parts.iter_mut().for_each(|part| self.defined_names(part)),
            _ => self.target(target),
        }
    }

    fn require(&mut self, call: &Expression) {
        let ExpressionKind::Call(_, arguments) = &call.kind else { return };
        let requirement = match arguments.as_slice() {
            [Expression { kind: ExpressionKind::String(name), .. }] if name == "wait-freedom" => {
                Requirement::WaitFreedom
            }
            [Expression { kind: ExpressionKind::String(name), .. }] if name == "obstruction-freedom" => {
                Requirement::ObstructionFreedom
            }
            _ => {
                let help = "write `require(\"wait-freedom\")` or `require(\"obstruction-freedom\")`; the other properties need no `require`";
                return self.problems.add(call.span, "this is not something that can be required", help);
            }
        };
        self.traits.requirements.push(requirement);
    }

    /// One of the two functions that desanon calls.
    fn entry(&mut self, name: &str, parameter: &str, functions: &[CheckedFunction]) -> Option<usize> {
        let Meaning::Defined(function) = *self.globals.get(name)? else { return None };
        if functions[function].parameters != 1 {
            let help = format!("write `def {name}({parameter}):`");
            self.problems.add(
                functions[function].span,
                &format!("`{name}` takes exactly one argument"),
                &help,
            );
        }
        Some(function)
    }

    fn refuse_missing_process(&mut self, functions: &[CheckedFunction]) {
        let defined = || self.globals.iter().filter(|(_, meaning)| matches!(meaning, Meaning::Defined(_)));
        let slip = nearest("process", &mut defined().map(|(name, _)| name.as_str()));
        let (span, help) = match slip.and_then(|name| self.globals.get(name)) {
            Some(Meaning::Defined(function)) => (functions[*function].span, "call this one `process`"),
            _ => (
                functions.last().map_or(Span::default(), |last| last.span),
                "write `def process(i):`, which every process runs",
            ),
        };
        self.problems.add(span, "there is no function `process`", help);
    }
}
