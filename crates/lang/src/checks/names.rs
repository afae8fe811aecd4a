//! What to say of a name that means nothing here.

use crate::problem::{Problem, nearest, problem};
use crate::vocabulary::BuiltIn;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Use {
    Value,
    Call,
}

/// `known` are the names in scope, besides the built-in ones.
pub(super) fn unknown(
    name: &str,
    used_as: Use,
    known: &mut dyn Iterator<Item = &str>,
    is_anonymous: bool,
) -> Problem {
    let is_for_anonymous = matches!(name, "m" | "names") || BuiltIn::named(name).is_some();
    if is_for_anonymous && !is_anonymous {
        let message =
            format!("`{name}` is only for anonymous programs, and this one declares shared variables");
        return *problem(
            &message,
            "use those by their names: `x = turn` reads one, and `turn = x` writes it",
        );
    }
    let help = match name {
        "true" | "TRUE" => "write `True`",
        "false" | "FALSE" => "write `False`",
        "null" | "nil" | "NULL" | "none" | "nullptr" => "write `None`",
        "print" | "printf" | "println" => {
            "there is no output: every step is shown anyway, and `assert` tests a value"
        }
        "skip" | "nop" => "write `pass`",
        "end" | "endif" | "fi" | "od" | "done" => "a block ends where its indentation does: remove this word",
        "sleep" | "time" => "there is no time: others can move before each access to shared memory anyway",
        "random" | "randint" | "choice" => "programs are deterministic: only the schedule varies",
        "int" => "`True` and `False` already count as 1 and 0",
        "bool" => "any value can stand as a condition; or compare, as in `x != 0`",
        "float" | "round" => "there are no floats: use whole numbers, and `//` to divide",
        "str" | "repr" | "format" => {
            "there is no formatting of strings: use a tuple, such as `(\"ticket\", number)`"
        }
        "isinstance" | "type" => "tag the value yourself, as in `(\"ticket\", number)`, and test the tag",
        "map" | "filter" => "use a comprehension, as in `[f(x) for x in items if x]`",
        "next" | "iter" => "use a `for` loop, or a list and an index",
        "frozenset" => "write `tuple(sorted(…))`",
        "divmod" => "write `a // b, a % b`",
        "pow" => "write `a ** b`",
        "exit" | "quit" => "write `return`",
        "test_and_set" | "testAndSet" | "compare_and_swap" | "compareAndSet" | "fetch_and_add" | "swap" => {
            "the one atomic update is `cas(x, old, new)`"
        }
        "decide" | "output" => {
            "write `return` with the value: `def invariant(results):` can test what all have returned"
        }
        "critical_section" | "cs" | "CS" => "write `critical()`",
        "self" | "pid" | "tid" | "id" => "a process knows itself by the argument of `process`: pass that on",
        _ => "",
    };
    let built_in = BuiltIn::ALL.iter().filter(|(it, ..)| is_anonymous || !it.is_for_anonymous_programs());
    let mut built_in =
        built_in.map(|(_, name, _)| *name).chain(["True", "False", "None", "break", "continue", "pass"]);
    let help = match nearest(name, known).or_else(|| nearest(name, &mut built_in)) {
        _ if !help.is_empty() => help.to_owned(),
        Some(meant) => format!("did you mean `{meant}`?"),
        None if used_as == Use::Call => format!("define it at the top level: `def {name:.40}(…):`"),
        None => format!(
            "give it a value first, pass it as an argument, or declare it at the top level: `{name:.40} = shared(0)`"
        ),
    };
    *problem(&format!("`{name:.40}` is not defined"), &help)
}
