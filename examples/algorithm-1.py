# Algorithm 1 (Godard, Imbs, Raynal and Taubenfeld, 2019)
# The last process through the mutex labels the registers with its own names.
# As printed, a late write can erase a label.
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

def is_label(value):
    return value is not None and value[0] == "DESA"

def scan():
    while True:
        own = {}
        for x in names:
            value = read(x)
            if own is not None and is_label(value):
                own[value[1]] = x
            else:
                own = None
        if own is not None:
            return own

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
        adopt(scan())
