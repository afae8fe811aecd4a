//! The statements of a function.

use super::facts::{CheckedFunction, Usage};
use super::resolver::{Resolver, Scope};
use crate::problem::{Span, nearest};
use crate::syntax::{Definition, Expression, ExpressionKind, Meaning, Name, Statement, StatementKind};
use crate::vocabulary::Collection;

impl Resolver<'_> {
    pub(super) fn function(
        &mut self,
        Definition { name, parameters, mut body }: Definition,
    ) -> (CheckedFunction, Scope) {
        for parameter in &parameters {
            if self.scope.add_variable(&parameter.text).is_some() {
                self.problems.add(
                    parameter.span,
                    &format!("two parameters are called `{}`", parameter.text),
                    "rename one",
                );
            }
        }
        let mut first_assignments = Vec::new();
        body.iter().for_each(|statement| self.add_variables(statement, &mut first_assignments));
        self.block(&mut body);
        first_assignments.into_iter().for_each(|(variable, span)| self.warn_of_a_slip(variable, span));
        let scope = std::mem::take(&mut self.scope);
        (
            CheckedFunction {
                span: name.span,
                parameters: parameters.len(),
                variables: scope.variables.clone(),
                body,
            },
            scope,
        )
    }

    /// As in Python, a name that is assigned to anywhere in a function is its variable throughout.
    fn add_variables(&mut self, statement: &Statement, first_assignments: &mut Vec<(usize, Span)>) {
        let names: Vec<&Name> = match &statement.kind {
            StatementKind::Assign { targets, .. } => {
                targets.iter().flat_map(Expression::bound_names).collect()
            }
            StatementKind::For { target, .. } => target.bound_names(),
            StatementKind::Define(inner) => {
                self.unsure_names.insert(inner.name.text.clone());
                Vec::new()
            }
            _ => Vec::new(),
        };
        for name in names {
            let is_global =
                matches!(self.globals.get(&name.text), Some(Meaning::Shared(_) | Meaning::Constant(_)));
            if !is_global && !self.scope.visible.contains_key(&name.text) {
                first_assignments.push((self.scope.variables.len(), name.span));
                if matches!(statement.kind, StatementKind::Assign { .. }) {
                    self.scope.assigned_variables.push(self.scope.variables.len());
                }
                self.scope.add_variable(&name.text);
            }
        }
        statement.inner().into_iter().for_each(|inner| self.add_variables(inner, first_assignments));
    }

    /// A misspelt shared variable on the left of `=` would silently be a new local one.
    fn warn_of_a_slip(&mut self, variable: usize, span: Span) {
        let is_idle = self.scope.assigned_variables.contains(&variable)
            && !self.scope.read_variables.contains(&variable);
        if !is_idle || self.warnings.are_too_many() {
            return;
        }
        let name = &self.scope.variables[variable];
        let shared = self.globals.iter().filter(|(_, meaning)| matches!(meaning, Meaning::Shared(_)));
        if let Some(meant) = nearest(name, &mut shared.map(|(name, _)| name.as_str())) {
            self.warnings.add(
                span,
                &format!("`{name}` is a new local variable, which is never read"),
                &format!("did you mean `{meant}`?"),
            );
        }
    }

    /// `while flag[j] and turn == j: pass` waits for `turn` to change. If that was never declared, it is a local variable.
    fn warn_of_a_local_wait(&mut self, condition: &Expression) {
        let tested = match &condition.kind {
            ExpressionKind::And(parts) | ExpressionKind::Or(parts) => {
                return parts.iter().for_each(|part| self.warn_of_a_local_wait(part));
            }
            ExpressionKind::Not(inner) => return self.warn_of_a_local_wait(inner),
            ExpressionKind::Compare(first, rest)
                if rest.iter().all(|(_, other)| is_local_arithmetic(other)) =>
            {
                first
            }
            _ => condition,
        };
        if let ExpressionKind::Name(Name { text, span, meaning: Meaning::Local(variable) }) = &tested.kind
            && self.scope.assigned_variables.contains(variable)
            && !self.traits.is_anonymous
        {
            self.warnings.add(
                *span,
                &format!(
                    "`{text}` is a local variable, so no other process can change it while this one waits"
                ),
                &format!("to share it, declare it at the top level: `{text} = shared(0)`"),
            );
        }
    }

    fn block(&mut self, statements: &mut [Statement]) {
        statements.iter_mut().for_each(|statement| self.statement(statement));
    }

    fn loop_blocks(&mut self, body: &mut [Statement], otherwise: &mut [Statement]) {
        self.scope.enclosing_loops += 1;
        self.block(body);
        self.scope.enclosing_loops -= 1;
        self.block(otherwise);
    }

    pub(super) fn statement(&mut self, Statement { kind, span }: &mut Statement) {
        match kind {
            StatementKind::Assign { targets, value } => {
                let is_unpacked =
                    matches!(targets.as_slice(), [Expression { kind: ExpressionKind::Display(..), .. }]);
                self.used(value, if is_unpacked { Usage::GoThrough } else { Usage::Read });
                targets.iter_mut().for_each(|target| self.target(target));
            }
            StatementKind::Update { target, value, .. } => {
                if let ExpressionKind::Display(..) = target.kind {
                    self.problems.add(
                        target.span,
                        "only one thing can be updated at a time",
                        "write a statement for each",
                    );
                }
                self.target(target);
                self.value(value);
            }
            StatementKind::Evaluate(Expression { kind: ExpressionKind::String(_), .. }) => {
                *kind = StatementKind::Pass
            }
            StatementKind::Evaluate(expression) => {
                if let ExpressionKind::Compare(..) = expression.kind {
                    self.warnings.add(
                        *span,
                        "nothing uses this comparison",
                        "to assign, write `=`; to wait, write `while not …: pass`",
                    );
                }
                self.value(expression);
            }
            StatementKind::If { branches, otherwise } => {
                for (condition, block) in branches {
                    self.value(condition);
                    self.block(block);
                }
                self.block(otherwise);
            }
            StatementKind::While { condition, body, otherwise } => {
                self.value(condition);
                if body.iter().all(|statement| matches!(statement.kind, StatementKind::Pass)) {
                    self.warn_of_a_local_wait(condition);
                }
                self.loop_blocks(body, otherwise);
            }
            StatementKind::For { target, source, body, otherwise } => {
                self.used(source, Usage::GoThrough);
                self.target(target);
                self.loop_blocks(body, otherwise);
            }
            StatementKind::Break | StatementKind::Continue if self.scope.enclosing_loops == 0 => {
                self.problems.add(
                    *span,
                    "this is not inside a loop",
                    "indent it into its loop; to leave the function, write `return`",
                );
            }
            StatementKind::Break | StatementKind::Continue | StatementKind::Pass => {}
            StatementKind::Return(value) => value.iter_mut().for_each(|value| self.value(value)),
            StatementKind::Assert { condition, message } => {
                if matches!(&condition.kind, ExpressionKind::Display(Collection::Tuple, parts) if !parts.is_empty())
                {
                    self.warnings.add(
                        condition.span,
                        "a tuple is always true, so this never fails",
                        "leave out the brackets: `assert condition, \"why\"`",
                    );
                }
                [condition].into_iter().chain(message).for_each(|part| self.value(part));
            }
            StatementKind::Global(names) => names.iter_mut().for_each(|name| self.global(name)),
            StatementKind::Define(inner) => {
                self.problems.add(
                    inner.name.span,
                    "a function cannot be defined inside another",
                    "move it to the top level, and pass it what it needs",
                );
            }
        }
    }

    fn global(&mut self, name: &mut Name) {
        self.resolve(name);
        if !matches!(name.meaning, Meaning::Shared(_) | Meaning::Unknown)
            && !self.unsure_names.contains(&name.text)
        {
            let help = format!(
                "declare it at the top level as `{} = shared(…)`; then it needs no `global`",
                name.text
            );
            self.problems.add(
                name.span,
                &format!("`{}` is not a shared variable, so it cannot be `global`", name.text),
                &help,
            );
        }
    }
}

