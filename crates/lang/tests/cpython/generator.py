"""Random programs that use all of the subset. Most values have the type that their place needs, and a few do not."""

import random
import re

DECLARATIONS = """\
K = (2, 0, 1)
x = shared(1)
a = shared([2, 0, 1])
grid = shared([[0, 1], [1, 2]])
pair = shared((1, 2))
bag = shared({0, 3})
def twice(k, items):
    items.append(k)
    return x + 2 * k + len(items)
def find(items, wanted):
    for at, item in enumerate(items):
        if item == wanted or a[at % 3] == wanted:
            return at
    return -1
def process(i):
    j, k, ok, text, row = 1, -2, i == 0, "ab", (3, 1)
    items, seen, table, rows = [1, i, 2], {1, 2}, {2: 1, 0: 5}, [[0, 1], [2]]
"""

# For each type, the leaves and then the forms. A word in angle brackets stands for a part.
EXPRESSIONS = {
    "index": (["0", "1", "i", "-1"], ["<int> % 2", "<bool>", "0", "-2"]),
    "int": (
        ["0", "1", "2", "3", "-1", "7", "i", "j", "k", "n", "x", "a[i]", "len(a)"],
        [
            "(<int> + <int>)", "(<int> - <int> * <int>)", "(<int> // (<int> or 2))", "(<int> % (<int> or -3))",
            "(-<int> ** (<int> % 4))", "(<int> & <int> | <int> ^ <int>)", "(<int> if <bool> else <int>)",
            "(<int> and <int>)", "a[<index>]", "grid[<index>][<index>]", "pair[<index>]", "K[<index>]",
            "(<list> + [0, 0])[<index>]", "rows[0][<index>]", "abs(<int>)", "len(<sized>)", "len(grid[<index>])",
            "sum(<ints>)", "sum(<ints>, <int>)", "max(a)", "min(<int>, <int>, <int>)", "max(<list> + [0])",
            "min(e + <int> for e in a)", "<list>.count(<int>)", "(<tuple> + (1,)).index(1)",
            "<dict>.get(<int>, <int>)", "<str>.count(<str>)", "twice(<int>, <list>)", "find(<list>, <int>)",
            "(<int> * 40000)", "<range>.count(<int>)", "(<list> + [4]).pop()",
        ],
    ),
    "bool": (
        ["True", "False", "ok", "(x == i)"],
        [
            "(<int> <order> <int>)", "(<int> <order> <int> <order> <int>)", "(<bool> and <bool> or <bool>)",
            "(not <any>)", "(<int> in <container>)", "(<int> not in <container>)", "(<any> == <any>)",
            "(<list> <order> <list>)", "(<tuple> <order> <tuple>)", "(<set> <order> <set>)", "(<str> <order> <str>)",
            "(<str> in <str>)", "(<dict>.get(<int>) is None)", "(<any> is not None)", "any(<ints>)", "all(<ints>)",
            "any(e == <int> for e in <container>)", "(<bool> & <bool>)", "cas(x, <int>, <int>)",
            "cas(a[<index>], <int>, <int>)", "cas(pair, <tuple>, (<int>, <int>))",
        ],
    ),
    "list": (
        ["items", "[]", "[1, 0]"],
        [
            "[<int>, <int>]", "(<list> + <list>)", "(<list> * <index>)", "<list>[<bound>:<bound>]",
            "<list>[<bound>:<bound>:<step>]", "list(<ints>)", "sorted(<ints>)", "reversed(<list>)", "reversed(a)",
            "[e + <int> for e in <container> if <bool>]", "[e * f for e in <container> if e for f in <container>]",
            "[e - f for e, f in <pairs>]", "<dict>.keys()", "<dict>.values()", "rows[<index>]",
        ],
    ),
    "tuple": (
        ["row", "pair", "()", "K"],
        ["(<int>,)", "(<int>, <int>)", "(<tuple> + <tuple>)", "tuple(<ints>)", "<tuple>[<bound>:<bound>]", "max(<pairs> + [(0, 0)])"],
    ),
    "set": (
        ["seen", "bag", "set()"],
        [
            "{<int>, <int>}", "set(<ints>)", "(<set> | <set>)", "(<set> & <set>)", "(<set> - <set>)", "(<set> ^ <set>)",
            "{e % 3 for e in <container>}",
        ],
    ),
    "dict": (
        ["table", "{}"],
        ["{<int>: <int>, <int>: <int>}", "dict(<pairs>)", "{e + <int>: <int> for e in <container>}", "(<dict> | <dict>)"],
    ),
    "str": (
        ["text", "''", "'b'", '"it\'s"', r"'\n\\'", "'é'"],
        ["(<str> + <str>)", "(<index> * <str>)", "<str>[<bound>:<bound>:<step>]", "max(<str> + 'a')", "(<str> + 'xy')[<index>]"],
    ),
    "range": (["range(n)", "range(3)"], ["range(<int> % 4)", "range(<index>, <int> % 5, <step>)", "range(5)[<bound>:<bound>]"]),
    "pairs": (
        ["table.items()"],
        ["enumerate(<ints>)", "enumerate(<container>, <int>)", "zip(<container>, <ints>)", "<dict>.items()", "sorted(<pairs>)"],
    ),
}

