//! Gives the names in expressions their meanings, and checks how each is used.

use std::ops::RangeInclusive;

use hashbrown::{DefaultHashBuilder, HashMap, HashSet};
use indexmap::IndexMap;

use super::facts::{SharedUse, Traits, Usage};
use super::names::{Use, unknown};
use crate::limits::MAX_SIZE;
use crate::problem::{Problems, Span, counted};
use crate::syntax::{Expression, ExpressionKind, Generator, Meaning, Name};
use crate::vocabulary::{BuiltIn, Collection, Comparison, Function};

pub(super) struct Resolver<'a> {
    pub problems: &'a mut Problems,
    pub warnings: &'a mut Problems,
    pub unsure_names: HashSet<String>,
    pub globals: IndexMap<String, Meaning, DefaultHashBuilder>,
    /// Of each function that the program defines.
    pub parameter_counts: Vec<usize>,
    pub traits: Traits,
    pub shared_uses: Vec<SharedUse>,
    pub scope: Scope,
}

/// One function, or the top level.
#[derive(Default)]
pub(super) struct Scope {
    pub is_top_level: bool,
    pub variables: Vec<String>,
    /// The position in `variables` of each name that is in sight.
    pub visible: HashMap<String, usize>,
    pub read_variables: HashSet<usize>,
    /// Those that come from an `=`, and not from a parameter or a `for`.
    pub assigned_variables: Vec<usize>,
    pub enclosing_loops: usize,
    /// The functions that it calls, and where.
    pub calls: Vec<(usize, Span)>,
    /// The first thing that it does which an invariant may not.
    pub first_effect: Option<Span>,
}

impl Scope {
    /// Gives what the name meant before.
    pub fn add_variable(&mut self, name: &str) -> Option<usize> {
        self.variables.push(name.to_owned());
        self.visible.insert(name.to_owned(), self.variables.len() - 1)
    }
}