/// Whether `body` ends in a `while True:` that no `break` or `return` leaves.
pub(super) fn ends_in_an_endless_loop(body: &[Statement]) -> bool {
    fn leaves(statement: &Statement, is_in_inner_loop: bool) -> bool {
        match &statement.kind {
            StatementKind::Return(_) => true,
            StatementKind::Break => !is_in_inner_loop,
            StatementKind::While { body, otherwise, .. } | StatementKind::For { body, otherwise, .. } => {
                body.iter().any(|inner| leaves(inner, true))
                    || otherwise.iter().any(|inner| leaves(inner, is_in_inner_loop))
            }
            _ => statement.inner().into_iter().any(|inner| leaves(inner, is_in_inner_loop)),
        }
    }
    matches!(body.last().map(|last| &last.kind), Some(StatementKind::While { condition, body, .. })
        if condition.is_always_true() && !body.iter().any(|statement| leaves(statement, false)))
}

/// Whether it is made of numbers, constants and local variables alone, such as `1 - i`.
fn is_local_arithmetic(expression: &Expression) -> bool {
    match &expression.kind {
        ExpressionKind::Arithmetic(first, rest) => {
            is_local_arithmetic(first) && rest.iter().all(|(_, other)| is_local_arithmetic(other))
        }
        ExpressionKind::Name(name) => matches!(name.meaning, Meaning::Local(_) | Meaning::Constant(_)),
        other => matches!(other, ExpressionKind::Int(_) | ExpressionKind::Bool(_) | ExpressionKind::None),
    }
}
