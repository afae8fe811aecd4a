# Commit-adopt (Gafni, 1998)
# Each process proposes 0 or 1, and commits to a value or only adopts it.
# If one commits, all leave with that value.
require("wait-freedom")
proposal = shared([None] * n)
vote = shared([None] * n)

def process(i):
    mine = i % 2
    proposal[i] = mine
    vote[i] = (all(p in (None, mine) for p in proposal), mine)
    votes = [v for v in vote if v is not None]
    for unopposed, value in votes:
        if unopposed:
            commits = all(v[0] for v in votes)
            return "commit" if commits else "adopt", value
    return "adopt", mine

def invariant(results):
    committed = any(grade == "commit" for grade, _ in results)
    return not committed or len({v for _, v in results}) == 1