impl Resolver<'_> {
    pub fn resolve(&mut self, name: &mut Name) {
        self.resolve_as(name, Use::Value);
    }

    fn resolve_as(&mut self, name: &mut Name, used_as: Use) {
        let is_anonymous = self.traits.is_anonymous;
        let built_in = BuiltIn::named(&name.text).map(|(built_in, ..)| *built_in);
        name.meaning = (self.scope.visible.get(&name.text).map(|position| Meaning::Local(*position)))
            .or(self.globals.get(&name.text).copied())
            .or(built_in.filter(|it| is_anonymous || !it.is_for_anonymous_programs()).map(Meaning::BuiltIn))
            .unwrap_or(Meaning::Unknown);
        if name.meaning == Meaning::Unknown
            && !self.unsure_names.contains(&name.text)
            && !self.problems.are_too_many()
        {
            let mut known = self.scope.visible.keys().chain(self.globals.keys()).map(String::as_str);
            self.problems.0.push((name.span, unknown(&name.text, used_as, &mut known, is_anonymous)));
        }
    }

    pub fn value(&mut self, expression: &mut Expression) {
        self.used(expression, Usage::Read);
    }

    pub fn used(&mut self, expression: &mut Expression, usage: Usage) {
        self.parts(expression);
        let (span, indexes) = (expression.span, expression.path().1.len());
        let Some(name) = expression.root_name() else { return };
        match (name.meaning, usage) {
            (Meaning::Shared(_), _) if self.scope.is_top_level && usage != Usage::Length => {
                let message = format!("the top level takes no step, so it cannot use `{}`", name.text);
                self.problems.add(
                    span,
                    &message,
                    "give its first value in `shared(…)`, and use it in a function",
                );
            }
            (Meaning::Shared(global), _) => {
                self.shared_uses.push(SharedUse { global, indexes, usage, span });
                if usage == Usage::Write {
                    self.scope.first_effect.get_or_insert(span);
                }
            }
            (Meaning::Constant(_), Usage::Write | Usage::Change) => {
                let help = format!(
                    "if processes are to change it, declare it as `{} = shared(…)`; otherwise use another name",
                    name.text
                );
                self.problems.add(
                    span,
                    &format!("`{}` is a constant, and cannot be changed", name.text),
                    &help,
                );
            }
            (Meaning::Local(variable), _) if usage != Usage::Write || indexes > 0 => {
                _ = self.scope.read_variables.insert(variable)
            }
            (Meaning::Defined(_) | Meaning::BuiltIn(_), _) => {
                let help = format!("call it, with round brackets: `{}(…)`", name.text);
                self.problems.add(
                    name.span,
                    &format!("`{}` is a function, and not a value", name.text),
                    &help,
                );
            }
            _ => {}
        }
    }

    fn parts(&mut self, expression: &mut Expression) {
        let span = expression.span;
        match &mut expression.kind {
            ExpressionKind::String(text) if text.chars().count() > MAX_SIZE => {
                self.problems.add(span, "this string has more than 1,000 characters", "shorten it");
            }
            ExpressionKind::None
            | ExpressionKind::Bool(_)
            | ExpressionKind::Int(_)
            | ExpressionKind::String(_) => {}
            ExpressionKind::Name(name) => self.resolve(name),
            ExpressionKind::Display(_, parts) | ExpressionKind::And(parts) | ExpressionKind::Or(parts) => {
                self.values(parts)
            }
            ExpressionKind::Comprehension(_, generator) => self.generator(generator),
            ExpressionKind::Generator(generator) => {
                let message = "a generator can only be the argument of a built-in function that goes through it, such as `any`";
                self.problems.add(span, message, "put it in square brackets, to make a list");
                self.generator(generator);
            }
            ExpressionKind::Negate(operand) | ExpressionKind::Not(operand) => self.value(operand),
            ExpressionKind::Arithmetic(first, rest) => {
                self.value(first);
                rest.iter_mut().for_each(|(_, operand)| self.value(operand));
            }
            ExpressionKind::Compare(first, rest) => {
                self.value(first);
                match rest.as_mut_slice() {
                    [(Comparison::In | Comparison::NotIn, container)] => {
                        self.used(container, Usage::GoThrough)
                    }
                    _ => rest.iter_mut().for_each(|(_, operand)| self.value(operand)),
                }
            }
            ExpressionKind::IfElse { condition, then, otherwise } => {
                [condition, then, otherwise].into_iter().for_each(|part| self.value(part));
            }
            ExpressionKind::Index(container, index) => {
                self.parts(container);
                self.value(index);
            }
            ExpressionKind::Slice(container, bounds) => {
                self.value(container);
                self.values(&mut **bounds);
            }
            ExpressionKind::Call(name, arguments) => self.call(name, arguments, span),
            ExpressionKind::Method(receiver, method, arguments) => {
                self.used(receiver, if method.changes_in_place() { Usage::Change } else { Usage::Read });
                if self.is_just_read(receiver) && method.changes_in_place() {
                    self.refuse_change_in_place(span);
                }
                self.check_count(method.name(), method.arguments(), arguments.len(), span);
                self.values(arguments);
            }
        }
    }

    /// Whether it is `read(x)`, or an element of that.
    fn is_just_read(&self, expression: &Expression) -> bool {
        let is_built_in = self.traits.is_anonymous && !self.globals.contains_key("read");
        is_built_in
            && matches!(&expression.path().0.kind, ExpressionKind::Call(name, _) if name.text == "read")
    }

    fn refuse_change_in_place(&mut self, span: Span) {
        let help = "read it, change it, write it back: `value = read(x)`, and in the end `write(x, value)`";
        self.problems.add(span, "a register's value cannot be changed in place", help);
    }

    fn values(&mut self, expressions: &mut [Expression]) {
        expressions.iter_mut().for_each(|expression| self.value(expression));
    }

    fn generator(&mut self, generator: &mut Generator) {
        let mut hidden = Vec::new();
        for clause in &mut generator.clauses {
            self.used(&mut clause.source, Usage::GoThrough);
            for name in clause.target.bound_names() {
                hidden.push((name.text.clone(), self.scope.add_variable(&name.text)));
            }
            self.target(&mut clause.target);
            self.values(&mut clause.conditions);
        }
        self.value(&mut generator.element);
        for (name, earlier) in hidden.into_iter().rev() {
            match earlier {
                Some(position) => self.scope.visible.insert(name, position),
                None => self.scope.visible.remove(&name),
            };
        }
    }

    /// What is assigned to.
    pub fn target(&mut self, target: &mut Expression) {
        if target.root_name().is_some() {
            return self.used(target, Usage::Write);
        } else if matches!(target.kind, ExpressionKind::Index(..)) && self.is_just_read(target) {
            return self.refuse_change_in_place(target.span);
        }
        let help = match &mut target.kind {
            ExpressionKind::Display(Collection::Tuple | Collection::List, parts) => {
                return parts.iter_mut().for_each(|part| self.target(part));
            }
            ExpressionKind::Slice(..) => "make a new list, as in `items = items[:k] + new`",
            ExpressionKind::Call(..) if self.traits.is_anonymous => {
                "a register is written with `write(x, value)`, and an element has square brackets"
            }
            ExpressionKind::Call(..) => "an element has square brackets, as in `flag[i] = True`",
            _ => "assign to a name or an element; to compare, write `==`",
        };
        self.problems.add(target.span, "this cannot be assigned to", help);
    }

    pub fn check_count(&mut self, name: &str, wanted: RangeInclusive<usize>, given: usize, span: Span) {
        let (least, most) = (*wanted.start(), *wanted.end());
        let takes = match most {
            _ if wanted.contains(&given) => return,
            0 => "no arguments".to_owned(),
            usize::MAX => format!("at least {}", counted(least, "argument")),
            _ if least == most => counted(most, "argument"),
            _ => format!("{least} to {}", counted(most, "argument")),
        };
        let help = match name {
            "cas" => "write `cas(x, old, new)`".to_owned(),
            "write" if least == 2 => "write `write(x, value)`".to_owned(),
            "shared" => "give its first value, as in `shared(0)` or `shared([False] * n)`".to_owned(),
            _ if given < least => format!("add {}", counted(least - given, "argument")),
            _ => format!("remove {}", counted(given - most, "argument")),
        };
        self.problems.add(span, &format!("`{name}` takes {takes}, but gets {given}"), &help);
    }

    fn call(&mut self, name: &mut Name, arguments: &mut [Expression], span: Span) {
        self.resolve_as(name, Use::Call);
        match name.meaning {
            Meaning::Defined(function) => {
                let count = self.parameter_counts[function];
                self.check_count(&name.text, count..=count, arguments.len(), span);
                self.scope.calls.push((function, span));
            }
            Meaning::BuiltIn(built_in) => {
                let wanted = BuiltIn::named(&name.text).map_or(0..=0, |(.., wanted)| wanted.clone());
                self.check_count(&name.text, wanted, arguments.len(), span);
                return self.built_in(built_in, arguments, span);
            }
            Meaning::Unknown => {}
            _ => {
                let message = format!("`{}` is a variable here, and cannot be called", name.text);
                let is_hidden = BuiltIn::named(&name.text).is_some()
                    || matches!(self.globals.get(&name.text), Some(Meaning::Defined(_)));
                let help = if is_hidden {
                    "it hides the function: give it another name"
                } else {
                    "an element has square brackets, as in `flag[i]`"
                };
                self.problems.add(name.span, &message, help);
            }
        }
        self.values(arguments);
    }

    fn built_in(&mut self, built_in: BuiltIn, arguments: &mut [Expression], span: Span) {
        match built_in {
            BuiltIn::Plain(function) => return self.plain_arguments(function, arguments),
            BuiltIn::Shared => {
                self.problems.add(span, "`shared` cannot stand here", "declare each variable on a line of its own at the top level: `turn = shared(0)`, or for an array `flag = shared([False] * n)`");
            }
            BuiltIn::Require => self.problems.add(
                span,
                "`require` cannot stand here",
                "put it on a line of its own at the top level",
            ),
            _ if self.scope.is_top_level => {
                self.problems.add(span, "only a process can do this", "move it into `process`")
            }
            BuiltIn::Critical => self.traits.has_critical_section = true,
            BuiltIn::Noncritical => self.traits.repeats = true,
            BuiltIn::Adopt => self.traits.adopts = true,
            BuiltIn::Cas | BuiltIn::Read | BuiltIn::Snapshot | BuiltIn::Write => {}
        }
        self.scope.first_effect.get_or_insert(span);
        match arguments {
            [register, others @ ..] if built_in == BuiltIn::Cas && !self.traits.is_anonymous => {
                self.used(register, Usage::Write);
                if !register.is_shared()
                    && register.root_name().is_none_or(|name| name.meaning != Meaning::Unknown)
                {
                    let help = "name a shared variable, or an element of one, right here: an argument is only a copy";
                    self.problems.add(register.span, "`cas` needs a register", help);
                }
                self.values(others);
            }
            _ => self.values(arguments),
        }
    }

    fn plain_arguments(&mut self, function: Function, arguments: &mut [Expression]) {
        let count = arguments.len();
        for (position, argument) in arguments.iter_mut().enumerate() {
            match (&mut argument.kind, function.goes_through(position, count)) {
                (ExpressionKind::Generator(generator), true) if function != Function::Reversed => {
                    self.generator(generator)
                }
                (_, true) => self.used(argument, Usage::GoThrough),
                _ => self.used(argument, if function == Function::Len { Usage::Length } else { Usage::Read }),
            }
        }
    }
}
