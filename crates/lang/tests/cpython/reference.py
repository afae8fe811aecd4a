"""Runs generated programs in CPython: `reference.py SEED COUNT` prints each, with its steps and results, as a line of JSON.

CPython does the evaluating. The tree is only rewritten for the four differences that docs/language.md lists.
"""

import ast
import json
import operator
import sys
import traceback
import warnings

from generator import Generator

FILE = "program"
OPERATORS = {
    ast.Add: "add", ast.Sub: "sub", ast.Mult: "mul", ast.FloorDiv: "floordiv", ast.Mod: "mod", ast.Pow: "pow",
    ast.BitAnd: "and_", ast.BitOr: "or_", ast.BitXor: "xor",
}
steps = []


class TooLarge(Exception):
    """A value is so large that the limits of the language come into play. Such a program is left out."""


def rank(value):
    if isinstance(value, tuple):
        return 3, [rank(element) for element in value]
    if isinstance(value, range):
        raise TooLarge
    return (0, 0) if value is None else (2, value) if isinstance(value, str) else (1, value)


def ordered(value):
    return sorted(value, key=rank) if isinstance(value, (set, dict)) else value


def copied(value):
    """It shares nothing, not even between its own elements, and each of its numbers fits into 32 bits."""
    if isinstance(value, float) or isinstance(value, int) and not -2**31 <= value < 2**31:
        raise OverflowError
    if isinstance(value, dict):
        return {key: copied(value[key]) for key in ordered(value)}
    if isinstance(value, (list, tuple, set, str)) and len(value) > 60:
        raise TooLarge
    return type(value)(map(copied, value)) if isinstance(value, (list, tuple, set)) else value


def spelled(value):
    if isinstance(value, dict):
        return "{" + ", ".join(f"{spelled(key)}: {spelled(value[key])}" for key in ordered(value)) + "}"
    if not isinstance(value, (list, tuple, set)) or not value:
        return repr(value)
    inside = ", ".join(map(spelled, ordered(value)))
    return {list: "[%s]", set: "{%s}", tuple: "(%s,)" if len(value) == 1 else "(%s)"}[type(value)] % inside


def apply(name, left, right):
    if name == "mod" and isinstance(left, str):
        raise TypeError
    if name in ("mul", "pow") and any(isinstance(it, int) and abs(it) > 60 for it in (left, right)):
        if name == "pow" and isinstance(right, int) and right > 60 or not (isinstance(left, int) and isinstance(right, int)):
            raise TooLarge
    return copied(getattr(operator, name)(left, right))


class Register:
    def __init__(self, name, value):
        self.name, self.value = name, value

    def access(self, verb, value):
        self.value = copied(value)
        steps.append(f"{verb} {self.name} {spelled(value)}")
        return copied(value)


class Array:
    """A shared array, or all the shared variables by their names."""

    def __init__(self, cells):
        self.cells = cells

    def __len__(self):
        return len(self.cells)

    def __getitem__(self, index):
        cell = self.cells[index]
        return cell if isinstance(cell, Array) else cell.access("read", cell.value)

    def __setitem__(self, index, value):
        self.cells[index].access("write", value)


def declare(name, value):
    if isinstance(value, list):
        return Array([declare(f"{name}[{index}]", element) for index, element in enumerate(value)])
    return Register(name, value)


def cas(register, old, new):
    is_equal = register.value == old
    register.access("cas", new if is_equal else register.value)
    return is_equal


def method(receiver, name):
    if name in ("keys", "values", "items"):
        view = getattr(copied(receiver), name)
        return lambda: list(view())
    if name == "pop" and isinstance(receiver, set):
        return lambda: (least := ordered(receiver)[0], receiver.remove(least))[0]
    return getattr(receiver, name)


def in_order(function):
    return lambda *arguments: copied(function(*(map(ordered, arguments) if len(arguments) == 1 else arguments)))


def total(elements, start=0):
    for element in ordered(elements):
        start = apply("add", start, element)
    return start


