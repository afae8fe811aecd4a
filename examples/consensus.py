# Obstruction-free consensus (after Taubenfeld, 2017)
# A process backs any value that it sees n times, and fills the memory with it.
# Whoever runs alone for long enough decides.
require("obstruction-freedom")
assert m >= 2 * n - 1, "it needs 2n - 1 registers"

def process(me):
    choice = me
    while True:
        view = snapshot()
        seen = list(view.values())
        for value in seen:
            if value is not None and seen.count(value) >= n:
                choice = value
        others = [x for x in names if view[x] != choice]
        if not others:
            return choice
        write(others[0], choice)

def invariant(results):
    return len(set(results)) <= 1