# These only choose among others.
CHOICES = {
    "order": ["<", "<=", "==", "!=", ">", ">="],
    "step": ["1", "2", "-1", "-2"],
    "bound": ["", "", "<index>", "<int>"],
    "sized": ["<list>", "<tuple>", "<set>", "<dict>", "<str>", "<range>"],
    "container": ["<list>", "<tuple>", "<set>", "<dict>", "<range>", "a", "grid[<index>]"],
    "ints": ["<container>", "<container>", "(e + <int> for e in <container> if <bool>)"],
    "any": ["<int>", "<bool>", "<sized>", "<pairs>", "None"],
    "update": ["+=", "-=", "*=", "|=", "&=", "^="],
}

SIMPLE_STATEMENTS = [
    "j = <int>", "k <update> <int>", "ok = <bool>", "text = <str>", "row = <tuple>", "items = <list>", "seen = <set>",
    "table = <dict>", "x = <int>", "x <update> <int>", "a[<index>] = <int>", "a[<index>] <update> <int>",
    "grid[<index>][<index>] += <int>", "pair = <int>, <int>", "bag = <set>", "bag |= <set>", "j = x = a[<index>] = <int>",
    "j, a[j % 2] = <int>, <int>", "j, k = pair", "j, k, x = a", "(j, k), x = pair, <int>", "items.append(<int>)",
    "items += <tuple>", "items.sort()", "items = <list> + [0, 1]; items[<index>] = <int>",
    "items = [1, 2] + items; items.remove(2); k = items.pop(<index> % len(items))", "seen.add(<int>)",
    "seen.discard(<int>)", "seen -= <set>", "seen.add(9); j = seen.pop()", "table[<int>] = <int>",
    "table[0] = 1; table[0] += <int>", "k = table.pop(<int>, 0)", "rows[<index>].append(<int>)",
    "rows[0][<index>] <update> <int>", "assert <bool> or <bool> or <int>, <str>", "pass", "<any>",
]


class Generator:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)

    def program(self) -> str:
        lines = self.block(1, False, 6) + ["    return j, k, ok, text, row, items, seen, table, rows, " + self.part("any", 3)]
        return DECLARATIONS + "\n".join(lines) + "\n"

    def fill(self, form: str, depth: int) -> str:
        return re.sub(r"<(\w+)>", lambda found: self.part(found[1], depth), form)

    def part(self, kind: str, depth: int) -> str:
        if kind in CHOICES:
            return self.fill(self.random.choice(CHOICES[kind]), depth)
        if self.random.random() < 0.003:
            return "(" + self.part("any", 0) + ")"
        leaves, forms = EXPRESSIONS[kind]
        is_leaf = depth <= 0 or self.random.random() < 0.3
        return self.random.choice(leaves) if is_leaf else self.fill(self.random.choice(forms), depth - 1)

    def block(self, level: int, is_in_loop: bool, most: int = 2) -> list[str]:
        return [line for _ in range(self.random.randint(1, most)) for line in self.statement(level, is_in_loop)]

    def statement(self, level: int, is_in_loop: bool) -> list[str]:
        def line(form: str, depth: int = 2) -> list[str]:
            return ["    " * level + self.fill(form, depth)]

        def perhaps(header: str) -> list[str]:
            return line(header) + self.block(level + 1, is_in_loop) if self.random.random() < 0.4 else []

        kind = self.random.choice(["simple"] * 5 + ["if", "for", "while", "leave"]) if level < 4 else "simple"
        if kind == "if":
            return line("if <any>:") + self.block(level + 1, is_in_loop) + perhaps("elif <bool>:") + perhaps("else:")
        if kind == "for":
            # Python lets a loop see changes to what it goes through. Only a list by its name has that here too.
            header = self.random.choice(["for j in a:", "for k in list(<container>):", "for j, k in <pairs>:", "for k in <range>:"])
            return line(header) + self.block(level + 1, True) + perhaps("else:")
        if kind == "while":
            start = line(f"turn{level} = 0") + line(f"while turn{level} < 3 and <bool>:") + line(f"    turn{level} += 1")
            return start + self.block(level + 1, True) + perhaps("else:")
        if kind == "leave":
            return line("if <bool>: " + self.random.choice(["break", "continue"] if is_in_loop else ["return <any>"]))
        return line(self.random.choice(SIMPLE_STATEMENTS), 3)