BUILT_INS = {
    **{function.__name__: in_order(function) for function in (abs, all, any, len, list, max, min, set, sorted, tuple)},
    "dict": lambda pairs: dict(pairs if isinstance(pairs, dict) else ordered(pairs)),
    "enumerate": lambda elements, start=0: [(copied(at), it) for at, it in enumerate(ordered(elements), start)],
    "zip": lambda *sources: list(zip(*map(ordered, sources))),
    "reversed": lambda elements: list(reversed(elements)),
    **{"sum": total, "cas": cas, "_apply": apply, "_copied": copied, "_ordered": ordered, "_method": method},
}


def call(name, *arguments):
    return ast.Call(ast.Name(name, ast.Load()), list(arguments), [])


class Rewriter(ast.NodeTransformer):
    def __init__(self, shared):
        self.shared = shared

    def place(self, node):
        """What is changed in place is not copied first."""
        if isinstance(node, ast.Subscript):
            return ast.Subscript(self.place(node.value), self.visit(node.slice), node.ctx)
        return node if isinstance(node, ast.Name) and node.id not in self.shared else self.visit(node)

    def visit_Name(self, node):
        if node.id in self.shared:
            return ast.Subscript(ast.Name("_memory", ast.Load()), ast.Constant(node.id), node.ctx)
        return call("_copied", node) if isinstance(node.ctx, ast.Load) else node

    def visit_Subscript(self, node):
        return self.place(node) if isinstance(node.ctx, ast.Store) else self.generic_visit(node)

    def visit_BinOp(self, node):
        return call("_apply", ast.Constant(OPERATORS[type(node.op)]), self.visit(node.left), self.visit(node.right))

    def visit_UnaryOp(self, node):
        return call("_copied", self.generic_visit(node))

    def visit_AugAssign(self, node):
        node.target, node.value = self.place(node.target), self.visit(node.value)
        # A local variable has no hook for an overflow, so all are looked at afterwards.
        return [node, ast.copy_location(ast.parse("_copied(list(locals().values()))").body[0], node)]

    def visit_Assign(self, node):
        self.generic_visit(node)
        if isinstance(node.targets[0], ast.Tuple):
            node.value = call("_ordered", node.value)
        return node

    def visit_For(self, node):
        self.generic_visit(node)
        node.iter = call("_ordered", node.iter)
        return node

    visit_comprehension = visit_For

    def visit_Call(self, node):
        node.args = [self.visit(argument) for argument in node.args]
        if isinstance(node.func, ast.Attribute):
            node.func = call("_method", self.place(node.func.value), ast.Constant(node.func.attr))
        elif node.func.id == "cas":
            node.args[0].value = ast.Attribute(node.args[0].value, "cells", ast.Load())
        return node


def run(source):
    tree, memory = ast.parse(source), Array({})
    for statement in list(tree.body):
        if isinstance(statement, ast.Assign) and isinstance(statement.value, ast.Call):
            name = statement.targets[0].id
            memory.cells[name] = declare(name, ast.literal_eval(statement.value.args[0]))
            tree.body.remove(statement)
    tree = ast.fix_missing_locations(Rewriter(memory.cells).visit(tree))
    for statement in ast.walk(tree):
        if isinstance(statement, ast.Expr):
            for part in ast.walk(statement):
                part.lineno = part.end_lineno = statement.lineno
    names = {**BUILT_INS, "_memory": memory, "n": 2}
    exec(compile(tree, FILE, "exec"), names)
    return [run_process(names["process"], index) for index in range(2)]


def run_process(process, index):
    steps.clear()
    result = fault_line = None
    try:
        result = spelled(process(index))
    except (ArithmeticError, AssertionError, AttributeError, LookupError, TypeError, ValueError) as error:
        fault_line = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == FILE][-1]
    return {"steps": list(steps), "result": result, "fault_line": fault_line}


def main(seed, count):
    warnings.simplefilter("ignore", SyntaxWarning)
    generator = Generator(seed)
    for _ in range(count):
        source = generator.program()
        try:
            print(json.dumps({"source": source, "processes": run(source)}))
        except TooLarge:
            continue


main(int(sys.argv[1]), int(sys.argv[2]))
