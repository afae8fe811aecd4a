//! What to say of things that the rest of Python, or another language, has.

use crate::problem::nearest;
use crate::vocabulary::Method;

/// A message, and its help.
pub(super) type Advice = (&'static str, &'static str);

/// For a sign or a keyword that cannot stand anywhere.
pub(super) fn symbol(symbol: &str) -> Option<Advice> {
    Some(match symbol {
        "&&" | "∧" => (WORD, "write `and`"),
        "||" | "∨" => (WORD, "write `or`"),
        "!" | "¬" => (WORD, "write `not`"),
        "⊥" => (WORD, "write `None`"),
        "===" => ("there is no `===`", "write `==`"),
        "!==" | "<>" | "≠" => ("this is not how \"differs from\" is written here", "write `!=`"),
        "=<" | "≤" => ("this is not how \"at most\" is written here", "write `<=`"),
        "=>" | "≥" => ("this is not how \"at least\" is written here", "write `>=`"),
        ":=" | "←" => {
            ("this is not how an assignment is written here", "write `=`, in a statement of its own")
        }
        "/" | "/=" => ("there is no `/`, since there are no floats", "write `//`, which rounds down"),
        "<<" | "<<=" => ("there are no shifts", "for `x << k`, write `x * 2 ** k`"),
        ">>" | ">>=" => ("there are no shifts", "for `x >> k`, write `x // 2 ** k`"),
        "~" => ("there is no `~`", "write `not x` for a boolean, or `-x - 1` for a number"),
        "?" => ("there is no `?`", "for `c ? a : b`, write `a if c else b`"),
        "@" => ("there are no decorators", "remove this line"),
        "..." => ("there is no `...`", "write `pass` for a block that does nothing"),
        "->" => ANNOTATION,
        "import" | "from" => ("there are no imports", "remove this line: all that there is, is built in"),
        "class" => {
            ("there are no classes", "use functions, and keep the data in tuples, dicts or shared variables")
        }
        "lambda" => ("there is no `lambda`", "use a comprehension, or a `def` at the top level"),
        "try" | "except" | "finally" => ("there are no exceptions", "test with `if` beforehand"),
        "raise" => ("there are no exceptions", "write `assert False, \"why\"`"),
        "with" => (
            "there is no `with`",
            "call your own functions before and after, such as `acquire(i)` and `release(i)`",
        ),
        "del" => ("there is no `del`", "use `pop`, as in `items.pop(k)`"),
        "yield" => {
            ("there is no `yield`", "remove it: others can move before each access to shared memory anyway")
        }
        "async" => ("there is no `async`", "write a plain `def`"),
        "await" => ("there is no `await`", "wait in a loop: `while not condition: pass`"),
        "nonlocal" => ("there is no `nonlocal`", "pass the value in, and return the new one"),
        _ => return None,
    })
}

const WORD: &str = "Python has a word in place of this sign";
pub(super) const ANNOTATION: Advice = ("there are no type annotations", "leave the type out");
pub(super) const BRACES: Advice =
    ("a block has no braces", "end this line with `:`, and indent the lines of the block");
pub(super) const STAR: Advice =
    ("there is no `*` for several values", "name each value, or use a slice such as `items[1:]`");

/// For a name that starts a statement, and is followed by something that cannot continue it.
pub(super) fn first_word(word: &str) -> Option<Advice> {
    Some(match word {
        "do" | "repeat" | "until" | "loop" => {
            ("there is no such loop", "write `while True:`, and leave it with `if condition: break`")
        }
        "elseif" | "elsif" => ("this word is spelled differently here", "write `elif`"),
        "foreach" => ("this word is spelled differently here", "write `for x in items:`"),
        "switch" | "match" | "case" => ("there is no choice by cases", "use `if`, `elif` and `else`"),
        "goto" => ("there is no `goto`", "use a loop, with `continue` or `break`"),
        "wait" => ("there is no `wait`", "wait in a loop: `while not condition: pass`"),
        "print" => ("there is no `print`", "every step is shown anyway; use `assert` to test a value"),
        "void" | "function" | "func" | "fn" | "procedure" | "public" | "private" => {
            ("a function starts with `def`", "write `def process(i):`, with no types, and indent its lines")
        }
        "shared" | "volatile" | "atomic" | "static" => (
            "this is not how a shared variable is declared",
            "write `turn = shared(0)`, or `flag = shared([False] * n)`",
        ),
        "int" | "bool" | "boolean" | "long" | "char" | "unsigned" | "var" | "let" | "const" | "final"
        | "auto" => (
            "a variable is not declared with a type or a keyword",
            "write `count = 0`; or at the top level, for all processes, `count = shared(0)`",
        ),
        _ => return None,
    })
}

/// What to write in place of `.name`.
pub(super) fn method(name: &str) -> String {
    let help = match name {
        "length" | "size" | "len" => "write `len(items)`",
        "isEmpty" | "empty" => "write `not items`",
        "push" | "push_back" => "write `append`",
        "contains" | "includes" | "containsKey" => "write `x in items`",
        "Lock" | "Thread" | "Semaphore" | "acquire" | "release" => {
            "there is no threading library: build what you need from `shared` variables"
        }
        "equals" => "write `a == b`",
        "extend" => "write `items += more`",
        "update" | "union" => "write `a | b`",
        "intersection" => "write `a & b`",
        "difference" => "write `a - b`",
        "issubset" | "issuperset" => "write `a <= b`",
        "insert" => "write `items = items[:k] + [x] + items[k:]`",
        "reverse" => "write `items = reversed(items)`",
        "clear" => "assign an empty one, as in `items = []`",
        "copy" => "leave it out: an assignment copies",
        "popleft" | "shift" => "write `pop(0)`",
        "compareAndSet" | "compare_exchange" | "cas" => "write `cas(x, old, new)`",
        "load" | "store" | "set" | "read" | "write" | "put" => {
            "using a variable reads it, and assigning to it writes it"
        }
        _ => {
            let names = || Method::ALL.iter().map(|(_, name, _)| *name);
            return match nearest(name, &mut names()) {
                Some(meant) => format!("did you mean `{meant}`?"),
                None => format!(
                    "keep fields in a tuple or a dict; the methods are {}",
                    names().collect::<Vec<_>>().join(", ")
                ),
            };
        }
    };
    help.to_owned()
}
