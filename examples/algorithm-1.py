# Algorithm 1 of Godard, Imbs, Raynal and Taubenfeld (2019), over the read/write mutex. As printed, it can hang.
# The mutex writes ("MUTEX", ct, owner); the leader writes ("DESA", y).
def see(ct, value):
    if value is None or value[0] != "MUTEX":
        return ct, None
    return max(ct, value[1]), value[2]

def give_back(me, ct, mine):
    for x in mine:
        ct, owner = see(ct, read(x))
        if owner == me:
            write(x, ("MUTEX", ct, None) if ct else None)
    return ct

def acquire(me):
    ct = 0
    while True:
        owners = {}
        for x, value in snapshot().items():
            ct, owners[x] = see(ct, value)
        mine = [x for x in names if owners[x] == me]
        free = [x for x in names if owners[x] is None]
        if len(mine) == m:
            return ct
        if free and (mine or len(free) == m):
            write(free[0], ("MUTEX", ct, me))
        elif not free and len(mine) * len(set(owners.values())) < m:
            ct = give_back(me, ct, mine)

def process(me):
    ct = acquire(me)
    critical()
    ct += 1
    give_back(me, ct, names)
    if ct == n:
        for x in names:
            write(x, ("DESA", x))
        adopt({x: x for x in names})
    else:
        while True:
            seen = {x: read(x) for x in names}
            if all(value is not None and value[0] == "DESA" for value in seen.values()):
                break
        adopt({seen[x][1]: x for x in names})
